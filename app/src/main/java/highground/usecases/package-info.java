/** What a user can ask for. The command line and the window both call these. */
@NullMarked
package highground.usecases;

import org.jspecify.annotations.NullMarked;
