/** Studies and journeys as compressed columns, in .hgz files. */
@NullMarked
package highground.project.columns;

import org.jspecify.annotations.NullMarked;
