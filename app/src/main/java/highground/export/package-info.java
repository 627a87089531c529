/** Whatever can be seen, as files. */
@NullMarked
package highground.export;

import org.jspecify.annotations.NullMarked;
