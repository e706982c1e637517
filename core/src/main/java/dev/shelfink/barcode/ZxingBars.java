package dev.shelfink.barcode;

import com.google.zxing.oned.Code128Writer;
import com.google.zxing.oned.Code39Writer;
import com.google.zxing.oned.ITFWriter;
import java.util.BitSet;

/** The linear symbologies that ZXing encodes. */
final class ZxingBars {
  /** Modules, in ISO/IEC 15417, 16388 and 16390 alike. */
  static final int QUIET = 10;

  /** Characters. Scanners read no more. */
  private static final int LONGEST = 80;

  private static final String CODE39_SIGNS = "-. $/+%";

  private ZxingBars() {}

  static Bars code128(String value) throws Undrawable {
    requireSound(value);
    Characters.require(value, c -> c < 128, "Code 128 holds only ASCII");
    return new Bars("Code 128", dark(new Code128Writer().encode(value)), QUIET, false, value);
  }

  /** Small letters are refused: full ASCII Code 39 reads as "+A" unless a scanner is set for it. */
  static Bars code39(String value) throws Undrawable {
    requireSound(value);
    Characters.require(
        value,
        c -> Characters.isDigit(c) || (c >= 'A' && c <= 'Z') || CODE39_SIGNS.indexOf(c) >= 0,
        "Code 39 holds only capitals, digits, spaces and - . $ / + %");
    return new Bars("Code 39", dark(new Code39Writer().encode(value)), QUIET, false, value);
  }

  static Bars itf(String value, Room room) throws Undrawable {
    requireSound(value);
    Characters.require(value, Characters::isDigit, "ITF holds only digits");
    if (value.length() % 2 != 0) {
      throw Undrawable.badValue(
          "has " + value.length() + " digits, but ITF holds an even number; put a 0 in front");
    }
    return interleaved("ITF", value, false, room);
  }

  static Bars itf14(String digits, Room room) {
    return interleaved("ITF-14", digits, true, room);
  }

  /** Wide elements are three modules, or where that does not fit two, the least of ISO 16390. */
  private static Bars interleaved(String title, String digits, boolean bearers, Room room) {
    boolean[] modules = new ITFWriter().encode(digits);
    Bars wide = new Bars(title, dark(modules), QUIET, bearers, digits);
    if (room.barModule(wide.modules()) > 0) {
      return wide;
    }
    BitSet narrow = new BitSet();
    for (int i = 0, length = 0; i < modules.length; i++) {
      if (i < 2 || modules[i] != modules[i - 1] || modules[i] != modules[i - 2]) {
        narrow.set(length++, modules[i]);
      }
    }
    return new Bars(title, narrow, QUIET, bearers, digits);
  }

  private static void requireSound(String value) throws Undrawable {
    Gtin.refuseRuined(value);
    if (value.length() > LONGEST) {
      throw Undrawable.badValue(
          "has " + value.length() + " characters, but a linear code holds at most " + LONGEST);
    }
  }

  private static BitSet dark(boolean[] modules) {
    BitSet dark = new BitSet(modules.length);
    for (int i = 0; i < modules.length; i++) {
      dark.set(i, modules[i]);
    }
    return dark;
  }
}
