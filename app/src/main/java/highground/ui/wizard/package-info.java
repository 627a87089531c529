/** The import wizard, whose pages guide a planner from files to a study. */
@NullMarked
package highground.ui.wizard;

import org.jspecify.annotations.NullMarked;
