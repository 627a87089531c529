package highground.solver;

import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** Work on the second core, which does not keep the program from ending. */
public final class Background<T> extends FutureTask<T> {
  public Background(Callable<T> work) {
    super(work);
    Thread thread = new Thread(this, "bound");
    thread.setDaemon(true);
    thread.start();
  }
}
