/** Reads the streets of an OpenStreetMap extract, in XML or PBF, as a layer. */
@NullMarked
package highground.formats.osm;

import org.jspecify.annotations.NullMarked;
