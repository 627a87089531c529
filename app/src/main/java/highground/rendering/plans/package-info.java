/**
 * Lane plans, signal plans and close-ups as they are shown: their answer, main map and table, and
 * the comparison of two.
 */
@NullMarked
package highground.rendering.plans;

import org.jspecify.annotations.NullMarked;
