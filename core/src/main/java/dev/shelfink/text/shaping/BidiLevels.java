package dev.shelfink.text.shaping;

import static java.lang.Character.DIRECTIONALITY_ARABIC_NUMBER;
import static java.lang.Character.DIRECTIONALITY_COMMON_NUMBER_SEPARATOR;
import static java.lang.Character.DIRECTIONALITY_EUROPEAN_NUMBER;
import static java.lang.Character.DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR;
import static java.lang.Character.DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR;
import static java.lang.Character.DIRECTIONALITY_LEFT_TO_RIGHT;
import static java.lang.Character.DIRECTIONALITY_NONSPACING_MARK;
import static java.lang.Character.DIRECTIONALITY_OTHER_NEUTRALS;
import static java.lang.Character.DIRECTIONALITY_RIGHT_TO_LEFT;
import static java.lang.Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
import static java.lang.Character.DIRECTIONALITY_WHITESPACE;

import java.text.Bidi;
import java.util.Arrays;

/**
 * Resolves the embedding levels of one paragraph, as UAX #9 defines them.
 *
 * <p>{@link Bidi} takes as long for a product name as all the rest of a tag, and allocates. So the
 * usual text, which has letters, numbers, spaces and plain punctuation, is resolved here in place.
 * Text with other brackets than single parentheses, directional controls or rare characters goes to
 * {@code Bidi}. A test holds the two equal.
 */
final class BidiLevels {
  /** The result for text that has nothing to reorder. Its levels are not set. */
  static final int LEFT_TO_RIGHT_ONLY = -1;

  private static final byte L = DIRECTIONALITY_LEFT_TO_RIGHT;
  private static final byte R = DIRECTIONALITY_RIGHT_TO_LEFT;
  private static final byte AL = DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  private static final byte EN = DIRECTIONALITY_EUROPEAN_NUMBER;
  private static final byte ES = DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR;
  private static final byte ET = DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR;
  private static final byte AN = DIRECTIONALITY_ARABIC_NUMBER;
  private static final byte CS = DIRECTIONALITY_COMMON_NUMBER_SEPARATOR;
  private static final byte NSM = DIRECTIONALITY_NONSPACING_MARK;
  private static final byte WS = DIRECTIONALITY_WHITESPACE;
  private static final byte ON = DIRECTIONALITY_OTHER_NEUTRALS;

  /** The class of all characters that are left to {@link Bidi}. */
  private static final byte OTHER = 31;

  private static final byte PARENTHESIS = 30;

  /** The classes of the characters up to the end of the currency signs. */
  private static final byte[] CLASSES = new byte[0x20C0];

  static {
    for (char c = 0; c < CLASSES.length; c++) {
      CLASSES[c] = classify(c);
    }
  }

  private BidiLevels() {}

  /** Sets the levels, and returns that of the paragraph or {@link #LEFT_TO_RIGHT_ONLY}. */
  static int resolve(char[] text, int length, byte[] levels) {
    if (isOfLeftToRightScripts(text, length)) {
      return LEFT_TO_RIGHT_ONLY;
    }
    int found = 0;
    for (int i = 0; i < length; i++) {
      char c = text[i];
      byte type = c < CLASSES.length ? CLASSES[c] : classify(c);
      if (dependsOnDigits(c) && isAmidDigits(text, length, i)) {
        type = CS;
      }
      levels[i] = type;
      found |= 1 << type;
    }
    if (!has(found, R) && !has(found, AL) && !has(found, AN) && !has(found, OTHER)) {
      return LEFT_TO_RIGHT_ONLY;
    } else if (has(found, OTHER) || !(has(found, R) || has(found, AL))) {
      return resolveWithJdk(text, length, levels);
    }
    if (has(found, PARENTHESIS) && (has(found, NSM) || !hasSinglePairs(text, length))) {
      return resolveWithJdk(text, length, levels);
    }
    int first = 0;
    while (levels[first] != L && levels[first] != R && levels[first] != AL) {
      first++;
    }
    byte base = levels[first] == L ? L : R;
    if (has(found, EN) || has(found, AN) || has(found, NSM)) {
      resolveWeak(levels, length, base);
    }
    if (has(found, PARENTHESIS)) {
      resolveParentheses(text, levels, length, base);
    }
    resolveNeutralAndImplicit(levels, length, base);
    return base == L ? 0 : 1;
  }

  /**
   * These blocks have no right-to-left letters, Arabic digits, controls of direction or surrogates.
   */
  private static boolean isOfLeftToRightScripts(char[] text, int length) {
    for (int i = 0; i != length; i++) {
      char c = text[i];
      if (!(c < 0x590 || (c >= 0x900 && c < 0x2000) || (c >= 0x2070 && c < 0xD800))) {
        return false;
      }
    }
    return true;
  }

  private static boolean has(int classes, byte type) {
    return (classes & (1 << type)) != 0;
  }

  private static byte classify(char c) {
    int kind = Character.getType(c);
    byte type = Character.getDirectionality(c);
    boolean bracket = kind == Character.START_PUNCTUATION || kind == Character.END_PUNCTUATION;
    if (c == '(' || c == ')') {
      return PARENTHESIS;
    }
    boolean special = bracket || kind == Character.SURROGATE;
    return switch (special ? OTHER : type) {
      case L, R, AL, EN, ES, ET, AN, CS, NSM, WS, ON -> type;
      default -> OTHER;
    };
  }

  /** Rules W1, W2 and W4 to W7. Separators that are left over count as neutrals afterwards. */
  private static void resolveWeak(byte[] types, int length, byte base) {
    byte strong = base;
    byte previous = base;
    for (int i = 0; i < length; i++) {
      previous = types[i] == NSM ? previous : types[i];
      strong = previous == L || previous == R || previous == AL ? previous : strong;
      types[i] = previous == EN && strong == AL ? AN : previous;
    }
    for (int i = 1; i + 1 < length; i++) {
      byte number = types[i - 1];
      if (number == types[i + 1]
          && (types[i] == CS ? number == EN || number == AN : types[i] == ES && number == EN)) {
        types[i] = number;
      }
    }
    for (int start = 0, end; start < length; start = end + 1) {
      end = start;
      while (end < length && types[end] == ET) {
        end++;
      }
      if (end > start
          && ((start > 0 && types[start - 1] == EN) || (end < length && types[end] == EN))) {
        Arrays.fill(types, start, end, EN);
      }
    }
    strong = base;
    for (int i = 0; i < length; i++) {
      strong = types[i] == L || types[i] == R || types[i] == AL ? types[i] : strong;
      types[i] = types[i] == EN && strong == L ? L : types[i];
    }
  }

  /** Whether each parenthesis that opens is closed before the next one opens. */
  private static boolean hasSinglePairs(char[] text, int length) {
    int depth = 0;
    for (int i = 0; i < length && (depth == 0 || depth == 1); i++) {
      depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
    }
    return depth == 0;
  }

  /**
   * Rule N0. A pair takes the paragraph's direction if that occurs inside it. If only the other
   * direction does, it takes that of the text before it. An empty pair stays neutral.
   */
  private static void resolveParentheses(char[] text, byte[] types, int length, byte base) {
    byte latest = base;
    byte before = base;
    int inside = 0;
    int open = 0;
    for (int i = 0; i < length; i++) {
      if (text[i] == '(') {
        open = i;
        before = latest;
        inside = 0;
      } else if (text[i] == ')' && inside != 0) {
        latest = has(inside, base) ? base : before;
        types[open] = latest;
        types[i] = latest;
      } else if (hasDirection(types[i])) {
        latest = types[i] == L ? L : R;
        inside |= 1 << latest;
      }
    }
  }

  /** Towards neutrals, numbers count as right-to-left. */
  private static boolean hasDirection(byte type) {
    return type == L || type == R || type == AL || type == EN || type == AN;
  }

  /** Rules N1, N2, I1 and I2, which turn the classes into levels in one pass. */
  private static void resolveNeutralAndImplicit(byte[] types, int length, byte base) {
    byte leftToRight = (byte) (base == L ? 0 : 2);
    byte before = base;
    int neutralsFrom = 0;
    for (int i = 0; i <= length; i++) {
      byte type = i < length ? types[i] : base;
      if (hasDirection(type)) {
        byte side = type == L ? L : R;
        for (int at = neutralsFrom; at < i; at++) {
          types[at] = (side == before ? side : base) == L ? leftToRight : 1;
        }
        if (i < length) {
          types[i] = type == L ? leftToRight : (byte) (type == EN || type == AN ? 2 : 1);
        }
        before = side;
        neutralsFrom = i + 1;
      }
    }
  }

  static int resolveWithJdk(char[] text, int length, byte[] levels) {
    if (!Bidi.requiresBidi(text, 0, length)) {
      return LEFT_TO_RIGHT_ONLY;
    }
    char[] substitutes = new char[length];
    for (int i = 0; i < length; i++) {
      substitutes[i] = substitute(text, length, i);
    }
    Bidi bidi = new Bidi(new String(substitutes), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    for (int i = 0; i < length; i++) {
      levels[i] = (byte) bidi.getLevelAt(i);
    }
    return bidi.getBaseLevel();
  }

  /** The character that the bidirectional algorithm is shown in place of one in the text. */
  private static char substitute(char[] text, int length, int at) {
    return switch (text[at]) {
      // Without newlines the text is one paragraph, so that all its lines share one direction.
      case '\n' -> '\t';
      // An override left open in a name would turn 12,99 after it into 99,21. Embeddings do not.
      case 0x202D -> 0x202A;
      case 0x202E -> 0x202B;
      default -> dependsOnDigits(text[at]) && isAmidDigits(text, length, at) ? ',' : text[at];
    };
  }

  /**
   * The Swiss apostrophe and the thin space group digits. As neutrals they would let the thousands
   * of a number change places.
   */
  private static boolean dependsOnDigits(char c) {
    return c == '\'' || c == 0x2019 || c == 0x2009;
  }

  private static boolean isAmidDigits(char[] text, int length, int at) {
    return at > 0
        && at + 1 < length
        && Character.isDigit(text[at - 1])
        && Character.isDigit(text[at + 1]);
  }

  /** Rule L2: lists the characters from {@code start} to {@code end} from left to right. */
  static void reorder(byte[] levels, int start, int end, int[] order) {
    int highest = 0;
    for (int i = start; i < end; i++) {
      order[i - start] = i;
      highest = Math.max(highest, levels[i]);
    }
    // Reversing moves characters only within a run, so the runs of lower levels stay in place.
    for (int level = highest; level > 0; level--) {
      for (int from = start, to; from < end; from = to + 1) {
        to = from;
        while (to < end && levels[to] >= level) {
          to++;
        }
        for (int left = from - start, right = to - 1 - start; left < right; left++, right--) {
          int index = order[left];
          order[left] = order[right];
          order[right] = index;
        }
      }
    }
  }
}
