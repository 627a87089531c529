/** The built-in example studies. All are invented, and are generated in code with fixed seeds. */
@NullMarked
package highground.building.example;

import org.jspecify.annotations.NullMarked;
