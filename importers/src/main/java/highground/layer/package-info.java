/** Features with attributes, from shapefiles and tables. */
@NullMarked
package highground.layer;

import org.jspecify.annotations.NullMarked;
