package org.sinrlab.engine;

import java.util.concurrent.CancellationException;

/**
 * A run could not go on for want of stack or threads. That is no verdict on the algorithm, and no
 * fault of the input. The message says how to lift the limit.
 */
public final class ResourceLimitException extends CancellationException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with a message for the user and the failure behind it. */
  public ResourceLimitException(String message, Throwable cause) {
    super(message);
    initCause(cause);
  }
}
