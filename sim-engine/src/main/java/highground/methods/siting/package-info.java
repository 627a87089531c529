/**
 * Chooses where to build new shelters, and tests each choice by simulation. docs/shelters.md
 * explains the method.
 */
@NullMarked
package highground.methods.siting;

import org.jspecify.annotations.NullMarked;
