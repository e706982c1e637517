package dev.shelfink.text.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.fonts.Fonts;
import dev.shelfink.panel.Orientation;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.bits.RamOrder;
import dev.shelfink.scene.box.Length;
import dev.shelfink.text.Shot;
import dev.shelfink.text.Tag;
import dev.shelfink.text.font.CharacterClasses;
import dev.shelfink.text.font.FallbackChain;
import dev.shelfink.text.font.FontLibrary;
import dev.shelfink.text.font.FontStrike;
import dev.shelfink.text.font.ShapedWord;
import dev.shelfink.text.shaping.ShapedParagraph;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The tables and caches change nothing but the speed. */
class TablePathTest {
  private static final String COMMON = " .,-/%()'\"€0123456789";

  @Property(tries = 600, seed = "11")
  void pairTablesPlaceGlyphsAsShapingTheWholeTextDoes(
      @ForAll("simpleTexts") String text,
      @ForAll boolean bold,
      @ForAll boolean condensed,
      @ForAll @IntRange(min = 8, max = 40) int em) {
    ShapedParagraph paragraph =
        Setting.load(text, condensed ? "condensed" : "sans", bold, em).paragraph;
    paragraph.set(em, 1 << 20);
    assertThat(paragraph.normalized.simple).isTrue();
    ShapedWord shaped = paragraph.fontAt(0).word(text, false);
    for (int i = 0, pen = 0; i < text.length(); pen += shaped.widths[i++]) {
      assertThat(paragraph.pens[i]).as("pen %d", i).isEqualTo(pen);
      assertThat(paragraph.glyph(i).sprite)
          .usingRecursiveComparison()
          .ignoringFields("masks")
          .isEqualTo(shaped.glyphs[i].sprite);
    }
  }

  @Provide
  Arbitrary<String> simpleTexts() {
    return Arbitraries.of(
            "AVTWYLPFKOJaeoyvwrfiltjäöüßéłżőș", "АГТУРЛДКаеоугтрлдёйї", "ΑΓΛΤΥΡαοτυλγάέή")
        .flatMap(
            letters ->
                Arbitraries.strings().withChars(letters + COMMON).ofMinLength(1).ofMaxLength(24));
  }

  @Test
  void simpleCharactersNeedNeitherNormalisingNorReordering() {
    StringBuilder all = new StringBuilder();
    IntStream.range(0, 0x10000)
        .filter(c -> CharacterClasses.slot((char) c) != 0)
        .forEach(all::appendCodePoint);
    assertThat(all).hasSize(CharacterClasses.SLOTS - 1);
    assertThat(Normalizer.isNormalized(all, Normalizer.Form.NFC)).isTrue();
    assertThat(Bidi.requiresBidi(all.toString().toCharArray(), 0, all.length())).isFalse();
    assertThat(all.toString()).doesNotContainPattern("[\\p{M}\\p{Cc}\\p{Cf}]");
  }

  @Test
  void bytesDoNotDependOnThreadsOrderOrWhatIsCached() {
    List<String> words =
        List.of("Äpfel", "WAVE", "1,5 l", "חלב", "حليب", "Молоко", "牛", "x\u0302", "₹");
    Random random = new Random(3);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      names.add(
          String.join(" ", random.ints(1 + i % 9, 0, words.size()).mapToObj(words::get).toList()));
    }
    Tag tag = new Tag(120, 40, 24).with(t -> t.minSize = Length.units(9));
    Renderer renderer = tag.text("{name}");
    Map<String, Frame> first = new ConcurrentHashMap<>();
    names.forEach(name -> first.put(name, renderer.render(Map.of("name", name))));

    FallbackChain chain = Fonts.of(List.of()).chain(List.of(), false, Setting.VIEW.order(), false);
    FontStrike before = chain.at(24);
    Collections.shuffle(names, random);
    names.parallelStream()
        .forEach(
            name -> {
              if (name.length() % 7 == 0) {
                chain.countBytes(Integer.MAX_VALUE);
              }
              assertThat(renderer.render(Map.of("name", name))).as(name).isEqualTo(first.get(name));
            });
    assertThat(chain.at(24)).isNotSameAs(before);
  }

  /** Clusters beyond what the atlases take are drawn one by one. */
  @Test
  void shapedTextIsTheSameFromAnAtlasAndGlyphByGlyph() {
    RamOrder order = new RamOrder(Orientation.UPRIGHT, 1, 200 / 8);
    FallbackChain chain = Fonts.of(List.of()).chain(List.of(), false, order, false);
    List<String> names =
        List.of("حليب 1,5 l طازج", "חָלָב (3%) טרי", "x\u0302\u0301\u0303 q\u0323\u0330");
    Renderer renderer = new Tag(200, 70, 19).text("{name}");
    chain.countBytes(Integer.MAX_VALUE);
    List<Frame> fromAtlas =
        names.stream().map(name -> renderer.render(Map.of("name", name))).toList();
    assertThat(chain.at(19).word("חָלָב", true).glyphs[0].strike).isSameAs(chain.at(19));
    chain.countBytes(Integer.MAX_VALUE);
    for (int i = 0; i < 1100; i++) {
      chain.at(19).word("" + (char) ('A' + i % 26) + (char) (0x300 + i / 26), false);
    }
    for (int i = 0; i < names.size(); i++) {
      assertThat(renderer.render(Map.of("name", names.get(i)))).isEqualTo(fromAtlas.get(i));
    }
    assertThat(chain.at(19).word("חָלָב", true).glyphs[0].strike).isNull();
  }

  @Test
  void everNewWordsDoNotPileUp() {
    FallbackChain chain =
        new FontLibrary(List.of()).chain(List.of(), false, Setting.VIEW.order(), false);
    FontStrike first = chain.at(12);
    for (int i = 0; i < 20_000; i++) {
      chain.at(12).word("א" + i, true);
    }
    assertThat(chain.at(12)).isNotSameAs(first);
  }

  @Test
  void aCaptionIsAsWideAndTallAsItSays() {
    Caption caption = new Caption(Fonts.of(List.of()), Setting.VIEW, 12);
    char[] digits = "0000".toCharArray();
    byte[] ram = Setting.FORMAT.blank();
    caption.draw(ram, digits, 0, 4, 2, 20, Brush.solid(Setting.FORMAT, 0));
    byte[] planes = Arrays.copyOf(ram, Setting.FORMAT.frameLength());
    Shot shot = new Shot(Frame.of(Panel.of("64x32:bw"), planes));
    assertThat(shot.columns()).hasSize(4);
    assertThat(shot.ink().top()).isEqualTo(20 - caption.digitHeight());
    assertThat(shot.ink().bottom()).isEqualTo(20);
    assertThat(caption.width(digits, 0, 4) - shot.ink().width()).isBetween(0, 3);
  }
}
