package highground.formats.coordinates;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.opengis.util.FactoryException;

/**
 * Runs queries of the EPSG database on a thread of their own. Cancelling a job interrupts the job's
 * thread, and an interrupt during a query would break the database until the program restarts.
 */
final class Registry {
  private static final Executor THREAD =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "epsg");
            thread.setDaemon(true);
            return thread;
          });

  /** A call to Apache SIS that may use the database. */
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
