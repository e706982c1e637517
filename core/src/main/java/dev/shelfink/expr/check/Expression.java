package dev.shelfink.expr.check;

import dev.shelfink.Field;
import dev.shelfink.expr.parse.ExpressionException;
import dev.shelfink.expr.parse.Parser;

/** A parsed and type-checked expression. It knows no locale until a {@code Binder} binds it. */
public final class Expression {
  private final String source;
  public final Term term;

  private Expression(String source, Term term) {
    this.source = source;
    this.term = term;
  }

  /** Parses a bare expression that must have the given type. */
  public static Expression parse(String source, Scope scope, Field.Type type)
      throws ExpressionException {
    String who = type == Field.Type.FLAG ? "A condition" : "The value";
    return new Expression(
        source, new TypeChecker(scope).check(Parser.expression(source), type, who));
  }

  /** Whether it is the same for every row and at every moment. */
  public boolean isConstant() {
    return term.isConstant();
  }

  /** The text that was parsed. */
  public String source() {
    return source;
  }
}
