package dev.shelfink.driver;

import java.io.IOException;

/** Thrown when a panel cannot be driven. The message says what to check. */
public final class DriverException extends IOException {
  private static final long serialVersionUID = 1;

  private final String code;

  /** Creates the exception, as a {@link Bus} of your own may. */
  public DriverException(String code, String message) {
    super(message);
    this.code = code;
  }

  /** Returns a stable name for the kind of failure, such as {@code busy-stuck}. */
  public String code() {
    return code;
  }
}
