/** Shows the analyses of an evacuation run as map layers, tables and text. */
@NullMarked
package highground.rendering.theme.evacuation;

import org.jspecify.annotations.NullMarked;
