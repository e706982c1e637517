package dev.shelfink.cli.common;

import dev.shelfink.support.MessageText;

/** Ends a command with {@link Exit#FAILED}. The user sees the message and nothing else. */
public final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CommandException(String message) {
    super(message);
  }

  /** The message is {@code what}, such as "Cannot write a.png", and then the cause in words. */
  public CommandException(String what, Throwable cause) {
    super(what + ": " + MessageText.reason(cause), cause);
  }
}
