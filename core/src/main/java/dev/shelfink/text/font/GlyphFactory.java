package dev.shelfink.text.font;

import dev.shelfink.geom.Area;
import dev.shelfink.geom.Path;
import dev.shelfink.raster.bits.Bitmap;
import dev.shelfink.text.font.Typeface.Shaped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Makes the glyphs of one font: from its faces, or as a box where they fail. Thread-safe. */
public final class GlyphFactory {
  /** Below this em, widening the strokes of an ideograph would close its counters. */
  private static final int MIN_BOLD_IDEOGRAPH = 20;

  /**
   * An atlas copies its index whenever it grows, so it takes only this many clusters. That is
   * enough for an alphabet with its forms and marks.
   */
  private static final int MAX_NUMBERED = 1024;

  private record Cluster(Typeface face, List<Shaped> parts, String text) {}

  final int em;

  private final FallbackChain chain;
  private final Map<Cluster, Glyph> clusters = new ConcurrentHashMap<>();

  private final FontStrike strike;

  /** The clusters in the atlases, which are numbered on from the last slot. */
  private final List<Glyph> numbered = new ArrayList<>();

  GlyphFactory(FallbackChain chain, FontStrike strike) {
    this.chain = chain;
    this.strike = strike;
    em = strike.em;
  }

  synchronized Glyph numbered(int number) {
    return numbered.get(number - CharacterClasses.SLOTS);
  }

  /** The glyph that a character has on its own. */
  Glyph single(char c) {
    String text = String.valueOf(c);
    Typeface face = chain.faceFor(text);
    GlyphImage image = face == null ? null : image(face, face.glyph(c), c);
    return image == null ? box(text) : glyph(image, CharacterClasses.slot(c), null);
  }

  /** The shaped glyphs of one cluster as one, so that words share it. */
  Glyph cluster(Typeface face, List<Shaped> shaped, String text) {
    List<Shaped> parts = new ArrayList<>();
    for (Shaped part : shaped) {
      // Kerning of the whole cluster is applied by ShapedWord.
      double kerning = parts.size() == shaped.size() - 1 ? 0 : part.kerning();
      double dx = shaped.size() == 1 ? 0 : part.dx();
      parts.add(new Shaped(part.glyph(), 0, part.advances(), kerning, dx, part.dy()));
    }
    return clusters.computeIfAbsent(new Cluster(face, parts, text), this::compose);
  }

  /** The visible stand-in for characters that no font has. */
  Glyph box(String missing) {
    int height = Math.max(3, LineMetrics.capHeight(em));
    int width = Math.max(3, em * 9 / 16);
    int line = Math.max(1, em / 16);
    int margin = Math.max(1, em / 12);
    if (chain.outlines) {
      List<Path> sides = new ArrayList<>();
      for (int far = 0; far <= 1; far++) {
        sides.add(bar(margin + far * (width - line), -height, line, height));
        sides.add(bar(margin, -line - far * (height - line), width, line));
      }
      return glyph(GlyphImage.of(sides, width + 2 * margin), -1, missing);
    }
    Bitmap frame = new Bitmap(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (x < line || y < line || x >= width - line || y >= height - line) {
          frame.set(x, y);
        }
      }
    }
    return glyph(GlyphImage.of(frame, margin, -height, width + 2 * margin), -1, missing);
  }

  public static Path bar(double x, double y, double width, double height) {
    return Path.rectangle(new Area(x, y, width, height), 0, 0);
  }

  private Glyph compose(Cluster cluster) {
    GlyphImage whole = GlyphImage.NONE;
    String missing = null;
    for (Shaped part : cluster.parts()) {
      GlyphImage image = image(cluster.face(), part.glyph(), cluster.text().codePointAt(0));
      if (image == null) {
        String lacking = FallbackChain.lacking(cluster.face(), cluster.text());
        missing = lacking.isEmpty() ? cluster.text() : lacking;
        image = box(missing).image;
      }
      int pen = whole.advance();
      int advance = part.advances() ? image.advance() + pixels(part.kerning()) : 0;
      boolean isSingleGlyph = cluster.parts().size() == 1 && part.dy() == 0 && part.advances();
      whole =
          isSingleGlyph
              ? image
              : whole.plus(image, pen + pixels(part.dx()), pixels(part.dy()), pen + advance);
    }
    chain.countBytes(300 + 60 * cluster.parts().size()); // The key, and its entry in the map.
    synchronized (this) {
      if (numbered.size() == MAX_NUMBERED) {
        return glyph(whole, -1, missing);
      }
      Glyph glyph = glyph(whole, CharacterClasses.SLOTS + numbered.size(), missing);
      numbered.add(glyph);
      return glyph;
    }
  }

  private @Nullable GlyphImage image(Typeface face, int glyph, int base) {
    GlyphImage image =
        glyph == 0 ? null : chain.outlines ? face.outlines(glyph, em) : face.pixels(glyph, em);
    boolean widen =
        chain.bold
            && !face.isBold()
            && (em >= MIN_BOLD_IDEOGRAPH || !CharacterClasses.standsAlone(base));
    return image != null && widen ? image.emboldened(Math.max(1, em / 24)) : image;
  }

  private int pixels(double ems) {
    return (int) Math.round(ems * em);
  }

  private Glyph glyph(GlyphImage image, int number, @Nullable String missing) {
    Glyph glyph = new Glyph(chain.effect.apply(image, em), chain.order, strike, number, missing);
    chain.countBytes(glyph.sizeInBytes());
    return glyph;
  }
}
