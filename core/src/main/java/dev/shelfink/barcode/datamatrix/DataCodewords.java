package dev.shelfink.barcode.datamatrix;

import dev.shelfink.barcode.symbol.CharacterChecks;
import java.nio.charset.StandardCharsets;

/**
 * Turns a value into data codewords (clause 5.2). The last few depend on the room that is left in
 * the symbol, so {@link #write} holds them back until {@link #finish} is told its size. Reused by
 * one thread.
 */
final class DataCodewords {
  private static final int PAD = 129;
  private static final int DIGIT_PAIRS = 130;
  private static final int FNC1 = 232;
  private static final int UPPER_SHIFT = 235;
  private static final int MACRO_05 = 236;
  private static final int ECI = 241;
  private static final int UNLATCH = 254;
  private static final int ECI_UTF8 = 26;
  private static final int EDIFACT_UNLATCH = 31;

  /** In C40 and Text, Shift 2 and Upper Shift as two digits of base 40. */
  private static final int SHIFT_TO_UPPER = 40 + 30;

  private static final char GROUP_SEPARATOR = 0x1D;

  /** The characters of Shift 2 from value 0 on (annex C). */
  private static final String PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_";

  private byte[] words = new byte[SymbolSize.MAX_CODEWORDS];
  private int length;

  private char[] data = {};
  private int at;
  private int end;

  /** The mode of the last character. */
  private Mode mode = Mode.ASCII;

  /** Values that do not yet fill a group, as digits of base 40, or of base 64 in EDIFACT. */
  private int pending;

  private int pendingCount;

  /**
   * Decoders take the last two codewords of a symbol for ASCII, so no EDIFACT group starts there.
   */
  private int edifactEnd;

  byte[] words() {
    return words;
  }

  /**
   * Encodes a value, and returns the capacity that it needs. In GS1 data, GS stands for FNC1. Any
   * other value that is not ASCII becomes UTF-8.
   */
  int write(String value, boolean gs1) {
    length = 0;
    edifactEnd = 0;
    pending = 0;
    pendingCount = 0;
    mode = Mode.ASCII;
    load(value, gs1);
    while (at < end) {
      if (at + 1 < end
          && CharacterChecks.isDigit(data[at])
          && CharacterChecks.isDigit(data[at + 1])) {
        add(DIGIT_PAIRS + 10 * (data[at] - '0') + (data[at + 1] - '0'));
        at += 2;
        continue;
      }
      mode = LookAhead.best(data, at, end, Mode.ASCII);
      if (mode == Mode.ASCII || !canGoOn()) {
        mode = Mode.ASCII;
        addAscii(data[at++]);
        continue;
      }
      add(mode.latch);
      switch (mode) {
        case EDIFACT -> writeEdifact();
        case BASE256 -> writeBase256();
        default -> writeTriplets();
      }
      mode = at < end ? Mode.ASCII : mode;
    }
    // X12 needs an unlatch before two characters in ASCII.
    boolean oneMore = mode == Mode.X12 ? pendingCount == 2 : endsInTriplet() && pendingCount == 1;
    return Math.max(edifactEnd, length + pendingCount + (oneMore ? 1 : 0));
  }

  private void load(String value, boolean gs1) {
    byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
    at = 0;
    end = bytes.length;
    if (end > data.length) {
      data = new char[2 * end];
      // No character takes more than four codewords, even with a latch and an unlatch.
      words = new byte[Math.max(words.length, 4 * data.length + 2)];
    }
    for (int i = 0; i < end; i++) {
      data[i] = (char) (gs1 && bytes[i] == GROUP_SEPARATOR ? Mode.FNC1 : bytes[i] & 0xFF);
    }
    if (gs1) {
      add(FNC1);
    } else if (end != value.length()) {
      add(ECI);
      add(ECI_UTF8 + 1);
    } else if ((value.startsWith("[)>\03605\035") || value.startsWith("[)>\03606\035"))
        && value.endsWith("\036\004")) {
      // One codeword stands for the header and the trailer of ISO/IEC 15434 (clause 5.2.4.7).
      add(MACRO_05 + data[5] - '5');
      at = 7;
      end -= 2;
    }
  }

  /** Whether the mode can hold what comes next. X12 cannot be left within a triplet. */
  private boolean canGoOn() {
    if (mode == Mode.X12) {
      for (int i = at; i < Math.min(at + 3, end); i++) {
        if (!mode.hasBasic(data[i])) {
          return false;
        }
      }
    }
    return mode == Mode.C40 || mode == Mode.TEXT || mode.hasBasic(data[at]);
  }

  private boolean staysInMode() {
    return canGoOn() && LookAhead.best(data, at, end, mode) == mode;
  }

  private void writeTriplets() {
    do {
      addTripletValues(data[at++]);
    } while (at < end && (pendingCount != 0 || staysInMode()));
    if (at < end) {
      add(UNLATCH);
    }
  }

  /** Annex C, and table 4 for X12. */
  private void addTripletValues(int c) {
    if (mode.hasBasic(c)) {
      addValue(c >= 'A' ? 13 + (c & 31) : c >= '0' && c <= '9' ? 4 + c - '0' : "\r*> ".indexOf(c));
    } else if (c == Mode.FNC1) {
      addShifted(1, 27);
    } else if (c >= 128) {
      addShifted(1, 30);
      addTripletValues(c - 128);
    } else if (c < ' ') {
      addShifted(0, c);
    } else if (PUNCTUATION.indexOf(c) >= 0) {
      addShifted(1, PUNCTUATION.indexOf(c));
    } else {
      addShifted(2, c & 31);
    }
  }

  private void addShifted(int shift, int value) {
    addValue(shift);
    addValue(value);
  }

  private void addValue(int value) {
    pending = 40 * pending + value;
    if (++pendingCount == 3) {
      addTriplet(pending);
      pending = 0;
      pendingCount = 0;
    }
  }

  private void addTriplet(int digits) {
    add((digits + 1) >> 8);
    add(digits + 1);
  }

  private void writeEdifact() {
    do {
      pending = pending << 6 | (data[at++] & 63);
      if (++pendingCount == 4) {
        addEdifact(pending, 4);
        pending = 0;
        pendingCount = 0;
      }
    } while (at < end && (pendingCount == 3 ? staysInMode() : canGoOn()));
    if (at < end) {
      edifactEnd = length + 3;
      addEdifact(pending << 6 | EDIFACT_UNLATCH, pendingCount + 1);
      pending = 0;
      pendingCount = 0;
    }
  }

  /** Up to four values of six bits, with zeros to the end of the last codeword. */
  private void addEdifact(int values, int count) {
    int bits = values << (6 * (4 - count));
    for (int i = 0; i < Math.min(count, 3); i++) {
      add(bits >> (16 - 8 * i));
    }
  }

  private void writeBase256() {
    int from = at;
    do {
      at++;
    } while (at < end && staysInMode());
    int count = at - from;
    if (count >= 250) {
      addRandomized(count / 250 + 249);
    }
    addRandomized(count % 250);
    for (int i = from; i < at; i++) {
      addRandomized(data[i]);
    }
  }

  /** The 255-state algorithm of annex B. */
  private void addRandomized(int value) {
    add(value + 149 * (length + 1) % 255 + 1);
  }

  private void addAscii(int c) {
    if (!Mode.ASCII.hasBasic(c)) {
      add(UPPER_SHIFT);
    }
    add(c == Mode.FNC1 ? FNC1 : (c & 127) + 1);
  }

  private void add(int codeword) {
    words[length++] = (byte) codeword;
  }

  /**
   * Whether what is pending in C40 or Text is padded to a triplet. A single value goes to ASCII
   * instead, unless it is the end of an extended character.
   */
  private boolean endsInTriplet() {
    if ((mode != Mode.C40 && mode != Mode.TEXT) || pendingCount == 0) {
      return false;
    }
    return pendingCount == 2
        || (length >= 2
            && ((words[length - 2] & 0xFF) << 8 | (words[length - 1] & 0xFF)) % 1600
                == SHIFT_TO_UPPER + 1);
  }

  /** Ends the data, and pads it to the capacity of the symbol (clauses 5.2.3 to 5.2.8). */
  void finish(int capacity) {
    // These last characters are written in ASCII.
    int left = pendingCount;
    if (endsInTriplet()) {
      addTriplet(pendingCount == 2 ? 40 * pending : 1600 * pending + SHIFT_TO_UPPER);
      left = 0;
    }
    if (mode == Mode.EDIFACT && capacity - length > 2) {
      addEdifact(pending << 6 | EDIFACT_UNLATCH, pendingCount + 1);
      left = 0;
    } else if ((mode == Mode.C40 || mode == Mode.TEXT || mode == Mode.X12)
        && capacity - length > left) {
      add(UNLATCH);
    }
    for (int i = end - left; i < end; i++) {
      addAscii(data[i]);
    }
    if (length < capacity) {
      add(PAD);
    }
    while (length < capacity) {
      // The 253-state algorithm of annex B.
      add((PAD + 149 * (length + 1) % 253) % 254 + 1);
    }
  }
}
