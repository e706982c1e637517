package dev.shelfink.expr.check;

import dev.shelfink.Field;
import dev.shelfink.expr.parse.ExpressionException;
import dev.shelfink.expr.parse.Op;
import dev.shelfink.expr.parse.Parser;

/** Text with expressions in braces. A doubled brace stands for the brace itself. */
public final class Template {
  public final Term term;

  Template(Term term) {
    this.term = term;
  }

  public static Template parse(String source, Scope scope) throws ExpressionException {
    return new Template(new TypeChecker(scope).check(Parser.template(source)));
  }

  /** Fixed text, in which braces mean nothing. */
  public static Template literal(String text) {
    return new Template(Term.literal(Op.TEXT, Field.Type.TEXT, text));
  }

  /** Whether it was written with no characters at all. */
  public boolean isEmpty() {
    return term.text().isEmpty() && term.args().isEmpty();
  }

  /** Whether it is the same for every row and at every moment. */
  public boolean isConstant() {
    return term.isConstant();
  }
}
