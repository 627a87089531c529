package highground.optimisation.replication;

import highground.model.validation.Cancellation;
import highground.optimisation.solver.BackgroundTask;
import highground.optimisation.solver.TimeLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs independent simulations in parallel, on all processor cores. */
public final class Replications {
  private Replications() {}

  /**
   * Runs {@code work} for the indices from 0 to {@code count - 1}, and returns the results in that
   * order. After the time limit no more work is started, except that the first {@code minCount}
   * indices always run.
   */
  public static <T> List<T> run(int count, int minCount, TimeLimit timeLimit, IntFunction<T> work) {
    int cores = Runtime.getRuntime().availableProcessors();
    List<T> results = new ArrayList<>();
    AtomicInteger next = new AtomicInteger();
    Map<Integer, T> done = new ConcurrentHashMap<>();
    Callable<Boolean> worker =
        () -> {
          for (int i = next.getAndIncrement();
              i < count && (i < minCount || !timeLimit.isOver());
              i = next.getAndIncrement()) {
            done.put(i, work.apply(i));
          }
          return true;
        };
    List<BackgroundTask<Boolean>> workers =
        Stream.generate(() -> new BackgroundTask<>(worker)).limit(Math.min(cores, count)).toList();
    try {
      workers.forEach(Cancellation::await);
    } finally {
      workers.forEach(each -> each.cancel(true));
    }
    IntStream.iterate(0, done::containsKey, i -> i + 1).forEach(i -> results.add(done.get(i)));
    return results;
  }
}
