package highground.formats.coordinates;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.opengis.util.FactoryException;

/**
 * Asks the EPSG database on a thread of its own, because cancelling a job in mid-question would
 * break it for good.
 */
final class Registry {
  private static final Executor THREAD =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "epsg");
            thread.setDaemon(true);
            return thread;
          });

  interface Question<T> {
    T answer() throws FactoryException;
  }

  private Registry() {}

  static <T> T ask(Question<T> question) throws FactoryException {
    CompletableFuture<T> answer = new CompletableFuture<>();
    THREAD.execute(
        () -> {
          try {
            answer.complete(question.answer());
          } catch (FactoryException | RuntimeException | Error e) {
            answer.completeExceptionally(e);
          }
        });
    try {
      return answer.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof FactoryException cause) {
        throw cause;
      }
      throw e;
    }
  }
}
