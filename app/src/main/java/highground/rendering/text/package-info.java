/** The interface's words, and numbers as people read them. */
@NullMarked
package highground.rendering.text;

import org.jspecify.annotations.NullMarked;
