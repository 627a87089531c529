package highground.model.editing;

import highground.model.geometry.Ring;
import highground.model.study.Study;

/**
 * Cuts a study's streets. Its junctions keep their numbers, and its people and flood are carried
 * over.
 */
public final class Cuts {
  private final Works works;

  public Cuts(Study study) {
    works = new Works(study);
  }

  /** Wherever a street crosses an outline. */
  public static Study along(Study study, Ring outline) {
    Cuts cuts = new Cuts(study);
    for (int link = 0; link < study.network().linkCount(); link++) {
      if (study.network().standsForStreet(link)) {
        for (double along : study.network().link(link).shape().crossings(outline.line())) {
          cuts.at(link, along);
        }
      }
    }
    return cuts.finish();
  }

  /** Returns the junction there. The link is one of the uncut study's. */
  public int at(int link, double alongMetres) {
    return works.cut(link, alongMetres);
  }

  public Study finish() {
    return works.finish();
  }
}
