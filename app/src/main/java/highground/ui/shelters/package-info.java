/** The view of shelter use, sizes and new sites. */
@NullMarked
package highground.ui.shelters;

import org.jspecify.annotations.NullMarked;
