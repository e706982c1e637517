package dev.shelfink.barcode;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.MultiFormatWriter;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.oned.UPCEReader;
import com.sun.management.ThreadMXBean;
import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.geom.Bounds;
import dev.shelfink.scene.Barcode.Symbology;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.style.Colour;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the modules and the quiet zones lie. ZXing's writers give the expected bars. */
class GeometryTest {
  private final Random random = new Random(15420);

  @ParameterizedTest
  @CsvSource({"EAN13,EAN_13,13,11,7", "EAN8,EAN_8,8,7,7", "UPCA,UPC_A,12,9,9", "UPCE,UPC_E,8,9,7"})
  void retailBarsEqualZxingsOnAWhiteGround(
      Symbology symbology, BarcodeFormat format, int length, int left, int right) throws Exception {
    for (int way = 0; way < 16; way++) {
      TestTag tag = new TestTag(symbology).in(3, 2, 230, 9);
      tag.panel = Panel.of("235x235:" + new String[] {"bwr", "bwy", "bwry", "bwrybg"}[way / 4]);
      tag.background = Colour.ACCENT;
      tag.rotation = way % 4 * 90;
      tag.module = 1 + random.nextInt(2);
      Renderer renderer = tag.compile();
      for (int i = 0; i < 20; i++) {
        String number = number(length, symbology == Symbology.UPCE);
        BitMatrix bars =
            new MultiFormatWriter().encode(number, format, 0, 0, Map.of(EncodeHintType.MARGIN, 0));
        Frame frame = renderer.render(Map.of("code", number));
        Bounds place = Bounds.of(3, 2, (left + bars.getWidth() + right) * tag.module, 9);
        int different = 0;
        for (int y = 0; y < 13; y++) {
          for (int x = 0; x < 235; x++) {
            int module = (x - 3) / tag.module - left;
            boolean dark = module >= 0 && module < bars.getWidth() && bars.get(module, 0);
            Ink ink =
                !place.overlaps(Bounds.of(x, y, 1, 1))
                    ? tag.panel.inks().get(2)
                    : dark ? Ink.BLACK : Ink.WHITE;
            different += frame.inkAt(x, y) == ink ? 0 : 1;
          }
        }
        assertThat(different).as("%s, way %d", number, way).isZero();
      }
    }
  }

  private String number(int length, boolean upcE) {
    StringBuilder digits = new StringBuilder().append(random.nextInt(upcE ? 2 : 10));
    random.ints(length - 2, 0, 10).forEach(digits::append);
    String checked = upcE ? UPCEReader.convertUPCEtoUPCA(digits.toString()) : digits.toString();
    int sum = 0;
    for (int i = 0; i < checked.length(); i++) {
      sum += (checked.charAt(checked.length() - 1 - i) - '0') * (i % 2 == 0 ? 3 : 1);
    }
    return digits.append((10 - sum % 10) % 10).toString();
  }

  @ParameterizedTest
  @CsvSource({
    "CODE128,A1,10,0", "CODE39,A1,10,0", "ITF,1234,10,0", "GS1_128,(10)A1,10,0",
    "QR,A1,4,4", "DATAMATRIX,A1,1,1", "AZTEC,A1,1,1", "PDF417,A1,2,2"
  })
  void quietZonesAreWhiteOnAColouredTag(Symbology symbology, String value, int beside, int above) {
    TestTag tag = new TestTag(symbology);
    tag.background = Colour.ACCENT;
    tag.module = 3;
    Frame frame = tag.render(value);
    Bounds bars = Scans.extent(frame, Ink.BLACK);
    assertThat(Scans.extent(frame, Ink.WHITE))
        .isEqualTo(Bounds.of(5, 3, bars.width() + 6 * beside, bars.height() + 6 * above));
    assertThat(bars.left()).isEqualTo(5 + 3 * beside);
    assertThat(bars.top()).isEqualTo(3 + 3 * above);
  }

  @ParameterizedTest
  @CsvSource({"113,1", "225,1", "226,2", "339,3"})
  void aModuleIsTheMostWholePixelsThatFit(int width, int module) {
    Frame frame = new TestTag(Symbology.EAN13).in(0, 0, width, 30).render("4006381333931");
    assertThat(Scans.extent(frame, Ink.BLACK))
        .isEqualTo(Bounds.of(11 * module, 0, 95 * module, 30));
  }

  @ParameterizedTest
  @CsvSource({"START,END,18,40", "CENTER,CENTER,39,29", "END,START,60,18"})
  void spareRoomGoesWhereTheAlignmentSays(Align align, Align valign, int x, int y) {
    TestTag tag = new TestTag(Symbology.QR).in(10, 10, 100, 80);
    tag.align = align;
    tag.valign = valign;
    assertThat(Scans.extent(tag.render("A1"), Ink.BLACK)).isEqualTo(Bounds.of(x, y, 42, 42));
  }

  @Test
  void aFixedValueDrawsWhatTheSameValueFromARowDraws() {
    TestTag tag = new TestTag(Symbology.QR);
    tag.background = Colour.ACCENT;
    Frame fromRow = tag.render(Sample.LINK);
    tag.value = Sample.LINK;
    assertThat(tag.compile().render(Map.of())).isEqualTo(fromRow);
  }

  @ParameterizedTest
  @CsvSource({"GTIN,0", "GTIN,90", "QR,0", "QR,90"})
  void aGoodValueAllocatesNothing(Symbology symbology, int rotation) {
    TestTag tag = new TestTag(symbology);
    tag.rotation = rotation;
    Renderer renderer = tag.compile();
    Map<String, String> row = Map.of("code", "4006381333931");
    Frame frame = renderer.render(row);
    for (int i = 0; i < 1000; i++) {
      // The first renders of a process allocate once, which is no cost of a row.
      renderer.render(row, frame);
    }
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 1000; i++) {
      renderer.render(row, frame);
    }
    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / 1000).isLessThan(8);
  }
}
