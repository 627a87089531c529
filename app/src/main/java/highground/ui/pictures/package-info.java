/** Pictures and charts that are drawn in the background and shown in the window. */
@NullMarked
package highground.ui.pictures;

import org.jspecify.annotations.NullMarked;
