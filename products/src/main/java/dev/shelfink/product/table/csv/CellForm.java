package dev.shelfink.product.table.csv;

import dev.shelfink.product.spelling.Misspelling;
import dev.shelfink.product.spelling.WrittenDate;
import dev.shelfink.product.spelling.WrittenNumber;

/**
 * How a cell that holds a number, a code or a date is written, as far as cutting it short would
 * change that. "1.299,50 €" has the kind AMOUNT, 6 digits in 3 groups, the mark ',', a last group
 * of 2 digits and the suffix "€".
 *
 * @param mark the point or comma before the last group of digits, or 0
 * @param suffix what follows the last digit
 */
record CellForm(Kind kind, int digits, int groups, char mark, int lastGroup, String suffix) {
  private static final int MAX_LENGTH = 80;

  /** The shortest GTIN. */
  private static final int CODE_DIGITS = 8;

  private static final CellForm TEXT = new CellForm(Kind.TEXT, 0, 0, '\0', 0, "");

  enum Kind {
    TEXT,
    AMOUNT,
    DATE
  }

  static CellForm of(String text) {
    int digits = 0;
    int groups = 0;
    int start = 0;
    int end = 0;
    for (int i = 0; i < text.length() && text.length() <= MAX_LENGTH; i++) {
      if (Character.isDigit(text.charAt(i))) {
        if (digits++ == 0 || end < i) {
          groups++;
          start = i;
        }
        end = i + 1;
      }
    }
    Kind kind = digits == 0 ? Kind.TEXT : kindOf(text, groups);
    if (kind == Kind.TEXT) {
      return TEXT;
    }
    char before = groups > 1 ? text.charAt(start - 1) : '\0';
    char mark = before == '.' || before == ',' ? before : '\0';
    return new CellForm(kind, digits, groups, mark, end - start, text.substring(end).strip());
  }

  private static Kind kindOf(String text, int groups) {
    if (WrittenNumber.quick(text, null) != null) {
      return Kind.AMOUNT;
    }
    try {
      if (groups > 1) {
        // A feed writes a period as two dates with a slash between them.
        int slash = text.indexOf('/', "2026-12-31".length());
        WrittenDate.parse(slash < 0 ? text : text.substring(0, slash));
        return Kind.DATE;
      }
    } catch (Misspelling noDate) {
      // It may be an amount.
    }
    try {
      if (!Character.isDigit(text.charAt(0))) {
        WrittenNumber.parse(text);
      }
      return Kind.AMOUNT;
    } catch (Misspelling noNumber) {
      return Kind.TEXT;
    }
  }

  /** Returns whether it has digits alone, as 1280 has. */
  boolean isWhole() {
    return kind == Kind.AMOUNT && mark == 0 && suffix.isEmpty();
  }

  /** Returns whether it is as long as an item number. */
  boolean isCode() {
    return isWhole() && digits >= CODE_DIGITS;
  }

  /** Returns whether it ends in a decimal mark, as "12." does. */
  boolean endsInMark() {
    return kind == Kind.AMOUNT && (suffix.equals(".") || suffix.equals(","));
  }

  /** Returns whether its end is at least as complete as that of another cell of its column. */
  boolean endsLike(CellForm other) {
    if (other.kind == Kind.DATE) {
      return groups >= other.groups
          && lastGroup >= other.lastGroup
          && suffix.length() >= other.suffix.length();
    } else if (endsInMark() || !suffix.startsWith(other.suffix)) {
      return suffix.equals(other.suffix);
    } else if (other.mark == 0) {
      return true;
    } else if (mark == 0) {
      // The mark in 1.280 may group thousands, and then 980 is written alike.
      return !suffix.isEmpty() || (other.lastGroup == 3 && lastGroup == 3);
    }
    return !suffix.isEmpty() || (mark == other.mark && lastGroup >= other.lastGroup);
  }
}
