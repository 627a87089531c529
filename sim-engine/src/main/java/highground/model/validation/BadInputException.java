package highground.model.validation;

/**
 * A fault in the input that the user can correct. The message names the file or setting, the cause
 * and the fix.
 */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
