/** Safe writing to disk, and the folders that Highground keeps for its user. */
@NullMarked
package highground.project.storage;

import org.jspecify.annotations.NullMarked;
