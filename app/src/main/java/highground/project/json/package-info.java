/** The JSON of saved files: their names, defaults and migrations. */
@NullMarked
package highground.project.json;

import org.jspecify.annotations.NullMarked;
