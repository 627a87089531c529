package highground.study;

import highground.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * Something that an import read, assumed or left out.
 *
 * @param warning true if it could make a result wrong, so that the user should check it
 * @param place where to look, if it concerns a place
 */
public record ImportNote(boolean warning, String text, @Nullable Point place) {}
