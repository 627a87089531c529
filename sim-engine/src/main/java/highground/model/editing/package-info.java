/** Applies a scenario's edits to its study. */
@NullMarked
package highground.model.editing;

import org.jspecify.annotations.NullMarked;
