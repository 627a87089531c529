/** Analyses as map layers, each with a legend and a table. */
@NullMarked
package highground.theme;

import org.jspecify.annotations.NullMarked;
