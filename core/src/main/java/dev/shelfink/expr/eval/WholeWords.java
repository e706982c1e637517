package dev.shelfink.expr.eval;

/** Finds words in a product's name, such as the size S, but not the S of "Soft" or "Men'S". */
final class WholeWords {
  private WholeWords() {}

  /** Returns whether the text has the word, or the words, with no longer word around them. */
  static boolean contains(String text, String word) {
    if (word.isEmpty()) {
      return false;
    }
    for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
      if (!goesOn(text, at, -1, word) && !goesOn(text, at + word.length() - 1, 1, word)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the word whose first or last character is at {@code edge} goes on there. */
  private static boolean goesOn(String text, int edge, int step, String word) {
    char next = charAt(text, edge + step);
    char beyond = charAt(text, edge + 2 * step);
    return switch (next) {
      case '\'', '’', '&' -> isInWord(beyond);
      case '.', ',' -> Character.isDigit(text.charAt(edge)) && Character.isDigit(beyond);
      // "Hoodie-XS" names a size, but "S-Hook" and "1/2" do not.
      case '-', '/' -> word.length() == 1 && isInWord(beyond);
      default -> isInWord(next);
    };
  }

  private static char charAt(String text, int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
  }

  /** Chinese, Japanese and Thai put no spaces between words, so a word may end anywhere. */
  private static boolean isInWord(char c) {
    boolean unspaced =
        Character.isIdeographic(c) || (c >= 0x3040 && c <= 0x30FF) || (c >= 0x0E00 && c <= 0x0E7F);
    return !unspaced && Character.isUnicodeIdentifierPart(c) && c != '_';
  }
}
