/**
 * Assembles a study from its streets, safe areas, shelters, floods and people, in the order that
 * these depend on each other.
 */
@NullMarked
package highground.building.study;

import org.jspecify.annotations.NullMarked;
