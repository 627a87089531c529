/** The interface's words, and numbers as people read them. */
@NullMarked
package highground.text;

import org.jspecify.annotations.NullMarked;
