package dev.shelfink.expr.parse;

import dev.shelfink.support.Limits;
import java.util.List;

/** Splits an expression into tokens on demand, so that it never reads the text after its brace. */
final class Lexer {
  enum Kind {
    NUMBER,
    STRING,
    NAME,
    /** An operator, a bracket or a keyword. */
    SYMBOL,
    END
  }

  private static final List<String> KEYWORDS =
      List.of("if", "then", "else", "and", "or", "not", "true", "false");
  private static final List<String> PAIRS = List.of("==", "!=", "<=", ">=", "&&", "||", "??");
  private static final String SIGNS = "+-*/%<>!?:(),}";

  private final String source;
  private final int from;
  private int at;
  private Kind kind = Kind.END;
  private String text = "";
  private int start;

  Lexer(String source, int from) {
    this.source = source;
    this.from = from;
    at = from;
  }

  Kind kind() {
    return kind;
  }

  String text() {
    return text;
  }

  int start() {
    return start;
  }

  int end() {
    return at;
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  /** The token as a message names it. */
  String shown() {
    return kind == Kind.END ? "the end" : Messages.quote(source.substring(start, at));
  }

  void next() throws ExpressionException {
    while (at < source.length() && Messages.isSpace(source.charAt(at))) {
      at++;
    }
    start = at;
    if (at - from > Limits.EXPRESSION_LENGTH) {
      throw new ExpressionException(
          from, "An expression has at most " + Limits.EXPRESSION_LENGTH + " characters.");
    }
    if (at == source.length()) {
      token(Kind.END, "");
      return;
    }
    int c = source.codePointAt(at);
    if (isDigit(at) || (c == '.' && isDigit(at + 1))) {
      number();
    } else if (c == '\'' || c == '"') {
      token(Kind.STRING, quoted());
    } else if (c == '`') {
      token(Kind.NAME, quoted());
    } else if (Character.isUnicodeIdentifierStart(c) || c == '_') {
      name();
    } else {
      symbol(c);
    }
  }

  /**
   * Whether the token is a bracket that holds a comma: {@code (a, b)}, but not {@code (f(a, b))}.
   */
  boolean opensArguments() throws ExpressionException {
    if (!is("(")) {
      return false;
    }
    Lexer ahead = new Lexer(source, from);
    ahead.at = at;
    for (int depth = 1; depth > 0; depth += ahead.is("(") ? 1 : ahead.is(")") ? -1 : 0) {
      ahead.next();
      if (ahead.kind == Kind.END || ahead.is("}")) {
        return false;
      }
      if (depth == 1 && ahead.is(",")) {
        return true;
      }
    }
    return false;
  }

  private void token(Kind kind, String text) {
    this.kind = kind;
    this.text = text;
  }

  private boolean isDigit(int index) {
    return index < source.length() && source.charAt(index) >= '0' && source.charAt(index) <= '9';
  }

  private void number() {
    while (isDigit(at)) {
      at++;
    }
    if (source.startsWith(".", at) && isDigit(at + 1)) {
      do {
        at++;
      } while (isDigit(at));
    }
    token(Kind.NUMBER, source.substring(start, at));
  }

  /** A name may contain full stops, as in {@code item.price}. */
  private void name() {
    while (at < source.length()) {
      int c = source.codePointAt(at);
      if (c != '.' && (!Character.isUnicodeIdentifierPart(c) || Character.isISOControl(c))) {
        break;
      }
      at += Character.charCount(c);
    }
    String word = source.substring(start, at);
    token(KEYWORDS.contains(word) ? Kind.SYMBOL : Kind.NAME, word);
  }

  private String quoted() throws ExpressionException {
    char quote = source.charAt(at++);
    StringBuilder value = new StringBuilder();
    while (at < source.length()) {
      char c = source.charAt(at++);
      if (c == quote) {
        return value.toString();
      }
      if (c == '\\' && at < source.length()) {
        c = source.charAt(at++);
        if ("n\\'\"`".indexOf(c) < 0) {
          throw new ExpressionException(
              at - 2, "A backslash must come before n, a quote or another backslash.");
        }
        c = c == 'n' ? '\n' : c;
      }
      value.append(c);
    }
    throw new ExpressionException(start, "This text has no closing " + quote + ".");
  }

  private void symbol(int c) throws ExpressionException {
    for (String pair : PAIRS) {
      if (source.startsWith(pair, at)) {
        at += 2;
        token(Kind.SYMBOL, pair.equals("&&") ? "and" : pair.equals("||") ? "or" : pair);
        return;
      }
    }
    if (SIGNS.indexOf(c) < 0) {
      throw new ExpressionException(
          at, Messages.quote(Character.toString(c)) + " means nothing in an expression." + cure(c));
    }
    at++;
    token(Kind.SYMBOL, c == '!' ? "not" : Character.toString(c));
  }

  private static String cure(int c) {
    return switch (c) {
      case '=' -> " Write == to compare.";
      case '&' -> " Write \"and\" for both conditions, or + to join texts.";
      case '|' -> " Write \"or\" for either condition, or call a function, as in upper(name).";
      case '{' ->
          " An expression has no braces inside it or, in a condition or a price, around it.";
      case '‘', '’', '“', '”', '„' -> " Write text in straight quotes: ' or \".";
      default -> " Write text in quotes.";
    };
  }
}
