package dev.shelfink.barcode.pdf417;

import dev.shelfink.barcode.symbol.CharacterChecks;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Turns a value into data codewords, choosing the modes as annex P suggests. Reused by one thread.
 */
final class Compaction {
  static final int LATCH_TO_TEXT = 900;
  private static final int LATCH_TO_BYTES = 901;
  private static final int LATCH_TO_DIGITS = 902;
  private static final int SHIFT_TO_BYTE = 913;
  private static final int LATCH_TO_SIXES_OF_BYTES = 924;
  private static final int ECI = 927;
  private static final int ECI_UTF8 = 26;

  /** Shorter runs than these are not worth a latch. */
  private static final int MIN_DIGITS = 13;

  private static final int MIN_TEXT = 5;

  private static final int DIGITS_A_GROUP = 44;

  /** The sub-modes of text, each as its value for each ASCII character or -1 (table 2). */
  private static final byte[] UPPER = values("ABCDEFGHIJKLMNOPQRSTUVWXYZ ");

  private static final byte[] LOWER = values("abcdefghijklmnopqrstuvwxyz ");
  private static final byte[] MIXED = values("0123456789&\r\t,:#-.$/+%*=^\0 ");
  private static final byte[] PUNCTUATION = values(";<>@[\\]_`~!\r\t,:\n-.$/\"|*()?{}'");

  /** Values that change the sub-mode. The same value has another meaning in another sub-mode. */
  private static final int MIXED_TO_PUNCTUATION = 25;

  private static final int TO_LOWER = 27;
  private static final int LOWER_SHIFT_TO_UPPER = 27;
  private static final int TO_MIXED = 28;
  private static final int MIXED_TO_UPPER = 28;
  private static final int SHIFT_TO_PUNCTUATION = 29;
  private static final int PUNCTUATION_TO_UPPER = 29;

  /** The first is kept for the length descriptor. */
  int[] words = new int[CheckWords.MODULUS];

  /** The number of codewords, with the length descriptor. */
  int length;

  /** The first value of a pair of text values, or -1. */
  private int half;

  private static byte[] values(String characters) {
    byte[] values = new byte[128];
    Arrays.fill(values, (byte) -1);
    for (int i = 0; i < characters.length(); i++) {
      values[characters.charAt(i)] = (byte) i;
    }
    return values;
  }

  /** A value that is not ASCII becomes UTF-8. */
  void write(String value) {
    byte[] data = value.getBytes(StandardCharsets.UTF_8);
    // No byte takes more than two codewords.
    if (words.length < 2 * data.length + 4) {
      words = new int[4 * data.length];
    }
    length = 1;
    half = -1;
    if (data.length == value.length()) {
      writeAscii(data);
    } else {
      add(ECI);
      add(ECI_UTF8);
      addBytes(data, 0, data.length);
    }
  }

  private void writeAscii(byte[] data) {
    for (int at = 0; at < data.length; ) {
      // Each turn writes text, then bytes, then a number; any may be absent. Text mode comes first.
      boolean inText = at == 0;
      int number = nextNumber(data, at);
      int end = at;
      while (end < number && isText(data[end])) {
        end++;
      }
      if (end > at && (end - at >= MIN_TEXT || (inText && digitsEnd(data, 0) == data.length))) {
        if (!inText) {
          add(LATCH_TO_TEXT);
        }
        addText(data, at, end);
        inText = true;
        at = end;
      }
      if (inText && number - at == 1) {
        add(SHIFT_TO_BYTE);
        add(data[at]);
      } else if (at < number) {
        addBytes(data, at, number);
      }
      at = digitsEnd(data, number);
      if (at > number) {
        addDigits(data, number, at);
      }
    }
  }

  private static boolean isText(int c) {
    return (c >= ' ' && c <= '~') || c == '\t' || c == '\n' || c == '\r';
  }

  /** The start of the next run of digits that is worth a latch, or else the end of the data. */
  private static int nextNumber(byte[] data, int from) {
    for (int at = from, run = 0; at < data.length; at++) {
      run = CharacterChecks.isDigit(data[at]) ? run + 1 : 0;
      if (run == MIN_DIGITS) {
        return at + 1 - run;
      }
    }
    return data.length;
  }

  private static int digitsEnd(byte[] data, int from) {
    int end = from;
    while (end < data.length && CharacterChecks.isDigit(data[end])) {
      end++;
    }
    return end;
  }

  /** Clause 5.4.2. */
  private void addText(byte[] data, int from, int to) {
    byte[] subMode = UPPER;
    for (int at = from; at < to; ) {
      int c = data[at];
      if (subMode[c] >= 0) {
        addValue(subMode[c]);
        at++;
      } else if (subMode == PUNCTUATION || (subMode == MIXED && UPPER[c] >= 0)) {
        addValue(subMode == MIXED ? MIXED_TO_UPPER : PUNCTUATION_TO_UPPER);
        subMode = UPPER;
      } else if (UPPER[c] >= 0) {
        addValue(LOWER_SHIFT_TO_UPPER);
        addValue(UPPER[data[at++]]);
      } else if (LOWER[c] >= 0 || MIXED[c] >= 0) {
        addValue(LOWER[c] >= 0 ? TO_LOWER : TO_MIXED);
        subMode = LOWER[c] >= 0 ? LOWER : MIXED;
      } else if (subMode == MIXED && at + 1 < to - from && PUNCTUATION[data[at + 1]] >= 0) {
        // The limit is the run's length and not its end, as in ZXing. A shift is right too.
        addValue(MIXED_TO_PUNCTUATION);
        subMode = PUNCTUATION;
      } else {
        addValue(SHIFT_TO_PUNCTUATION);
        addValue(PUNCTUATION[data[at++]]);
      }
    }
    if (half >= 0) {
      addValue(SHIFT_TO_PUNCTUATION);
    }
  }

  private void addValue(int value) {
    if (half < 0) {
      half = value;
    } else {
      add(30 * half + value);
      half = -1;
    }
  }

  /** Clause 5.4.3: six bytes are five digits of base 900, and any that are left are one each. */
  private void addBytes(byte[] data, int from, int to) {
    add((to - from) % 6 == 0 ? LATCH_TO_SIXES_OF_BYTES : LATCH_TO_BYTES);
    int at = from;
    for (; at + 6 <= to; at += 6) {
      addNumber(5, 0, data, at, at + 6, 256);
    }
    for (; at < to; at++) {
      add(data[at] & 0xFF);
    }
  }

  /** Clause 5.4.4: each group of digits, with a 1 before it, is written in base 900. */
  private void addDigits(byte[] data, int from, int to) {
    add(LATCH_TO_DIGITS);
    for (int at = from; at < to; at += DIGITS_A_GROUP) {
      int count = Math.min(DIGITS_A_GROUP, to - at);
      addNumber(count / 3 + 1, 1, data, at, at + count, 10);
    }
  }

  /** Converts decimal digits or bytes, after a leading digit, to {@code count} codewords. */
  private void addNumber(int count, int leading, byte[] data, int from, int to, int base) {
    int last = length + count - 1;
    Arrays.fill(words, length, last, 0);
    words[last] = leading;
    for (int at = from; at < to; ) {
      // As many digits at once as leave room in a long.
      long factor = 1;
      long carry = 0;
      for (; at < to && factor < 1L << 44; at++, factor *= base) {
        carry = carry * base + (base == 10 ? data[at] - '0' : data[at] & 0xFF);
      }
      for (int i = last; i >= length; i--, carry /= 900) {
        carry += words[i] * factor;
        words[i] = (int) (carry % 900);
      }
    }
    length += count;
  }

  private void add(int codeword) {
    words[length++] = codeword;
  }
}
