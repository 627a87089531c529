/** The study: everything that was imported about one place. Scenarios are run on it. */
@NullMarked
package highground.model.study;

import org.jspecify.annotations.NullMarked;
