/**
 * A project's folder: its study, scenarios, results and storyboard. docs/files.md describes the
 * format.
 */
@NullMarked
package highground.project.folder;

import org.jspecify.annotations.NullMarked;
