/** Runs a scenario by the method that it names. */
@NullMarked
package highground.methods.evacuation;

import org.jspecify.annotations.NullMarked;
