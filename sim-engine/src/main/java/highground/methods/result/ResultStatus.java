package highground.methods.result;

/** Whether a result still shows what its scenario would give. */
public enum ResultStatus {
  CURRENT,
  /** A setting or an edit that the result depends on has changed. */
  SCENARIO_CHANGED,
  /** The study has been imported again, and the new import differs. */
  STUDY_CHANGED
}
