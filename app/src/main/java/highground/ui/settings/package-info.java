/** The form of a scenario's settings. */
@NullMarked
package highground.ui.settings;

import org.jspecify.annotations.NullMarked;
