package dev.shelfink.barcode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.scene.Barcode.Symbology;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** zbar and libdmtx, which share no code with the encoders, read the stored bytes. */
@Tag("external")
class OtherDecodersTest {
  private static final String OKAPI_FAILS = "pot747B9*0AA\rZZ9>*0AB\r90*9\rBZBQ";

  @TempDir Path folder;

  static Stream<Sample> knownToZbar() {
    List<Symbology> unknown =
        List.of(Symbology.DATAMATRIX, Symbology.GS1_DATAMATRIX, Symbology.AZTEC, Symbology.PDF417);
    return Sample.all().stream().filter(sample -> !unknown.contains(sample.symbology()));
  }

  @ParameterizedTest
  @MethodSource("knownToZbar")
  void zbarReadsEveryRotation(Sample sample) throws Exception {
    String expected =
        switch (sample.format()) {
          case RSS_14 -> "01" + sample.read();
          case RSS_EXPANDED -> sample.read().replaceAll("[()]", "");
          default -> sample.read().replace("]C1", "");
        };
    List<String> command =
        new ArrayList<>(
            List.of("zbarimg", "--nodbus", "-q", "--raw", "-Supca.enable", "-Supce.enable"));
    command.addAll(photos(sample.symbology(), sample.value()));
    assertThat(run(command)).isEqualTo((expected + "\n").repeat(4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {Sample.LINK, "A-1234567", "Shelf 12, row b; 0042", "0042137", OKAPI_FAILS})
  void dmtxReadsEveryRotation(String value) throws Exception {
    List<String> command = new ArrayList<>(List.of("dmtxread", "--newline"));
    command.addAll(photos(Symbology.DATAMATRIX, value));
    assertThat(run(command)).isEqualTo((value + "\n").repeat(4));
  }

  @Test
  void dmtxFindsTheFunctionCodesOfGs1Data() throws Exception {
    List<String> command = new ArrayList<>(List.of("dmtxread", "--newline", "--gs1=124"));
    command.addAll(photos(Symbology.GS1_DATAMATRIX, "(01)09506000134352(10)A1(17)271231"));
    assertThat(run(command)).isEqualTo("|010950600013435210A1|17271231\n".repeat(4));
  }

  private List<String> photos(Symbology symbology, String value) throws IOException {
    List<String> files = new ArrayList<>();
    for (int rotation = 0; rotation < 360; rotation += 90) {
      TestTag tag = new TestTag(symbology).in(5, 3, 290, 90);
      tag.panel = Panel.of("300x298:bwr");
      tag.rotation = rotation;
      // The picture is in RAM order, so the decoder meets the code on each of its sides.
      Frame stored = Frame.of(tag.panel, tag.render(value).toByteArray(), 0);
      Path file = folder.resolve(rotation + ".png");
      ImageIO.write(Scans.photo(stored), "png", file.toFile());
      files.add(file.toString());
    }
    return files;
  }

  private static String run(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
