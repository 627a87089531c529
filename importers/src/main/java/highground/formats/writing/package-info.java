/** Writes tables and layers in the formats that other programs read. */
@NullMarked
package highground.formats.writing;

import org.jspecify.annotations.NullMarked;
