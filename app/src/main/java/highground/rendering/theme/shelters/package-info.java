/** Shows the use of shelters, and the sites for new shelters, as map layers and tables. */
@NullMarked
package highground.rendering.theme.shelters;

import org.jspecify.annotations.NullMarked;
