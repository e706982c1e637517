package dev.shelfink.expr;

import java.util.List;

/**
 * An expression as it was written, before names and types are checked.
 *
 * @param text a literal's value or a name; else empty
 * @param offset where it starts in the source
 * @param depth the levels of operators and calls in it
 */
record Syntax(Op op, String text, List<Syntax> args, int offset, int depth) {
  static Syntax leaf(Op op, String text, int offset) {
    return new Syntax(op, text, List.of(), offset, 0);
  }

  Syntax arg(int index) {
    return args.get(index);
  }
}
