/** Finds where a home or a shelter joins the streets, for the import and for edits alike. */
@NullMarked
package highground.model.access;

import org.jspecify.annotations.NullMarked;
