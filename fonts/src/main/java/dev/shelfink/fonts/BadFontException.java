package dev.shelfink.fonts;

/** A file is no usable font. The message is the cause, as a clause with no full stop. */
final class BadFontException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadFontException(String cause) {
    super(cause);
  }
}
