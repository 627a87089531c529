/** What to assume about a study, and how to compute it. */
@NullMarked
package highground.model.scenario;

import org.jspecify.annotations.NullMarked;
