/**
 * Reads the results of flood models that compute on a mesh. Each format is one class behind {@code
 * MeshResults}.
 */
@NullMarked
package highground.formats.mesh;

import org.jspecify.annotations.NullMarked;
