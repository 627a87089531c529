package highground.results.run;

import highground.model.network.Link;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a method that plans for everyone found, besides the journeys.
 *
 * @param otherOrder the curve of the optimum's routes with the other choice of keeping its order of
 *     departure
 * @param signposts for each junction, the link that walkers take from it, or {@link Link#NONE};
 *     empty without signposts
 */
public record Guidance(
    @Nullable Optimum optimum, @Nullable Curve otherOrder, List<Integer> signposts) {
  public static final Guidance NONE = new Guidance(null, null, List.of());

  public Guidance {
    signposts = List.copyOf(signposts);
  }
}
