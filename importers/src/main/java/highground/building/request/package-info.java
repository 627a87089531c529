/** What the user asks to import: the files of a study, their options, and the role of each file. */
@NullMarked
package highground.building.request;

import org.jspecify.annotations.NullMarked;
