/** Exports results as files: charts, tables, GIS layers, maps, videos and reports. */
@NullMarked
package highground.rendering.export;

import org.jspecify.annotations.NullMarked;
