package dev.shelfink.barcode;

import dev.shelfink.expr.Binder;
import dev.shelfink.expr.TextBuffer;
import dev.shelfink.paint.Job;
import dev.shelfink.paint.Painter;

/**
 * Paints a row's barcode. One that cannot be drawn is a warning and does not reject the row, since
 * a stale price is worse than a missing code.
 */
record BarcodePainter(
    Binder.TextSource source, Symbol symbol, Room room, String label, boolean isFixed)
    implements Painter {
  private static final int LONGEST_QUOTE = 60;

  @Override
  public void paint(Job job) {
    TextBuffer value = job.text();
    if (!source.append(job.row(), value) || isBlank(value)) {
      return;
    }
    try {
      symbol.paint(job, value);
    } catch (Undrawable e) {
      String cause = quote(value.toString()) + " " + e.getMessage();
      job.row().warn(e.code(), label + ": " + cause + ". The barcode is left out.");
    }
  }

  @Override
  public boolean mayChange(int plane) {
    return room.black().writes(plane) || room.white().writes(plane);
  }

  private static boolean isBlank(TextBuffer value) {
    for (int i = 0; i < value.length(); i++) {
      if (!Characters.isSpace(value.chars()[i])) {
        return false;
      }
    }
    return true;
  }

  private static String quote(String value) {
    StringBuilder out = new StringBuilder("\"");
    value
        .codePoints()
        .limit(LONGEST_QUOTE)
        .forEach(c -> out.appendCodePoint(Characters.isPrintable(c) ? c : ' '));
    boolean cut = value.codePointCount(0, value.length()) > LONGEST_QUOTE;
    return out.append(cut ? "...\"" : "\"").toString();
  }
}
