package dev.shelfink.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Frame;
import dev.shelfink.Renderer;
import dev.shelfink.fonts.FontSamples;
import dev.shelfink.fonts.Fonts;
import dev.shelfink.panel.Orientation;
import dev.shelfink.raster.bits.RamOrder;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.box.Length;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.scene.style.FontFile;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/**
 * The fast paths for solid backgrounds and simple text change no pixel. The reference takes none of
 * them: its ink is a pattern, though of one colour, and its glyph cache is new, so that it meets
 * each pair of letters for the first time.
 */
class FastPathsTest {
  private static final List<Colour> INKS = List.of(Colour.BLACK, Colour.WHITE, Colour.ACCENT);
  private static final AtomicInteger FALLBACKS = new AtomicInteger();
  private static final String[] WORDS =
      "Toast WAVE Müsli Öl fjord j f. (1,5 l) 45 % Käse-Mix Żółć Сыр € 12,99/kg m___m \"Ay\" Ǻ ĵ ‰"
          .split(" ", -1);

  @Test
  void theReferenceHasAGlyphCacheOfItsOwn() {
    RamOrder order = new RamOrder(Orientation.turned(0), 1, 16);
    Function<List<FontFile>, Object> cache =
        fonts -> Fonts.of(fonts).chain(List.of(), false, order, false);
    List<FontFile> one = List.of(newFallback());
    assertThat(cache.apply(one))
        .isSameAs(cache.apply(one))
        .isNotSameAs(cache.apply(List.of(newFallback())))
        .isNotSameAs(cache.apply(List.of()));
  }

  @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
  void textIsTheSameEitherWay(@ForAll long seed) {
    Random random = new Random(seed);
    Tag tag = tag(random);
    StringBuilder name = new StringBuilder(WORDS[random.nextInt(WORDS.length)]);
    for (int words = random.nextInt(5); words > 0; words--) {
      name.append(' ').append(WORDS[random.nextInt(WORDS.length)]);
    }
    Map<String, String> row = Map.of("name", name + (random.nextInt(9) == 0 ? " " : ""));
    Renderer quick = tag.text("{name}");
    quick.render(row);
    Frame actual = quick.render(row);
    Frame expected = patterned(tag).text("{name}").render(row);

    assertThat(actual).as("%s", row).isEqualTo(expected);
    assertThat(actual.warnings()).isEqualTo(expected.warnings());
  }

  @Property(seed = "2", tries = 100, shrinking = ShrinkingMode.OFF)
  void aPriceIsTheSameEitherWay(@ForAll long seed) {
    Random random = new Random(seed);
    Tag tag = tag(random).with(t -> t.raised = random.nextBoolean());
    tag.size *= 2;
    Map<String, String> row = Map.of("price", random.nextInt(120) + "." + random.nextInt(100));

    assertThat(tag.price().render(row)).isEqualTo(patterned(tag).price().render(row));
  }

  private static Tag tag(Random random) {
    Tag tag =
        random.nextBoolean()
            ? new Tag(random.nextBoolean() ? 400 : 128, 128, 8 + random.nextInt(24))
            : new Tag(70 + random.nextInt(200), 14 + random.nextInt(50), 8 + random.nextInt(16));
    int ink = random.nextInt(3);
    tag.fill = INKS.get(ink);
    tag.ground = INKS.get((ink + 1 + random.nextInt(2)) % 3);
    tag.inks = List.of("bwr", "bwr", "bwry", "bwrybg").get(random.nextInt(4));
    tag.rotation = random.nextBoolean() ? 90 : 90 * random.nextInt(4);
    tag.bold = random.nextBoolean();
    tag.font = random.nextInt(4) == 0 ? "condensed" : "sans";
    tag.align = List.of(Align.values()).get(random.nextInt(3));
    tag.valign = List.of(Align.values()).get(random.nextInt(3));
    tag.lines = random.nextInt(3);
    tag.minSize = random.nextBoolean() ? Length.units(8) : null;
    return tag;
  }

  private static Tag patterned(Tag tag) {
    tag.fonts = List.of(newFallback());
    return tag.with(t -> t.fill = new Colour(t.fill.argb(), t.fill.accent(), true));
  }

  /** Glyphs are cached for each chain of fonts, so a fallback that is new makes the cache cold. */
  private static FontFile newFallback() {
    byte[] bytes = (FontSamples.BDF + FALLBACKS.incrementAndGet()).getBytes(UTF_8);
    return new FontFile(null, new FontFile.InMemory("new.bdf", bytes), null, 0, true, Tag.PLACE);
  }
}
