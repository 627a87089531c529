/** Makes a scenario's edits on its study. */
@NullMarked
package highground.editing;

import org.jspecify.annotations.NullMarked;
