/** The charts, drawn by JFreeChart. They know nothing of the window. */
@NullMarked
package highground.rendering.chart;

import org.jspecify.annotations.NullMarked;
