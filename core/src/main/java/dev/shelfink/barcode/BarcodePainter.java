package dev.shelfink.barcode;

import dev.shelfink.barcode.symbol.CharacterChecks;
import dev.shelfink.barcode.symbol.Symbol;
import dev.shelfink.barcode.symbol.SymbolBox;
import dev.shelfink.barcode.symbol.UndrawableException;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;

/**
 * Paints a row's barcode. One that cannot be drawn is a warning and does not reject the row, since
 * a stale price is worse than a missing code.
 */
record BarcodePainter(Binder.TextSource source, Symbol symbol, SymbolBox room, boolean isFixed)
    implements Painter {
  private static final int MAX_QUOTED = 60;

  @Override
  public void paint(RenderContext context) {
    TextBuffer value = context.text();
    if (!source.append(context.row(), value) || isBlank(value)) {
      return;
    }
    try {
      symbol.paint(context, value);
    } catch (UndrawableException e) {
      String cause = quote(value.toString()) + " " + e.getMessage();
      context.row().warn(room.origin().problem(e.code(), cause + ". The barcode is left out."));
    }
  }

  @Override
  public boolean mayChange(int plane) {
    return room.black().writes(plane) || room.white().writes(plane);
  }

  private static boolean isBlank(TextBuffer value) {
    for (int i = 0; i < value.length(); i++) {
      if (!CharacterChecks.isSpace(value.chars()[i])) {
        return false;
      }
    }
    return true;
  }

  private static String quote(String value) {
    StringBuilder out = new StringBuilder("\"");
    value
        .codePoints()
        .limit(MAX_QUOTED)
        .forEach(c -> out.appendCodePoint(CharacterChecks.isPrintable(c) ? c : ' '));
    boolean cut = value.codePointCount(0, value.length()) > MAX_QUOTED;
    return out.append(cut ? "...\"" : "\"").toString();
  }
}
