/** Whatever can be seen, as files. */
@NullMarked
package highground.rendering.export;

import org.jspecify.annotations.NullMarked;
