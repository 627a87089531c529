package highground.formats.vector;

/**
 * A column of a layer.
 *
 * @param numeric true if the file itself says that it holds numbers, so that their spelling is
 *     certain
 */
public record Field(String name, boolean numeric) {}
