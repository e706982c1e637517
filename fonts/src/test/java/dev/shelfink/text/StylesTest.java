package dev.shelfink.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Field;
import dev.shelfink.Ink;
import dev.shelfink.LayoutException;
import dev.shelfink.Renderer;
import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Bounds;
import dev.shelfink.scene.Span;
import dev.shelfink.scene.TransformedText;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.style.Colour;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inks, spans, lines through and under text, and turns. */
class StylesTest {
  private static final Colour RED = Colour.of(0xFFFF0000);

  private final Tag tag = new Tag(200, 60, 20);

  @Test
  void spansShareABaselineAndKeepTheirSizeAndInk() {
    Span big = tag.span("H");
    Span small = new Tag(1, 1, 10).with(t -> t.fill = RED).span("H");
    Shot shot = new Shot(tag.text(List.of(big, small)).render(Map.of()));
    List<Bounds> letters = shot.columns();
    assertThat(letters.get(1).bottom()).isEqualTo(letters.get(0).bottom());
    assertThat(shot.picture(letters.get(1))).isEqualTo(new Tag(20, 20, 10).name("H").picture());
    assertThat(shot.count(Ink.RED)).isEqualTo(new Tag(20, 20, 10).name("H").count(Ink.BLACK));
  }

  @Test
  void aSpanIsShownOnlyWhenItsConditionHolds() {
    Span plain = tag.span("X");
    Span dear = new Span(plain.text(), plain.style(), Tag.expression("price > 5", Field.Type.FLAG));
    Renderer renderer = tag.text(List.of(dear, tag.span("H")));
    assertThat(new Shot(renderer.render(Map.of("price", "9"))).columns()).hasSize(2);
    assertThat(renderer.render(Map.of("price", "1"))).isEqualTo(tag.name("H").frame());
  }

  @Test
  void aStrikeCrossesTheLettersAndAnUnderlineLiesBelowThem() {
    Bounds plain = tag.name("HH HH").ink();
    Shot struck = tag.with(t -> t.strike = true).name("HH HH");
    assertThat(struck.blots()).isEqualTo(1);
    assertThat(struck.ink().height()).isEqualTo(plain.height());
    List<Bounds> lines =
        tag.with(t -> t.strike = false).with(t -> t.underline = true).name("HH HH").lines();
    assertThat(lines.get(0)).isEqualTo(plain);
    assertThat(lines.get(1).width()).isGreaterThanOrEqualTo(plain.width());
  }

  @Test
  void letterSpacingWidensEachGapButKeepsArabicJoined() {
    int plain = tag.name("MILCH").ink().width();
    tag.letterSpacing = 3;
    assertThat(tag.name("MILCH").ink().width()).isEqualTo(plain + 4 * 3);
    assertThat(tag.name("سمسم").blots()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {90, 180, 270})
  void thePictureIsTheSameHoweverItLiesInRam(int rotation) {
    String upright = tag.name("Müsli 1,5 kg חלב").picture();
    assertThat(tag.with(t -> t.rotation = rotation).name("Müsli 1,5 kg חלב").picture())
        .isEqualTo(upright);
  }

  @Test
  void aQuarterTurnTurnsEveryPixel() {
    Shot upright = tag.name("Müsli Fg");
    Shot turned = new Tag(60, 200, 20).with(t -> t.turn = 90).name("Müsli Fg");
    for (int y = 0; y < 60; y++) {
      for (int x = 0; x < 200; x++) {
        assertThat(turned.isInk(59 - y, x)).isEqualTo(upright.isInk(x, y));
      }
    }
  }

  @Test
  void blackTextOnAGreyTintStaysSolidAndLeavesTheRedPlaneEmpty() {
    Shot plain = tag.name("Milch");
    Shot tinted = tag.with(t -> t.ground = Colour.of(0xFFC0C0C0).dithered()).name("Milch");
    assertThat(tinted.count(Ink.RED)).isZero();
    for (int y = 0; y < 60; y++) {
      for (int x = 0; x < 200; x++) {
        assertThat(tinted.isInk(x, y) || !plain.isInk(x, y)).isTrue();
      }
    }
  }

  @Test
  void redTextOnAYellowPanelIsSolidYellow() {
    int pixels = tag.name("Milch").count(Ink.BLACK);
    Shot shot = tag.with(t -> t.fill = RED).with(t -> t.inks = "bwy").name("Milch");
    assertThat(shot.count(Ink.YELLOW)).isEqualTo(pixels);
  }

  @Test
  void redOnBlackIsReportedWhereThePanelHasNoRed() {
    tag.fill = RED;
    tag.ground = Colour.BLACK;
    assertThat(tag.name("Milch").codes()).isEmpty();
    assertThat(tag.price("1.29").codes()).isEmpty();
    tag.inks = "bw";
    assertThat(tag.name("Milch").codes()).containsExactly("invisible-ink");
    assertThatThrownBy(() -> tag.price("1.29")).hasMessageContaining("same ink as its background");
    assertThat(new Shot(tag.text("fixed").render(Map.of())).codes())
        .containsExactly("invisible-ink");
    assertThat(transformed("Milch", Affine.translation(9, 30)).codes())
        .containsExactly("invisible-ink");
  }

  @Test
  void anUnknownFontIsAMistakeWithAHint() {
    assertThatThrownBy(() -> tag.with(t -> t.font = "condesed").text("a"))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("there is no font \"condesed\". Did you mean \"condensed\"?");
  }

  @Test
  void anEditorsListOfFamiliesFallsToTheBundledFont() {
    Shot usual = tag.name("Milch");
    tag.lenient = true;
    tag.font = "Inter, 'Helvetica Neue', sans-serif";
    assertThat(tag.text("a").warnings()).isEmpty();
    assertThat(tag.name("Milch").frame()).isEqualTo(usual.frame());
    tag.font = "Inter";
    assertThat(tag.text("a").warnings()).extracting("code").containsExactly("unknown-font");
    assertThat(tag.name("Milch").frame()).isEqualTo(usual.frame());
  }

  @Test
  void letteringFollowsItsTransform() {
    // DejaVu's H spans 1137 by 1493 of 2048 units, from 201 right of the pen.
    tag.size = 40;
    assertThat(transformed("H", Affine.translation(50, 50)).ink())
        .isEqualTo(new Bounds(54, 21, 76, 50));
    Affine turned = Affine.rotation(90).then(Affine.translation(50, 10));
    assertThat(transformed("H", turned).ink()).isEqualTo(new Bounds(50, 14, 79, 36));
    Shot slanted = transformed("Bög", Affine.rotation(-10).then(Affine.translation(50, 45)));
    assertThat(slanted.blots()).isEqualTo(5);
    assertThat(slanted.codes()).isEmpty();
  }

  @Test
  void letteringIsAnchoredAndReportsWhatLeavesTheTag() {
    Bounds centred = transformed("HOH", Align.CENTER, Affine.translation(100, 40)).ink();
    assertThat(centred.left() + centred.right()).isBetween(199, 201);
    assertThat(transformed("HOH", Affine.translation(180, 40)).codes()).containsExactly("text-cut");
  }

  private Shot transformed(String name, Affine map) {
    return transformed(name, Align.START, map);
  }

  private Shot transformed(String name, Align anchor, Affine map) {
    TransformedText transformed = new TransformedText(List.of(tag.span("{name}")), anchor, map);
    return new Shot(tag.compile(transformed).render(Map.of("name", name)));
  }
}
