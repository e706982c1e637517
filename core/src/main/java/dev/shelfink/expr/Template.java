package dev.shelfink.expr;

/** Text with expressions in braces. A doubled brace stands for the brace itself. */
public final class Template {
  private Template() {}

  public static Template parse(String source, Scope scope) throws ExpressionException {
    throw new UnsupportedOperationException();
  }

  /** Fixed text, in which braces mean nothing. */
  public static Template literal(String text) {
    throw new UnsupportedOperationException();
  }

  /** Whether it uses no field. */
  public boolean isConstant() {
    throw new UnsupportedOperationException();
  }
}
