/** Runs a scenario by the method that it names. */
@NullMarked
package highground.method;

import org.jspecify.annotations.NullMarked;
