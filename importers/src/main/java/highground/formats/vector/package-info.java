/** Features with attributes, from shapefiles and tables. */
@NullMarked
package highground.formats.vector;

import org.jspecify.annotations.NullMarked;
