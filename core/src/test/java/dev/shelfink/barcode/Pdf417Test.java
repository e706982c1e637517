package dev.shelfink.barcode;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BarcodeFormat;
import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.geom.Bounds;
import dev.shelfink.scene.Barcode.Symbology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The longest values, for which ZXing may pick a shape of more codewords than a symbol has. */
class Pdf417Test {
  private static Frame render(int letters) {
    TestTag tag = new TestTag(Symbology.PDF417).in(0, 0, 600, 280);
    tag.panel = Panel.of("600x600:bw");
    return tag.render("A".repeat(letters));
  }

  @ParameterizedTest
  @ValueSource(ints = {1700, 1740, 1770, 1790})
  void hasAtMost928Codewords(int letters) {
    Frame frame = render(letters);
    Bounds code = Scans.extent(frame, Ink.BLACK);
    // Two letters share a codeword. One tells the length, and 32 correct errors.
    assertThat((code.width() - 69) / 17 * (code.height() / 3)).isBetween(letters / 2 + 33, 928);
    assertThat(Scans.read(frame, BarcodeFormat.PDF_417)).isEqualTo("A".repeat(letters));
  }

  @Test
  void oneLetterMoreIsTooLong() {
    assertThat(render(1791).warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains("too long for PDF417"));
  }
}
