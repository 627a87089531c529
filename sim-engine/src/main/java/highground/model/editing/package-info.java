/** Makes a scenario's edits on its study. */
@NullMarked
package highground.model.editing;

import org.jspecify.annotations.NullMarked;
