/** Compares runs: two runs side by side, a parameter sweep, or trials of single edits. */
@NullMarked
package highground.rendering.theme.comparison;

import org.jspecify.annotations.NullMarked;
