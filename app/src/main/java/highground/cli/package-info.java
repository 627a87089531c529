/** The command line: one class for each command, and the groups of flags that commands share. */
@NullMarked
package highground.cli;

import org.jspecify.annotations.NullMarked;
