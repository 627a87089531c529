/** The command line. */
@NullMarked
package highground.cli;

import org.jspecify.annotations.NullMarked;
