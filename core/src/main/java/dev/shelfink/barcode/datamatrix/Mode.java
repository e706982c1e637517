package dev.shelfink.barcode.datamatrix;

import dev.shelfink.barcode.symbol.CharacterChecks;

/** The encodation schemes (clause 5.2). A character is a byte, or {@link #FNC1}. */
enum Mode {
  ASCII(0),
  C40(230),
  TEXT(239),
  X12(238),
  EDIFACT(240),
  BASE256(231);

  static final int FNC1 = 256;

  /** The codeword that leads from ASCII to this mode. */
  final int latch;

  Mode(int latch) {
    this.latch = latch;
  }

  /** Whether the mode has the character without a shift. */
  boolean hasBasic(int c) {
    boolean shared = c == ' ' || CharacterChecks.isDigit(c);
    return switch (this) {
      case ASCII -> c < 128 || c == FNC1;
      case C40 -> shared || (c >= 'A' && c <= 'Z');
      case TEXT -> shared || (c >= 'a' && c <= 'z');
      case X12 -> C40.hasBasic(c) || isX12Separator(c);
      case EDIFACT -> c >= ' ' && c <= '^';
      case BASE256 -> c != FNC1;
    };
  }

  static boolean isX12Separator(int c) {
    return c == '\r' || c == '*' || c == '>';
  }

  /**
   * What a character costs, in twelfths of a codeword (annex P, steps l to q). EDIFACT's costs for
   * characters that it lacks are higher than the annex has them.
   */
  int cost(int c) {
    boolean basic = hasBasic(c);
    boolean extended = !ASCII.hasBasic(c);
    return switch (this) {
      case ASCII -> CharacterChecks.isDigit(c) ? 6 : extended ? 24 : 12;
      case C40, TEXT -> basic ? 8 : extended ? 32 : 16;
      case X12 -> basic ? 8 : extended ? 52 : 40;
      case EDIFACT -> basic ? 9 : extended ? 204 : c == FNC1 ? 312 : 156;
      case BASE256 -> basic ? 12 : 48;
    };
  }
}
