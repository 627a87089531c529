/** Shows lane plans, signal plans and close-ups as map layers and tables. */
@NullMarked
package highground.rendering.theme.traffic;

import org.jspecify.annotations.NullMarked;
