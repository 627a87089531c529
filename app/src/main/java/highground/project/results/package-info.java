/** The folders in which results are saved. */
@NullMarked
package highground.project.results;

import org.jspecify.annotations.NullMarked;
