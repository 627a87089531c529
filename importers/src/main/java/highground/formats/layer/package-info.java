/**
 * A layer: the features and fields of one file, in a form that does not depend on the file's
 * format.
 */
@NullMarked
package highground.formats.layer;

import org.jspecify.annotations.NullMarked;
