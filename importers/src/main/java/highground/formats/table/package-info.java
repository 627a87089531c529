/** Reads CSV files and workbooks as layers. */
@NullMarked
package highground.formats.table;

import org.jspecify.annotations.NullMarked;
