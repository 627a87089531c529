package highground.testing;

import highground.optimisation.solver.SolverClock;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * Runs every time limit that a test starts, also through a command or the window, on a counting
 * {@link SolverClock}. The annotation on a method overrides the annotation on its class.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@ExtendWith(CountingClock.Extension.class)
public @interface CountingClock {
  /** The time that one step of a search takes. With 0, no limit is ever reached. */
  double secondsPerStep() default 0;

  /** Replaces the clock before each test, and restores the wall clock after it. */
  final class Extension implements BeforeEachCallback, AfterEachCallback {
    @Override
    public void beforeEach(ExtensionContext context) {
      double seconds =
          AnnotationSupport.findAnnotation(context.getTestMethod(), CountingClock.class)
              .or(
                  () ->
                      AnnotationSupport.findAnnotation(context.getTestClass(), CountingClock.class))
              .orElseThrow()
              .secondsPerStep();
      SolverClock.replaceWith(() -> SolverClock.counting(seconds));
    }

    @Override
    public void afterEach(ExtensionContext context) {
      SolverClock.replaceWith(SolverClock::wall);
    }
  }
}
