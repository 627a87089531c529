/** One arrow per junction, improved by simulation. */
@NullMarked
package highground.signposts;

import org.jspecify.annotations.NullMarked;
