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
final class EpsgDatabase {
  private static final Executor THREAD =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "epsg");
            thread.setDaemon(true);
            return thread;
          });

  /** A call to Apache SIS that may use the database. */
  interface Query<T> {
    T run() throws FactoryException;
  }

  private EpsgDatabase() {}

  static <T> T query(Query<T> query) throws FactoryException {
    CompletableFuture<T> result = new CompletableFuture<>();
    THREAD.execute(
        () -> {
          try {
            result.complete(query.run());
          } catch (FactoryException | RuntimeException | Error e) {
            result.completeExceptionally(e);
          }
        });
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof FactoryException cause) {
        throw cause;
      }
      throw e;
    }
  }
}
