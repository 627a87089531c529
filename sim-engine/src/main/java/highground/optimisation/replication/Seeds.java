package highground.optimisation.replication;

import highground.model.validation.Cancellation;
import highground.optimisation.solver.Background;
import highground.optimisation.solver.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs simulations side by side. */
public final class Seeds {
  private Seeds() {}

  /** In order. It ends early with the budget, but not before the first few are done. */
  public static <T> List<T> map(int count, int atLeast, Budget budget, IntFunction<T> work) {
    int cores = Runtime.getRuntime().availableProcessors();
    List<T> results = new ArrayList<>();
    AtomicInteger next = new AtomicInteger();
    Map<Integer, T> done = new ConcurrentHashMap<>();
    Callable<Boolean> worker =
        () -> {
          for (int i = next.getAndIncrement();
              i < count && (i < atLeast || !budget.isOver());
              i = next.getAndIncrement()) {
            done.put(i, work.apply(i));
          }
          return true;
        };
    List<Background<Boolean>> workers =
        Stream.generate(() -> new Background<>(worker)).limit(Math.min(cores, count)).toList();
    try {
      workers.forEach(Cancellation::await);
    } finally {
      workers.forEach(each -> each.cancel(true));
    }
    IntStream.iterate(0, done::containsKey, i -> i + 1).forEach(i -> results.add(done.get(i)));
    return results;
  }
}
