/** Where to build shelters. */
@NullMarked
package highground.methods.siting;

import org.jspecify.annotations.NullMarked;
