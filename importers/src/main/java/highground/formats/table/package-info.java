/** Reads CSV files and Excel workbooks as layers. */
@NullMarked
package highground.formats.table;

import org.jspecify.annotations.NullMarked;
