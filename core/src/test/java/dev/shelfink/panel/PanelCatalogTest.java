package dev.shelfink.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelCatalogTest {
  @ParameterizedTest
  @CsvSource({
    "DEPG0154BNS75AF0,   SSD1675A, 152, 152,   2888, ff, ff",
    "DEPG0213RHS75AF1CP, SSD1675A, 104, 212,   5512, ff, 00",
    "E0213A179,          SSD1680,  122, 250,   8000, ff, 00",
    "DEPG0290YNS800F6,   SSD1680,  128, 296,   9472, ff, 00",
    "DEPG0420RNS19AF0,   SSD1619A, 400, 300,  30000, ff, 00",
    "GDEH0154Z90,        SSD1681,  200, 200,  10000, ff, 00",
    "GDEY042Z98,         SSD1683,  400, 300,  30000, ff, 00",
    "GDEH075Z90,         SSD1677,  880, 528, 116160, ff, 00",
    "GDEW029Z10,         UC8151,   128, 296,   9472, ff, ff",
    "GDEW042Z15,         UC8176,   400, 300,  30000, ff, ff",
    "GDEW075Z08,         UC8179,   800, 480,  96000, ff, 00",
    "GDEY0213F51,        JD79661,  122, 250,   8000, 55, 55",
    "GDEY029F51H,        JD79667,  168, 384,  16128, 55, 55",
    "GDEP073E01,         SPECTRA6, 800, 480, 192000, 11, 11",
  })
  void whiteFrameHasTheControllersLengthAndPolarity(
      String id, String chip, int width, int rows, int length, String first, String second) {
    Panel panel = Panel.of(id);

    assertThat(panel.controller()).contains(chip);
    assertThat(new int[] {panel.width(), panel.height()}).containsExactly(width, rows);
    assertThat(HexFormat.of().formatHex(Frame.blank(panel).toByteArray()))
        .isEqualTo(first.repeat(length / 2) + second.repeat(length / 2));
  }

  @ParameterizedTest
  @CsvSource({
    "4x1:bwr,    70 20,    BLACK WHITE RED WHITE",
    "4x1:bwry,   1b,       BLACK WHITE YELLOW RED",
    "6x1:bwrybg, 01 23 56, BLACK WHITE YELLOW RED BLUE GREEN",
  })
  void firstPixelIsInTheTopBits(String geometry, String bytes, String inks) {
    Frame frame = Frame.of(Panel.of(geometry), HexFormat.ofDelimiter(" ").parseHex(bytes));

    String[] expected = inks.split(" ", -1);
    for (int x = 0; x < expected.length; x++) {
      assertThat(frame.inkAt(x, 0)).isEqualTo(Ink.valueOf(expected[x]));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "90, 0, 121", "180, 121, 249", "270, 249, 0"})
  void paddedRowTurnsWithItsVisibleWidth(int rotation, int x, int y) {
    Panel panel = Panel.of("E0213A179");
    byte[] ram = Frame.blank(panel).toByteArray();
    ram[0] = 0x7F;

    assertThat(Frame.of(panel, ram, rotation).inkAt(x, y)).isEqualTo(Ink.BLACK);
  }

  @Test
  void geometryHasNoController() {
    assertThat(Panel.of("296X152:BWRY").id()).isEqualTo("296x152:bwry");
    assertThat(Panel.of("296x152:bwry").controller()).isEmpty();
  }

  @Test
  void mistypedIdGetsASuggestion() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Panel.of("GDEY029F51"))
        .withMessageContaining("Did you mean \"GDEY029F51H\"?");
  }

  @Test
  void commandsAreEqualHoweverTheyAreSpelt() {
    assertThat(Command.parse(" 0x44 : 0x0, 0c ")).hasToString("44: 00 0C");
    assertThat(Command.parse("20")).isEqualTo(Command.parse("20:")).hasToString("20:");
  }
}
