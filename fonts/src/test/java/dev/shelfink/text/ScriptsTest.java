package dev.shelfink.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.geom.Bounds;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of the characters that product lists hold. */
class ScriptsTest {
  private final Tag tag = new Tag(400, 30, 20);

  @ParameterizedTest
  @ValueSource(strings = {"Süßrahmbutter", "Crème brûlée", "Tiếng Việt", "Йогурт", "Γάλα"})
  void composedAndDecomposedTextGiveTheSamePixels(String text) {
    String decomposed = Normalizer.normalize(text, Normalizer.Form.NFD);
    assertThat(decomposed).isNotEqualTo(text);
    assertThat(tag.name(decomposed).frame()).isEqualTo(tag.name(text).frame());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sans", "condensed"})
  void theBundledFontsHaveFiveScriptsAndTheSignsOfMoney(String font) {
    for (boolean bold : new boolean[] {false, true}) {
      tag.font = font;
      tag.bold = bold;
      for (String text : List.of("Żółć 4,99 zł", "€£¥₹₽₺₪", "Молоко Їжак", "Γάλα", "חלב", "حليب")) {
        Shot shot = tag.name(text);
        assertThat(shot.codes()).as(text).isEmpty();
        assertThat(shot.blots()).as(text).isGreaterThanOrEqualTo(3);
      }
    }
  }

  @Test
  void noBreakSpacesAreDrawnAsSpaces() {
    assertThat(tag.name("4\u00A0€").picture()).isEqualTo(tag.name("4 €").picture());
    Shot narrow = tag.name("4\u202F€");
    assertThat(narrow.codes()).isEmpty();
    assertThat(narrow.ink().width())
        .isStrictlyBetween(tag.name("4€").ink().width(), tag.name("4 €").ink().width());
  }

  @Test
  void hebrewRunsFromTheRightAndItsFiguresFromTheLeft() {
    List<String> seen = List.of("1", "L", "3", "%", "ב", "ל", "ח");
    Shot shot = tag.name("חלב 3% 1L");
    assertThat(shot.glyphs()).isEqualTo(seen.stream().map(c -> tag.name(c).picture()).toList());
    assertThat(shot.ink().right()).isGreaterThan(395);
  }

  @Test
  void aDirectionOverrideDoesNotReverseAFigure() {
    assertThat(tag.name("a \u202E 12,95").glyphs()).isEqualTo(tag.name("a 12,95").glyphs());
  }

  @Test
  void swissThousandsKeepTheirOrderAfterHebrew() {
    assertThat(tag.name("ח 1’295.40").glyphs())
        .startsWith(tag.name("1’295.40").glyphs().toArray(new String[0]));
  }

  @Test
  void bracketsInHebrewAreMirrored() {
    List<String> glyphs = tag.name("(חח)").glyphs();
    assertThat(glyphs.get(0)).isEqualTo(tag.name("(").picture());
    assertThat(glyphs.get(3)).isEqualTo(tag.name(")").picture());
  }

  @Test
  void arabicLettersJoinAtEverySize() {
    for (int size = 9; size <= 40; size++) {
      Tag own = new Tag(200, 60, size);
      // "Series": five letters with no dots, which all join.
      assertThat(own.name("مسلسل").blots()).as("size " + size).isEqualTo(1);
      assertThat(own.with(t -> t.bold = true).name("مسلسل").blots())
          .as("bold " + size)
          .isEqualTo(1);
    }
    assertThat(tag.with(t -> t.font = "condensed").name("ملعمل").blots()).isEqualTo(1);
    assertThat(tag.name("س\u200Cم").blots()).isEqualTo(2);
  }

  @Test
  void aMarkWithNoComposedFormSitsOverItsLetter() {
    Shot marked = tag.name("x\u0302");
    assertThat(marked.columns()).hasSize(1);
    assertThat(marked.lines()).hasSize(2);
  }

  @Test
  void charactersThatNoFontHasGiveOneWarningAndABoxEach() {
    Shot shot = tag.name("牛奶牛𠮷");
    assertThat(shot.codes()).containsExactly("missing-glyph");
    assertThat(shot.frame().warnings().get(0).message())
        .startsWith(
            "tag.json:3:5: text: no font has \"牛\" (U+725B), \"奶\" (U+5976), \"𠮷\" (U+20BB7),");
    assertThat(shot.columns()).hasSize(4);
    Bounds box = shot.columns().get(0);
    assertThat(shot.picture(box)).startsWith("#".repeat(box.width()) + "\n#.");
  }

  @Test
  void theSignsOfAWrongEncodingAreNamed() {
    assertThat(tag.name("5 \u0080 \uD83D").frame().warnings().get(0).message())
        .contains("no font has U+0080, U+D83D,");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Tomaten\tmark",
        "\uFEFFTomaten mark",
        "To\u00ADma\u200Bten mark",
        "Tomaten\0 mark\7",
        "\u200ETomaten mark\r\n",
        "  Tomaten mark  "
      })
  void invisibleCharactersLeaveNoTrace(String text) {
    Shot shot = tag.name(text);
    assertThat(shot.codes()).isEmpty();
    assertThat(shot.frame()).isEqualTo(tag.name("Tomaten mark").frame());
  }

  @Test
  void anEmojiSelectorIsNoMissingGlyph() {
    assertThat(tag.name("❤\uFE0F").codes()).isEmpty();
    assertThat(tag.name("❤\uFE0F").picture()).isEqualTo(tag.name("❤").picture());
  }

  @Test
  void pairsAreKerned() {
    int apart = tag.name("A").ink().width() + tag.name("V").ink().width();
    assertThat(tag.name("AV").ink().width()).isLessThan(apart);
  }

  @Test
  void smallLettersNeverTouch() {
    for (int size = 9; size <= 20; size++) {
      for (int face = 0; face < 4; face++) {
        Tag own = new Tag(300, 30, size);
        own.bold = face % 2 == 1;
        own.font = face < 2 ? "sans" : "condensed";
        String text = "rnffttrtvwKAxy";
        int alone = text.chars().map(c -> own.name(Character.toString(c)).blots()).sum();
        assertThat(own.name(text).blots()).as("face %d at %d", face, size).isEqualTo(alone);
      }
    }
  }

  @Test
  void condensedTextIsNarrowerButAsTall() {
    Bounds usual = tag.name("HALBFETT MILCH").ink();
    Bounds narrow = tag.with(t -> t.font = "condensed").name("HALBFETT MILCH").ink();
    assertThat(narrow.width()).isLessThan(usual.width() * 9 / 10);
    assertThat(narrow.height()).isEqualTo(usual.height());
  }
}
