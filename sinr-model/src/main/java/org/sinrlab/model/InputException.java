package org.sinrlab.model;

/**
 * Input that cannot be used. The message is meant for the person who gave it: it names the cause,
 * quotes the value and, where there is one, says what to do instead.
 */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Creates the exception with a message for the user and the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
