package dev.shelfink.text.price;

import dev.shelfink.Diagnostic;
import dev.shelfink.geom.Bounds;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.text.font.Glyph;
import dev.shelfink.text.layout.TextDiagnostics;
import dev.shelfink.text.price.PriceLayout.Cell;
import java.util.ArrayList;
import java.util.List;

/** What keeps a price that fits its box from being read, whatever its digits and its background. */
final class PriceLegibility {
  private PriceLegibility() {}

  /** Whether a fill paints nothing, or a pattern of less than a quarter of the pixels. */
  static boolean isFaint(Colour fill) {
    return fill.argb() >>> 24 < (fill.dither() ? 63 : 128);
  }

  /** Whether a fault rejects the row. A sign that no font has leaves the figure legible. */
  static boolean isFatal(Diagnostic fault) {
    return !fault.code().equals("missing-glyph");
  }

  static Diagnostic[] faults(PriceLayout form, boolean faint, TextDiagnostics textDiagnostics) {
    List<Diagnostic> faults = new ArrayList<>();
    StringBuilder missing = new StringBuilder();
    for (Cell cell : form.cells) {
      for (Glyph glyph : cell.glyphs()) {
        missing.append(glyph.missing == null ? "" : glyph.missing);
      }
    }
    if (!missing.isEmpty()) {
      faults.add(textDiagnostics.missingGlyphs(missing.toString()));
    }
    if (faint) {
      faults.add(textDiagnostics.faint());
    }
    if (form.em < TextDiagnostics.MIN_AMOUNT_EM) {
      faults.add(textDiagnostics.tooSmall(form.em));
    } else if (collides(form.cells)) {
      faults.add(textDiagnostics.collision());
    }
    return faults.toArray(new Diagnostic[0]);
  }

  /** Whether a part has been moved onto a digit. Corners may touch, as in a tight design. */
  private static boolean collides(List<Cell> cells) {
    for (int i = 0; i < cells.size(); i++) {
      for (int j = 0; j < cells.size(); j++) {
        Bounds digit = cells.get(i).ink();
        Bounds other = cells.get(j).ink();
        if (i != j && cells.get(i).glyphs().length > 1 && digit.overlaps(other)) {
          Bounds both = digit.intersection(other);
          if (2 * both.width() > Math.min(digit.width(), other.width())
              && 3 * both.height() > Math.min(digit.height(), other.height())) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
