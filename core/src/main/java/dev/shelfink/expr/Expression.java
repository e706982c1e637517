package dev.shelfink.expr;

import dev.shelfink.Field;

/** A parsed and type-checked expression. It knows no locale until a {@link Binder} binds it. */
public final class Expression {
  private Expression() {}

  /** Parses a bare expression that must have the given type. */
  public static Expression parse(String source, Scope scope, Field.Type type)
      throws ExpressionException {
    throw new UnsupportedOperationException();
  }

  /** Whether it uses no field. */
  public boolean isConstant() {
    throw new UnsupportedOperationException();
  }

  /** The text that was parsed. */
  public String source() {
    throw new UnsupportedOperationException();
  }
}
