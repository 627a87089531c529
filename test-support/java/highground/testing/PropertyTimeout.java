package highground.testing;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Gives every jqwik property the timeout that the build gives every JUnit test. */
public final class PropertyTimeout implements AroundPropertyHook {
  private static final int MINUTES = 10;

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    CompletableFuture<Void> alarm =
        CompletableFuture.runAsync(
            Thread.currentThread()::interrupt,
            CompletableFuture.delayedExecutor(MINUTES, TimeUnit.MINUTES));
    PropertyExecutionResult result = property.execute();
    if (alarm.cancel(false)) {
      return result;
    }
    // Clears the interrupt, which must not reach the next test.
    Thread.interrupted();
    return result.mapToFailed(
        new TimeoutException("The property took over " + MINUTES + " minutes"));
  }
}
