/** What every reader needs: opening files, decoding text, and reporting on them. */
@NullMarked
package highground.formats.source;

import org.jspecify.annotations.NullMarked;
