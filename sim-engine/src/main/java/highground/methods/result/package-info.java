/** Everything that a scenario can be solved for, as kinds of one immutable result. */
@NullMarked
package highground.methods.result;

import org.jspecify.annotations.NullMarked;
