/**
 * The mixed-flow cellular automaton of Zhang (2012), chapter 5. It simulates single walkers and
 * vehicles that compete for space at a junction. Start at {@link
 * highground.simulation.automaton.CellularAutomaton}. docs/crossing.md describes the model.
 */
@NullMarked
package highground.simulation.automaton;

import org.jspecify.annotations.NullMarked;
