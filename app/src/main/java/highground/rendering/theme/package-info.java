/** Analyses as map layers, each with a legend and a table. */
@NullMarked
package highground.rendering.theme;

import org.jspecify.annotations.NullMarked;
