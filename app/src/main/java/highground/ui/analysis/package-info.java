/** The views that analyse, compare and try things out. */
@NullMarked
package highground.ui.analysis;

import org.jspecify.annotations.NullMarked;
