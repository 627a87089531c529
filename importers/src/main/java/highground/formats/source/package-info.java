/**
 * What every reader needs: opening files, decoding text, units, size limits, and notes for the
 * user.
 */
@NullMarked
package highground.formats.source;

import org.jspecify.annotations.NullMarked;
