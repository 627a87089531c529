package highground.formats.coordinates;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javax.sql.DataSource;
import org.apache.sis.setup.InstallationResources;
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

  /** The rows of an SQL query as text. Apache SIS has no quick way to list names and aliases. */
  static List<List<String>> rows(String sql, int... parameters) {
    try {
      return query(() -> select(sql, parameters));
    } catch (FactoryException e) {
      throw new IllegalStateException("The EPSG database cannot be read.", e);
    }
  }

  private static List<List<String>> select(String sql, int[] parameters) throws FactoryException {
    try (Connection database = embedded().getConnection();
        PreparedStatement statement = database.prepareStatement(sql)) {
      for (int i = 0; i < parameters.length; i++) {
        statement.setInt(i + 1, parameters[i]);
      }
      List<List<String>> rows = new ArrayList<>();
      try (ResultSet found = statement.executeQuery()) {
        while (found.next()) {
          List<String> row = new ArrayList<>();
          for (int column = 1; column <= found.getMetaData().getColumnCount(); column++) {
            row.add(found.getString(column));
          }
          rows.add(row);
        }
      }
      return rows;
    } catch (SQLException | IOException e) {
      throw new FactoryException(e);
    }
  }

  private static DataSource embedded() throws IOException {
    for (InstallationResources resources : ServiceLoader.load(InstallationResources.class)) {
      if (resources.getAuthorities().contains("Embedded")
          && resources.getResource("Embedded", 0) instanceof DataSource database) {
        return database;
      }
    }
    throw new IOException("the program was built without it");
  }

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
