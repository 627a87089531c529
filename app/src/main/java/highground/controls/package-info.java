/** The controls and background work that all views share. */
@NullMarked
package highground.controls;

import org.jspecify.annotations.NullMarked;
