package highground.formats.layer;

/**
 * A column of a layer.
 *
 * @param numeric true if the file declares the column as numbers, so that the decimal mark is known
 */
public record Field(String name, boolean numeric) {}
