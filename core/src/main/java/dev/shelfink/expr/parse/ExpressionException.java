package dev.shelfink.expr.parse;

/**
 * A mistake in an expression or a template. The message gives the cause and a hint; the caller adds
 * the file and line.
 */
public final class ExpressionException extends Exception {
  private static final long serialVersionUID = 1;

  private final int offset;

  public ExpressionException(int offset, String message) {
    super(message);
    this.offset = offset;
  }

  /** The index in the source text at which the mistake starts. */
  public int offset() {
    return offset;
  }

  /**
   * The index after the token at {@link #offset()}, or after one character if none starts there.
   */
  public int end(String source) {
    if (offset >= source.length()) {
      return source.length();
    }
    try {
      Lexer lexer = new Lexer(source, offset);
      lexer.next();
      return lexer.end();
    } catch (ExpressionException noToken) {
      return source.offsetByCodePoints(offset, 1);
    }
  }
}
