package dev.shelfink.expr;

import java.util.Arrays;

/** A reusable run of characters whose array the hot path may read directly. */
public final class TextBuffer {
  /** Up to this length a loop beats the set-up of a bulk copy. */
  private static final int SHORT = 4;

  private char[] chars = new char[256];
  private int length;

  /**
   * The characters, of which the first {@link #length()} count. Appending may replace the array.
   */
  public char[] chars() {
    return chars;
  }

  public int length() {
    return length;
  }

  /** Drops all but the first {@code length} characters. */
  public void truncate(int length) {
    this.length = length;
  }

  public void append(char c) {
    reserve(1);
    chars[length++] = c;
  }

  public void append(String text) {
    int count = text.length();
    reserve(count);
    if (count > SHORT) {
      text.getChars(0, count, chars, length);
    } else {
      for (int i = 0; i < count; i++) {
        chars[length + i] = text.charAt(i);
      }
    }
    length += count;
  }

  /** Adds characters that the caller then writes, and returns the new length. */
  int extend(int count) {
    reserve(count);
    length += count;
    return length;
  }

  /** Removes the characters from {@code start} on, and returns them. */
  String take(int start) {
    String tail = new String(chars, start, length - start);
    length = start;
    return tail;
  }

  private void reserve(int more) {
    if (length + more > chars.length) {
      chars = Arrays.copyOf(chars, 2 * (length + more));
    }
  }

  @Override
  public String toString() {
    return new String(chars, 0, length);
  }
}
