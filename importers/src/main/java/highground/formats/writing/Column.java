package highground.formats.writing;

/**
 * A column of an exported table.
 *
 * @param field the column's name in files, which must never change
 */
public record Column(String field, Column.Kind kind) {
  /** The type of a column's values. Any value may be null. */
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

  public static Column integer(String field) {
    return new Column(field, Kind.WHOLE);
  }

  public static Column decimal(String field) {
    return new Column(field, Kind.DECIMAL);
  }
}
