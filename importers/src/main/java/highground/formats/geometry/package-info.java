/**
 * Conversions to and from JTS geometries, and a spatial index of lines. Readers, writers and the
 * building of a study all use them.
 */
@NullMarked
package highground.formats.geometry;

import org.jspecify.annotations.NullMarked;
