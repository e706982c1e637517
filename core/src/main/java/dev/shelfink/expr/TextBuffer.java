package dev.shelfink.expr;

import java.util.Arrays;

/** A reusable run of characters whose array the hot path may read directly. */
public final class TextBuffer {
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
    reserve(text.length());
    text.getChars(0, text.length(), chars, length);
    length += text.length();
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
