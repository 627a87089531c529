package highground.results.run;

import highground.model.network.Link;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The extra results of a method that plans centrally for everyone.
 *
 * @param optimum the earliest-arrival flow, if one was solved
 * @param otherOrderCurve the curve of the optimum's routes under the opposite choice of whether
 *     people keep the optimum's order of departure
 * @param signposts for each junction, the link that walkers take from it, or {@link Link#NONE}. The
 *     list is empty in a run without signposts
 */
public record Guidance(
    @Nullable Optimum optimum, @Nullable EvacuationCurve otherOrderCurve, List<Integer> signposts) {
  public static final Guidance NONE = new Guidance(null, null, List.of());

  public Guidance {
    signposts = List.copyOf(signposts);
  }
}
