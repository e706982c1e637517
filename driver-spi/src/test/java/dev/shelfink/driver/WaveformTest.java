package dev.shelfink.driver;

import static dev.shelfink.driver.Fixtures.BW;
import static dev.shelfink.driver.Fixtures.HEX;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Panel;
import dev.shelfink.driver.sim.Simulator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WaveformTest {
  private static final String ROW = "80 10 00 0A 20 0D FF";
  private static final String TABLE = (ROW + " ").repeat(10).strip();

  @TempDir Path folder;

  private List<String> sent(Panel panel, byte[] file) throws Exception {
    Waveform waveform = Waveform.read(Files.write(folder.resolve("w.lut"), file));
    List<String> trace = new ArrayList<>();
    Display.builder(panel).waveform(waveform).trace(trace::add).build(Simulator.of(panel)).clear();
    return trace;
  }

  static Stream<byte[]> spellings() {
    String lines = "# für 1,54 Zoll\r\n" + (ROW + "\r\n").repeat(10);
    String array = "0x80, 0x10, 0, 10, 0x20, 0xd, 255, // phase {1}: x\n".repeat(10);
    return Stream.of(
        HEX.parseHex(TABLE),
        TABLE.getBytes(UTF_8),
        ("32 : " + TABLE).getBytes(UTF_8),
        ("\uFEFF" + lines).getBytes(UTF_8),
        ("\uFEFF" + lines).getBytes(UTF_16LE),
        lines.getBytes(UTF_16LE),
        lines.getBytes(UTF_16BE),
        lines.getBytes(ISO_8859_1),
        lines.replace("\n", "").getBytes(UTF_8),
        ("/* full */\nconst unsigned char lut[70] = {\n" + array + "};\n").getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSameTable(byte[] file) throws Exception {
    assertThat(sent(BW, file)).contains("32: " + TABLE);
  }

  @Test
  void voltagesInTheFileWinOverTheDatasheets() throws Exception {
    assertThat(sent(BW, ("32: " + TABLE + "\n2C: 3C\n").getBytes(UTF_8)))
        .containsSequence("2C: 3C", "03: 17", "04: 41 00 32", "3A: 11", "3B: 0D", "32: " + TABLE);
  }

  @Test
  void makersArraysCarryTheirVoltagesBehindTheTable() throws Exception {
    assertThat(sent(BW, HEX.parseHex(TABLE + " 15 41 A8 32 30 0A")))
        .containsSequence("2C: 52", "03: 15", "04: 41 A8 32", "3A: 30", "3B: 0A", "32: " + TABLE);
    assertThat(sent(Fixtures.PADDED, HEX.parseHex("00 ".repeat(153) + "22 17 41 00 32 36")))
        .containsSequence("2C: 36", "03: 17", "04: 41 00 32", "3F: 22");
    assertThat(sent(Panel.of("GDEY042Z98"), HEX.parseHex("00 ".repeat(227) + "07 17 41 A8 32 30")))
        .containsSequence("2C: 30", "03: 17", "04: 41 A8 32", "3F: 07");
    for (String spare : List.of("", " 00 00")) {
      byte[] array = HEX.parseHex("00 ".repeat(105) + "17 41 A8 32 30" + spare);
      assertThat(sent(Panel.of("GDEH075Z90"), array))
          .containsSequence("2C: 30", "03: 17", "04: 41 A8 32", "32:" + " 00".repeat(105));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          E0213A179        | TABLE                 | has 70 bytes, but the SSD1680 of E0213A179 takes 153, or 159
          GDEW029Z10       | TABLE                 | takes no waveform file
          GDEH075Z90       | TABLE ROW ROW ROW ROW ROW | needs lines for the voltages 2C, 03 and 04
          DEPG0154BNS75AF0 | 3F: 22~32: TABLE      | sets 3F, which the SSD1675A lacks
          DEPG0154BNS75AF0 | 00 01~02 0G           | w.lut:2:4: "0G" is not a byte
          DEPG0154BNS75AF0 | 128 16 0              | w.lut:1:1: "128" is not a byte
          DEPG0154BNS75AF0 | 32: TABLE~30: 00      | w.lut:2:1: command 30 is no part of a waveform
          DEPG0154BNS75AF0 | 2C: 52~TABLE          | w.lut:1:1: command 2C has 71 bytes, but takes 1
          DEPG0154BNS75AF0 | TABLE~32: TABLE       | w.lut:2:1: command 32 is given twice
          DEPG0154BNS75AF0 | a = {0x01};~b = {0x02} | w.lut:2:1: there is more after the array
          DEPG0154BNS75AF0 | a = {0x01,            | no closing brace
          DEPG0154BNS75AF0 | a = {08}              | in a C array
          DEPG0154BNS75AF0 | ~                     | there is no table
          """)
  void mistakeIsNamedWithItsPlace(Panel panel, String text, String message) {
    byte[] file =
        text.replace("TABLE", TABLE).replace("ROW", ROW).replace('~', '\n').getBytes(UTF_8);

    assertThatThrownBy(() -> sent(panel, file)).hasMessageContaining(message);
  }
}
