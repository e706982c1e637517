package dev.shelfink.layout.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CssColoursTest {
  /** Most are CSS's "green", #008000, and sRGB's red, as each colour space writes them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ff663399 | RebeccaPurple
          ffaabbcc | #abc
          ddaabbcc | #ABCD
          78123456 | #12345678
          00000000 | transparent
          ff008000 | rgb(0, 128, 0)
          80ff8000 | rgba(100%, 50%, 0%, 0.5)
          40ff0000 | rgb(300 -5 none / 25%)
          ff008000 | hsl(120, 100%, 25%)
          ffff8000 | hsl(390deg 100% 50%)
          ff00ffff | hsla(0.5turn 100 50)
          ff008000 | hwb(120 0% 49.8%)
          ff808080 | hwb(0 60% 60%)
          ff008000 | lab(46.2775% -47.5621 48.5837)
          ff008000 | lch(46.2775% 67.9892 134.3912)
          ff008000 | oklab(51.975% -0.1403 0.10768)
          ffff0000 | oklch(0.628 0.2577 29.23)
          ffff8000 | color(srgb 1 0.5 0)
          ff008000 | color(srgb-linear 0 0.21586 0)
          ff008000 | color(display-p3 0.21604 0.49418 0.13151)
          ffff0000 | color(xyz 0.41239 0.21264 0.01933)
          ffffffff | color(rec2020 1 1 1)
          """)
  void eachFormOfCssIsRead(String argb, String css) {
    int expected = Integer.parseUnsignedInt(argb, 16);
    int actual = CssColours.parse(css).argb();
    for (int shift = 0; shift < 32; shift += 8) {
      assertThat(actual >> shift & 255).isCloseTo(expected >> shift & 255, within(1));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "#",
        "#12",
        "#ggg",
        "rot",
        "rgb(1, 2)",
        "rgb(1, 2, x)",
        "rgb()",
        "color()",
        "cmyk(0 0 0 1)"
      })
  void otherTextIsNoColour(String text) {
    assertThat(CssColours.parse(text)).isNull();
  }
}
