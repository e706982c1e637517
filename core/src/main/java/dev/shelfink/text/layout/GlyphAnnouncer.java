package dev.shelfink.text.layout;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.geom.Bounds;
import dev.shelfink.geom.Region;
import dev.shelfink.paint.GlyphRole;
import dev.shelfink.paint.OcclusionChecks;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.raster.bits.Bitmap;
import dev.shelfink.raster.glyph.Sprite;
import dev.shelfink.support.ScratchKey;
import dev.shelfink.text.font.FontStrike;
import dev.shelfink.text.shaping.NormalizedText;
import dev.shelfink.text.shaping.ShapedParagraph;
import java.util.List;

/**
 * Tells the {@link OcclusionChecks} of the glyphs that a text is about to draw.
 *
 * @param money whether the text shows an amount, in which case all its figures count as one
 */
record GlyphAnnouncer(Viewport view, Origin origin, boolean money) {
  private static final ScratchKey<byte[][]> SPARE_RAM = new ScratchKey<>(() -> new byte[1][0]);

  /** Announces characters of one style, whose pens count from {@code originX}. */
  void announce(
      RenderContext context,
      ShapedParagraph paragraph,
      int start,
      int end,
      FontStrike font,
      int originX,
      int baseline,
      Brush brush) {
    OcclusionChecks checks = context.occlusionChecks();
    if (!paragraph.isBlank(start, end)) {
      int left = paragraph.pieceLeft(start, end);
      int width = paragraph.pieceRight(start, end) - left;
      int height = (font.em + 1) / 2;
      checks.line(context, view, originX + left, baseline - height, width, height, brush, origin);
    }
    for (int i = start; i < end && (money || checks.isOn()); i++) {
      Sprite sprite = paragraph.glyph(i, font).sprite;
      GlyphRole role = role(paragraph.normalized, i);
      checks.glyph(
          context, view, sprite, originX + paragraph.pens[i], baseline, brush, role, origin);
    }
  }

  /** Announces one character that is drawn from outlines, by filling them on spare RAM first. */
  void announce(
      RenderContext context, NormalizedText text, int index, List<Region> outlines, Brush brush) {
    GlyphRole role = role(text, index);
    if (role == GlyphRole.LETTER && !context.occlusionChecks().isOn()) {
      return;
    }
    Bounds box = outlines.stream().map(Region::bounds).reduce(Bounds.EMPTY, Bounds::union);
    box = box.intersection(view.visible());
    RamFormat format = view.format();
    byte[][] spare = context.scratch(SPARE_RAM);
    if (spare[0].length < format.frameLength() + RamFormat.SLACK) {
      spare[0] = format.blank();
    }
    byte[] ram = spare[0];
    Brush white = Brush.solid(format, RamFormat.WHITE);
    view.fill(ram, box.left(), box.top(), box.width(), box.height(), white);
    for (Region outline : outlines) {
      context.scanline().fill(ram, view, outline, Brush.solid(format, RamFormat.BLACK));
    }
    Bitmap bitmap = new Bitmap(box.width(), box.height());
    for (int y = box.top(); y < box.bottom(); y++) {
      for (int x = box.left(); x < box.right(); x++) {
        int column = Math.min(view.ramX(x, y), view.ramX(x + 1, y + 1));
        int row = Math.min(view.ramY(x, y), view.ramY(x + 1, y + 1));
        if (format.inkAt(ram, column, row) == RamFormat.BLACK) {
          bitmap.set(x - box.left(), y - box.top());
        }
      }
    }
    Sprite sprite = new Sprite(bitmap, 0, 0, view.order());
    context
        .occlusionChecks()
        .glyph(context, view, sprite, box.left(), box.top(), brush, role, origin);
  }

  private GlyphRole role(NormalizedText text, int index) {
    char[] chars = text.chars();
    char c = chars[index];
    if (!money) {
      return GlyphRole.LETTER;
    } else if (Character.isDigit(c)) {
      return GlyphRole.DIGIT;
    } else if (Character.getType(c) == Character.CURRENCY_SYMBOL) {
      return GlyphRole.SIGN;
    }
    boolean beforeDigit = index + 1 < text.length() && Character.isDigit(chars[index + 1]);
    return beforeDigit && ".,\u066B-\u2212".indexOf(c) >= 0 ? GlyphRole.POINT : GlyphRole.LETTER;
  }
}
