/** Where to build shelters. */
@NullMarked
package highground.siting;

import org.jspecify.annotations.NullMarked;
