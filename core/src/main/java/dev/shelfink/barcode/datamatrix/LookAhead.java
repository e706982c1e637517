package dev.shelfink.barcode.datamatrix;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the mode for the next characters, by adding up what they would cost in each until one is
 * clearly the cheapest (annex P, steps j to s). Counts are in twelfths of a codeword.
 */
final class LookAhead {
  private static final int WORD = 12;

  /** Six for each character, in the order in which {@link #best} reads them. */
  private static final int[] COSTS =
      IntStream.rangeClosed(0, Mode.FNC1)
          .flatMap(
              c ->
                  Stream.of(Mode.ASCII, Mode.C40, Mode.TEXT, Mode.X12, Mode.EDIFACT, Mode.BASE256)
                      .mapToInt(mode -> mode.cost(c)))
          .toArray();

  private LookAhead() {}

  static Mode best(char[] data, int from, int end, Mode current) {
    int ascii = start(Mode.ASCII, current);
    int c40 = start(Mode.C40, current);
    int text = start(Mode.TEXT, current);
    int x12 = start(Mode.X12, current);
    int edifact = start(Mode.EDIFACT, current);
    int base256 = start(Mode.BASE256, current);
    for (int at = from; at != end; at++) {
      int costs = data[at] * 6;
      base256 += COSTS[costs + 5];
      // Only digits share a codeword. The count is a multiple of half a codeword.
      ascii += COSTS[costs] + (COSTS[costs] < WORD ? 0 : (ascii & 2) * 3);
      c40 += COSTS[costs + 1];
      text += COSTS[costs + 2];
      x12 += COSTS[costs + 3];
      edifact += COSTS[costs + 4];
      Mode clear = at - from < 3 ? null : clearWinner(ascii, c40, text, x12, edifact, base256);
      if (clear != null) {
        return clear == Mode.C40 && c40 == x12 && separatorComesFirst(data, at, end)
            ? Mode.X12
            : clear;
      }
    }
    ascii = roundUp(ascii);
    c40 = roundUpThirds(Mode.C40, data, from, end, current);
    text = roundUpThirds(Mode.TEXT, data, from, end, current);
    x12 = roundUpThirds(Mode.X12, data, from, end, current);
    edifact = roundUp(edifact);
    base256 = roundUp(base256);
    Mode clear = end - from < 3 ? null : clearWinner(ascii, c40, text, x12, edifact, base256);
    return clear != null ? clear : cheapest(ascii, c40, text, x12, edifact, base256);
  }

  /** Step j: the cost of getting from the current mode into another. */
  private static int start(Mode mode, Mode current) {
    int unlatch = current == Mode.ASCII ? 0 : WORD;
    int latch = mode == Mode.ASCII ? 0 : mode == Mode.BASE256 ? WORD + WORD / 4 : WORD;
    return mode == current ? 0 : unlatch + latch;
  }

  /** Step r: the mode that leads by a codeword, if any. C40 wins a tie with X12. */
  private static @Nullable Mode clearWinner(
      int ascii, int c40, int text, int x12, int edifact, int base256) {
    int packed = Math.min(Math.min(c40, text), Math.min(x12, edifact));
    if (ascii + WORD <= Math.min(packed, base256)) {
      return Mode.ASCII;
    }
    if (base256 + WORD <= ascii || base256 + WORD < packed) {
      return Mode.BASE256;
    }
    int lead = packed + WORD;
    if (lead >= Math.min(ascii, base256)) {
      return null;
    }
    if (packed == c40 && lead < Math.min(text, edifact)) {
      return Mode.C40;
    }
    if (lead >= c40) {
      return null;
    }
    if (lead < Math.min(text, edifact)) {
      return Mode.X12;
    }
    return lead >= x12 ? null : lead < edifact ? Mode.TEXT : lead < text ? Mode.EDIFACT : null;
  }

  /** Step k, at the end of the data. */
  private static Mode cheapest(int ascii, int c40, int text, int x12, int edifact, int base256) {
    int least = Math.min(Math.min(Math.min(c40, text), Math.min(x12, edifact)), base256);
    if (ascii <= least) {
      return Mode.ASCII;
    }
    if (c40 == least || x12 == least) {
      return c40 == least ? Mode.C40 : Mode.X12;
    }
    return text == least ? Mode.TEXT : edifact == least ? Mode.EDIFACT : Mode.BASE256;
  }

  /** Step r 6 ii: whether an X12 separator comes, and after it a character that X12 lacks. */
  private static boolean separatorComesFirst(char[] data, int from, int end) {
    boolean separator = false;
    for (int at = from; at < end; at++) {
      if (!Mode.X12.hasBasic(data[at])) {
        return separator;
      }
      separator |= Mode.isX12Separator(data[at]);
    }
    return false;
  }

  private static int roundUp(int count) {
    return (count + WORD - 1) / WORD * WORD;
  }

  /**
   * Adds the thirds up as doubles, as OkapiBarcode does. A sum that should be whole can come out a
   * little above, and then counts as a codeword more.
   */
  private static int roundUpThirds(Mode mode, char[] data, int from, int end, Mode current) {
    double count = (double) start(mode, current) / WORD;
    for (int at = from; at < end; at++) {
      count += (double) mode.cost(data[at]) / WORD;
    }
    return (int) Math.ceil(count) * WORD;
  }
}
