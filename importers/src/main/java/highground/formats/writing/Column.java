package highground.formats.writing;

/**
 * A column of a table that leaves the program.
 *
 * @param field its name in files, which never changes
 */
public record Column(String field, Column.Kind kind) {
  /** What its values are. Any may be null. */
  public enum Kind {
    /** A String. */
    TEXT,
    /** A String with a date and time in ISO 8601. */
    MOMENT,
    /** An Integer. */
    WHOLE,
    /** A Double. */
    DECIMAL
  }

  public static Column text(String field) {
    return new Column(field, Kind.TEXT);
  }

  public static Column whole(String field) {
    return new Column(field, Kind.WHOLE);
  }

  public static Column decimal(String field) {
    return new Column(field, Kind.DECIMAL);
  }
}
