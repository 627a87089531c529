/** Projects and runs on disk. docs/files.md describes the format. */
@NullMarked
package highground.project.folder;

import org.jspecify.annotations.NullMarked;
