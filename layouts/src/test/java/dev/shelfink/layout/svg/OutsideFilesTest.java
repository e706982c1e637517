package dev.shelfink.layout.svg;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.layout.Layout;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Files that other programs wrote. What is drawn stays in target, to be looked at. */
@Tag("external")
@Tag("shared")
class OutsideFilesTest {
  private static final Path ROOT = Path.of(System.getProperty("shelfink.root"));
  private static final Path SHARED = ROOT.resolve("../shared");
  private static final int SUITE_PASSES = 178;

  private static void save(Frame frame, Path png) throws IOException {
    Files.createDirectories(png.getParent());
    ImageIO.write(frame.toImage(), "png", png.toFile());
  }

  @Test
  void theResvgSuitePassesByItsOwnScorer() throws IOException, InterruptedException {
    Path suite = SHARED.resolve("svg-suite");
    Path out = ROOT.resolve("layouts/target/svg-suite");
    for (String name : Files.readAllLines(suite.resolve("cases.txt"))) {
      String png = name.replaceAll("svg$", "png");
      BufferedImage reference = ImageIO.read(suite.resolve(png).toFile());
      Panel panel = Panel.of(reference.getWidth() + "x" + reference.getHeight() + ":bwr");
      save(Layout.read(suite.resolve(name)).compile(panel).render(Map.of()), out.resolve(png));
    }
    String report =
        Svgs.java(suite.resolve("Score.java").toString(), suite.toString(), out.toString());
    Matcher score = Pattern.compile("(\\d+) of 181").matcher(report);
    assertTrue(score.find() && Integer.parseInt(score.group(1)) >= SUITE_PASSES, report);
  }

  @Test
  void theBenchmarksSvgTwinGivesTheBytesOfItsJson() {
    TwinsTest.assertSameTags(
        Layout.read(SHARED.resolve("bench/ean.json")),
        Layout.read(ROOT.resolve("benchmarks/src/main/resources/dev/shelfink/bench/ean.svg")));
  }
}
