package dev.shelfink.raster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Area;
import dev.shelfink.geom.Bounds;
import dev.shelfink.geom.FillRule;
import dev.shelfink.geom.Path;
import dev.shelfink.geom.Pen;
import dev.shelfink.geom.Region;
import dev.shelfink.panel.InkSet;
import dev.shelfink.panel.Orientation;
import dev.shelfink.panel.PanelCatalog;
import dev.shelfink.panel.PanelSpec;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.bits.Bitmap;
import dev.shelfink.raster.fill.PolygonFiller;
import dev.shelfink.raster.glyph.GlyphAtlasCache;
import dev.shelfink.raster.glyph.GlyphRun;
import dev.shelfink.raster.glyph.Sprite;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Holds the rasterizer against {@link PlainCanvas} on every panel, rotation and mirroring. */
class RasterPropertiesTest {
  private static final List<RamFormat> SMALL =
      Stream.of(InkSet.values()).map(inks -> RamFormat.of(75, 21, inks)).toList();

  private interface Drawing {
    /** Draws something random, and returns which pixels of the viewport it should cover. */
    BiPredicate<Integer, Integer> draw(byte[] ram, Viewport view, Brush brush, Random random);
  }

  @Property(seed = "1", tries = 1, shrinking = ShrinkingMode.OFF)
  void everyPanelMatchesTheReference(@ForAll long seed) {
    List<RamFormat> formats =
        PanelCatalog.all().stream().map(PanelSpec::format).distinct().toList();
    compare(
        formats,
        seed,
        RasterPropertiesTest::rectangle,
        RasterPropertiesTest::sprite,
        RasterPropertiesTest::fill,
        RasterPropertiesTest::stroke);
  }

  @Property(seed = "2", tries = 25, shrinking = ShrinkingMode.OFF)
  void rectanglesAndSpritesMatchTheReference(@ForAll long seed) {
    compare(
        SMALL,
        seed,
        RasterPropertiesTest::rectangle,
        RasterPropertiesTest::sprite,
        RasterPropertiesTest::sprite);
  }

  @Property(seed = "3", tries = 25, shrinking = ShrinkingMode.OFF)
  void fillsAndStrokesMatchTheReference(@ForAll long seed) {
    compare(
        SMALL,
        seed,
        RasterPropertiesTest::fill,
        RasterPropertiesTest::stroke,
        RasterPropertiesTest::fill);
  }

  @Property(seed = "5", tries = 25, shrinking = ShrinkingMode.OFF)
  void runsMatchTheReference(@ForAll long seed) {
    Random random = new Random(seed);
    for (InkSet inks : InkSet.values()) {
      for (int way = 0; way < 8; way++) {
        RamFormat format = RamFormat.of(List.of(128, 400, 122).get(random.nextInt(3)), 128, inks);
        Orientation turn = Orientation.turned(way % 4 * 90);
        Viewport view = Viewport.of(format, way < 4 ? turn : turn.mirrored());
        int ascent = 4 + random.nextInt(40);
        int descent = random.nextInt(6);
        int ink = random.nextInt(2) * (inks.count() == 2 ? 0 : 2);
        // At an edge of the tag, the blank end of a glyph's blocks lies beyond the frame.
        int baseline = List.of(ascent, 60, view.height() - descent).get(random.nextInt(3));

        // Away from the first rows of RAM, glyphs may jut out of the ascent and descent.
        int jutting =
            baseline == 60 && view.order().orientation().swap() ? random.nextInt(ascent) : 0;

        // Glyphs of any width, which overlap their neighbours and reach left of their pens.
        Bitmap[] glyphs = new Bitmap[300];
        Arrays.setAll(glyphs, i -> noise(random, 1 + random.nextInt(22), ascent + descent));
        GlyphAtlasCache atlases =
            new GlyphAtlasCache(
                view.order(),
                ascent - jutting,
                descent - jutting / 8,
                i -> new Sprite(glyphs[i], -(i % 3), -ascent, view.order()));
        PlainCanvas plain = new PlainCanvas(format, way % 4 * 90, way >= 4);
        int margin = jutting == 0 ? 0 : GlyphAtlasCache.LEAD;
        int pen = random.nextBoolean() ? 2 + margin : view.width() - 88 - margin;
        GlyphRun run = new GlyphRun();
        for (int i = 0; i < 7; i++) {
          run.numbers[i] = (char) random.nextInt(glyphs.length);
          Bitmap glyph = glyphs[run.numbers[i]];
          run.pens[i + 1] = run.pens[i] + random.nextInt(12);
          Bounds box =
              Bounds.of(
                  pen + run.pens[i] - run.numbers[i] % 3,
                  baseline - ascent,
                  glyph.width(),
                  glyph.height());
          plain.paint(box, 0, glyph::get, (x, y) -> ink);
        }
        byte[] ram = format.blank();
        Brush brush = Brush.solid(format, ink);
        assertThat(
                view.takesRuns(
                    new Bounds(pen - 2, baseline - ascent, pen + 88, baseline + descent), brush))
            .isTrue();
        view.draw(ram, atlases, run.select(0, 7), pen, baseline, brush);
        assertThat(Arrays.copyOf(ram, format.frameLength())).isEqualTo(plain.pack());
      }
    }
  }

  @Property(seed = "4", tries = 1, shrinking = ShrinkingMode.OFF)
  void aShapeOfManyBandsMatchesTheReference(@ForAll long seed) {
    RamFormat format = RamFormat.of(700, 300, InkSet.BW);
    Region star =
        Region.filled(polygon(new Random(seed), 700, 300), Affine.IDENTITY, FillRule.NON_ZERO);
    byte[] ram = format.blank();
    new PolygonFiller()
        .fill(ram, Viewport.of(format, Orientation.UPRIGHT), star, Brush.solid(format, 0));
    PlainCanvas plain = new PlainCanvas(format, 0, false);
    plain.paint(
        Bounds.of(0, 0, 700, 300), 0, (x, y) -> PlainCanvas.covers(star, x, y), (x, y) -> 0);
    assertThat(Arrays.copyOf(ram, format.frameLength())).isEqualTo(plain.pack());
  }

  private static void compare(List<RamFormat> formats, long seed, Drawing... drawings) {
    Random random = new Random(seed);
    for (RamFormat format : formats) {
      for (int way = 0; way < 8; way++) {
        int rotation = way % 4 * 90;
        Orientation orientation =
            way < 4 ? Orientation.turned(rotation) : Orientation.turned(rotation).mirrored();
        Viewport tag = Viewport.of(format, orientation);
        PlainCanvas plain = new PlainCanvas(format, rotation, way >= 4);
        byte[] ram = format.blank();
        for (Drawing drawing : drawings) {
          int width = 1 + random.nextInt(Math.min(140, tag.width() + 20));
          int height = 1 + random.nextInt(Math.min(80, tag.height() + 20));
          Bounds box =
              Bounds.of(
                  random.nextInt(tag.width()) - width / 2,
                  random.nextInt(tag.height()) - height / 2,
                  width,
                  height);
          int turn = random.nextInt(4) * 90;
          boolean solid = random.nextInt(4) > 0;
          int[] cells = random.ints(64, solid ? 0 : Brush.CLEAR, format.inks().count()).toArray();
          Brush brush =
              solid ? Brush.solid(format, cells[0]) : Brush.pattern(format, orientation, cells);
          var covers = drawing.draw(ram, tag.box(box).turned(turn), brush, random);
          plain.paint(box, turn, covers, (x, y) -> cells[solid ? 0 : y % 8 * 8 + x % 8]);
        }
        assertThat(Arrays.mismatch(Arrays.copyOf(ram, format.frameLength()), plain.pack()))
            .as("first wrong byte of %s, way %d", format, way)
            .isEqualTo(-1);
        assertThat(Arrays.copyOfRange(ram, format.frameLength(), ram.length)).containsOnly(0);
      }
    }
  }

  private static BiPredicate<Integer, Integer> rectangle(
      byte[] ram, Viewport view, Brush brush, Random random) {
    Bounds area =
        Bounds.of(
            random.nextInt(view.width() + 20) - 20,
            random.nextInt(view.height() + 20) - 20,
            random.nextInt(150),
            random.nextInt(90));
    view.fill(ram, area.left(), area.top(), area.width(), area.height(), brush);
    return (x, y) -> x >= area.left() && x < area.right() && y >= area.top() && y < area.bottom();
  }

  private static BiPredicate<Integer, Integer> sprite(
      byte[] ram, Viewport view, Brush brush, Random random) {
    int most = random.nextBoolean() ? 14 : 130;
    Bitmap bitmap = noise(random, 1 + random.nextInt(most), 1 + random.nextInt(most));
    int left = random.nextInt(view.width()) - bitmap.width() / 2;
    int top = random.nextInt(view.height()) - bitmap.height() / 2;
    PositionedGlyphs.Place place =
        new PositionedGlyphs.Place(new Sprite(bitmap, 2, -9, view.order()), left - 2, top + 9);
    if (random.nextBoolean()) {
      view.draw(ram, place.sprite(), place.x(), place.y(), brush);
    } else {
      new PositionedGlyphs(view, List.of(place)).paint(ram, 0, brush);
    }
    return (x, y) ->
        x >= left
            && y >= top
            && x < left + bitmap.width()
            && y < top + bitmap.height()
            && bitmap.get(x - left, y - top);
  }

  private static Bitmap noise(Random random, int width, int height) {
    Bitmap bitmap = new Bitmap(width, height);
    for (int i = width * height; i > 0; i--) {
      bitmap.set(random.nextInt(width), random.nextInt(height));
    }
    return bitmap;
  }

  private static BiPredicate<Integer, Integer> fill(
      byte[] ram, Viewport view, Brush brush, Random random) {
    FillRule rule = random.nextBoolean() ? FillRule.EVEN_ODD : FillRule.NON_ZERO;
    return region(ram, view, brush, Region.filled(path(random, view), Affine.IDENTITY, rule));
  }

  private static BiPredicate<Integer, Integer> stroke(
      byte[] ram, Viewport view, Brush brush, Random random) {
    Pen pen =
        new Pen(
            0.5 + random.nextInt(10) / 2.0,
            List.of(Pen.Cap.values()).get(random.nextInt(3)),
            List.of(Pen.Join.values()).get(random.nextInt(4)),
            4,
            random.nextBoolean() ? List.of() : List.of(17.0, 9.0),
            3);
    return region(
        ram,
        view,
        brush,
        Region.stroked(path(random, view), Affine.IDENTITY, pen, view.width(), view.height()));
  }

  private static BiPredicate<Integer, Integer> region(
      byte[] ram, Viewport view, Brush brush, Region region) {
    new PolygonFiller().fill(ram, view, region, brush);
    return (x, y) -> PlainCanvas.covers(region, x, y);
  }

  private static Path path(Random random, Viewport view) {
    int w = view.width();
    int h = view.height();
    return switch (random.nextInt(6)) {
      case 0 ->
          Path.ellipse(
              at(random, w), at(random, h), 1 + random.nextInt(30), 1 + random.nextInt(30));
      case 1 -> Path.rectangle(new Area(at(random, w), at(random, h), w / 2.0, h / 2.0), 5, 3);
      case 2 ->
          new Path.Builder()
              .moveTo(at(random, w), at(random, h))
              .cubicTo(
                  at(random, w),
                  at(random, h),
                  at(random, w),
                  at(random, h),
                  at(random, w),
                  at(random, h))
              .build();
      default -> polygon(random, w, h);
    };
  }

  private static Path polygon(Random random, int width, int height) {
    Path.Builder path = new Path.Builder().moveTo(at(random, width), at(random, height));
    for (int i = 2 + random.nextInt(6); i > 0; i--) {
      path.lineTo(at(random, width), at(random, height));
    }
    return path.close().build();
  }

  /** Mostly on half pixels, where edges pass exactly through centres; sometimes off the box. */
  private static double at(Random random, int side) {
    return (random.nextInt(2 * side + 40) - 20) / 2.0
        + (random.nextInt(4) == 0 ? random.nextDouble() : 0);
  }
}
