/**
 * The close-up: a detailed study of one junction or a few blocks. It simulates the cellular
 * automaton with several seeds and sums up delays, throughput and conflicts. docs/crossing.md
 * describes it.
 */
@NullMarked
package highground.methods.closeup;

import org.jspecify.annotations.NullMarked;
