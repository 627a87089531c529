/** Lane plans for cars, after Kimms and Maassen (2011). docs/lanes.md states the model. */
@NullMarked
package highground.optimisation.lanes;

import org.jspecify.annotations.NullMarked;
