package dev.shelfink.layout.svg;

import static dev.shelfink.layout.svg.Svgs.assertMentions;
import static dev.shelfink.layout.svg.Svgs.extent;
import static dev.shelfink.layout.svg.Svgs.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Renderer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImagesTest {
  @TempDir Path folder;

  /** 20 by 10 pixels: black on the left, red on the right. */
  private static byte[] png() throws IOException {
    BufferedImage image = new BufferedImage(20, 10, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 100; i++) {
      image.setRGB(10 + i % 10, i / 10, 0xFF0000);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, "png", out);
    return out.toByteArray();
  }

  private static String uri(byte[] png) {
    return "data:image/png;base64," + Base64.getMimeEncoder().encodeToString(png);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          15 5 10 10 | x='5' y='5'
          10 15 10 10 | width='20' height='40'
          10 0 10 10 | width='20' height='40' preserveAspectRatio='xMinYMin'
          10 0 10 40 | width='20' height='40' preserveAspectRatio='none'
          5 0 5 10 | width='10' height='10' preserveAspectRatio='xMidYMid slice'
          40 10 10 10 | transform='translate(50) rotate(90)'
          """)
  void anEmbeddedPictureIsFittedIntoItsPort(String red, String attributes) throws IOException {
    Frame frame =
        new Svgs(folder).draw("<image " + attributes + " xlink:href='" + uri(png()) + "'/>");
    assertEquals(red, extent(frame, Ink.RED));
  }

  @Test
  void figmasPatternOfOnePictureIsThatPicture() throws IOException {
    String body =
        "<rect x='30' y='40' width='20' height='10' fill='url(#p)'/><defs>"
            + "<pattern id='p' patternContentUnits='objectBoundingBox' width='1' height='1'>"
            + "<use xlink:href='#i' transform='scale(0.05 0.1)'/></pattern>"
            + "<image id='i' width='20' height='10' xlink:href='"
            + uri(png())
            + "'/></defs>";
    assertEquals("40 40 10 10", extent(new Svgs(folder).draw(body), Ink.RED));
  }

  @Test
  void aLinkedPictureIsReadOnlyFromTheLayoutsFolder() throws IOException {
    new Svgs(folder).write("outer.png", png());
    Svgs svgs = new Svgs(Files.createDirectory(folder.resolve("tags")));
    svgs.write("my logo.png", png());
    assertEquals("10 0 10 10", extent(svgs.draw("<image href='my%20logo.png'/>"), Ink.RED));
    Renderer outside = svgs.compile("<image href='../outer.png'/>");
    assertMentions(outside.warnings(), "outside the layout's folder");
    assertEquals("none", extent(outside.render(Map.of()), Ink.RED));
  }

  @Test
  void aPictureThatBreaksOffIsOnlyAWarning() throws IOException {
    Renderer renderer =
        new Svgs(folder).compile("<image href='" + uri(Arrays.copyOf(png(), 45)) + "'/>");
    assertMentions(renderer.warnings(), "tag.svg:2:1", "bad-picture");
  }

  @Test
  void anSvgIsAPictureInEitherKindOfLayout() {
    Svgs svgs = new Svgs(folder);
    svgs.write(
        "logo.svg",
        svg("viewBox='0 0 2 1'", "<rect x='1' width='1' height='1' fill='red' data-when='no'/>"));
    Frame inJson =
        svgs.json("", "{'type': 'image', 'box': [10, 10, 40, 20], 'src': 'logo.svg'}", Map.of());
    assertEquals("30 10 20 20", extent(inJson, Ink.RED));
    assertEquals(inJson, svgs.draw("<image x='10' y='10' width='40' href='logo.svg'/>"));
  }

  @Test
  void aPictureThatShowsItselfEndsWithAWarning() {
    Renderer renderer = new Svgs(folder).compile("<image width='50' height='50' href='tag.svg'/>");
    assertMentions(renderer.warnings(), "tag.svg:2:1", "bad-picture");
  }

  @Test
  void theRowChoosesAPicture() throws IOException {
    Svgs svgs = new Svgs(folder);
    svgs.write("a.png", png());
    for (String element :
        List.of(
            "<rect data-image='{photo}.png'",
            "<image href='{photo}.png'",
            "<image href='old.png' inkscape:label='image: {photo}.png'")) {
      Frame frame = svgs.draw(element + " x='5' width='20' height='10'/>", Map.of("photo", "a"));
      assertEquals("15 0 10 10", extent(frame, Ink.RED), element);
    }
  }
}
