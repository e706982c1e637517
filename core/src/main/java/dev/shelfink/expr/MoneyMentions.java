package dev.shelfink.expr;

/** Tells a layout's own amounts, which are never cut, from figures in a product's text. */
public final class MoneyMentions {
  private MoneyMentions() {}

  /** Whether a template formats money, or spells out a currency's symbol. */
  public static boolean in(Template template) {
    return in(template.term);
  }

  private static boolean in(Term term) {
    return switch (term.op()) {
      case MONEY, UNIT_PRICE -> true;
      case TEXT ->
          term.text().chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
      default -> term.args().stream().anyMatch(MoneyMentions::in);
    };
  }
}
