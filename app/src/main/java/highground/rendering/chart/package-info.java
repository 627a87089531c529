/**
 * The charts, drawn by JFreeChart. They do not use JavaFX, so the window and the exports share
 * them.
 */
@NullMarked
package highground.rendering.chart;

import org.jspecify.annotations.NullMarked;
