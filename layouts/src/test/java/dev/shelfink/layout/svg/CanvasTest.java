package dev.shelfink.layout.svg;

import static dev.shelfink.layout.svg.Svgs.assertMentions;
import static dev.shelfink.layout.svg.Svgs.bounds;
import static dev.shelfink.layout.svg.Svgs.extent;
import static dev.shelfink.layout.svg.Svgs.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CanvasTest {
  private static final String ALL = "<rect width='100%' height='100%'/>";

  @TempDir Path folder;

  private Frame draw(String root, String body, Panel panel) {
    return new Svgs(folder).read(svg(root, body)).compile(panel).render(Map.of());
  }

  @ParameterizedTest
  @CsvSource({
    "viewBox=\"0 0 20 10\", 0 0 200 100",
    "width=\"10\" height=\"10\", 50 0 100 100",
    "width=\"100%\" height=\"100%\" viewBox=\"0 0 40 10\", 0 25 200 50",
    "width=\"80\" viewBox=\"0 0 40 10\", 0 25 200 50",
    "width=\"40\" height=\"20\" viewBox=\"0 0 1 1\" preserveAspectRatio=\"xMinYMin\", 0 0 100 100",
    "width=\"297mm\" height=\"148.5mm\", 0 0 200 100",
    "width=\"20mm\" height=\"10mm\" data-scale=\"fit\", 0 0 200 100"
  })
  void aCanvasIsScaledToFitAndCentred(String root, String box) {
    assertEquals(box, extent(draw(root, ALL, Svgs.PANEL), Ink.BLACK));
  }

  @Test
  void aCanvasInMillimetresKeepsItsSizeOnTheGlass() {
    // The 2.9-inch panel has 296 by 128 pixels on 66.9 by 29.06 mm.
    Frame frame =
        draw(
            "width='33.45mm' height='14.53mm' viewBox='0 0 148 64'",
            ALL,
            Panel.of("DEPG0290YNS800F6"));
    assertEquals(148, bounds(frame, Ink.BLACK).width, 1);
    assertEquals(64, bounds(frame, Ink.BLACK).height, 1);
  }

  @Test
  void aCanvasOfThePanelsOwnMillimetresKeepsThePixelGrid() {
    Frame frame =
        draw(
            "width='66.9mm' height='28.93mm' viewBox='0 0 296 128'",
            "<rect x='290' y='120' width='5' height='7'/>",
            Panel.of("DEPG0290YNS800F6"));
    assertEquals("290 120 5 7", extent(frame, Ink.BLACK));
  }

  @Test
  void withNoSizeTheCanvasEndsWithTheDrawing() {
    Renderer renderer =
        new Svgs(folder).read(svg("", "<rect x='10' width='10' height='10'/>")).compile(Svgs.PANEL);
    assertEquals("100 0 100 100", extent(renderer.render(Map.of()), Ink.BLACK));
    assertMentions(renderer.warnings(), "svg-size", "viewBox");
  }

  @Test
  void theRootsBackgroundColourFillsThePanel() {
    Frame frame = draw("viewBox='0 0 1 1' style='background-color: red'", "", Svgs.PANEL);
    assertEquals("0 0 200 100", extent(frame, Ink.RED));
  }

  @Test
  void aPageWhoseTextIsTooSmallAtTrueSizeIsFittedUnlessItChooses() {
    String root = "width='20mm' height='10mm' viewBox='0 0 20 10' ";
    String body = ALL + "<text y='5' font-size='1' fill='white'>Small print</text>";
    Svgs svgs = new Svgs(folder);
    Renderer fitted = svgs.read(svg(root, body)).compile(Svgs.PANEL);
    assertEquals("0 0 200 100", extent(fitted.render(Map.of()), Ink.BLACK));
    assertMentions(fitted.warnings(), "svg-size", "true-size");
    assertEquals(
        extent(draw(root, ALL, Svgs.PANEL), Ink.BLACK),
        extent(draw(root + "data-scale='true-size'", body, Svgs.PANEL), Ink.BLACK));
    assertEquals(
        List.of(), svgs.read(svg(root + "data-scale='fit'", body)).compile(Svgs.PANEL).warnings());
  }
}
