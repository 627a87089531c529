/** A thematic map beside its table. Several views use this pair. */
@NullMarked
package highground.ui.themepane;

import org.jspecify.annotations.NullMarked;
