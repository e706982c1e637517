package dev.shelfink.layout.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.layout.Layout;
import dev.shelfink.layout.Ranges;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Small SVG files for tests, and ways to look at what they draw. */
final class Svgs {
  static final String NAMESPACES =
      "xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
          + " xmlns:inkscape='http://www.inkscape.org/namespaces/inkscape'"
          + " xmlns:sodipodi='http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd'";

  /** A panel on which a unit of {@link #tag} is a pixel. */
  static final Panel PANEL = Panel.of("200x100:bwr");

  private final Path folder;

  Svgs(Path folder) {
    this.folder = folder;
  }

  static String svg(String attributes, String body) {
    return "<svg " + NAMESPACES + " " + attributes + ">\n" + body + "</svg>";
  }

  /** A canvas of 200 by 100, whose body starts on line 2. */
  static String tag(String body) {
    return svg("viewBox='0 0 200 100'", body);
  }

  Path write(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Layout read(String file) {
    return Layout.read(write("tag.svg", file));
  }

  Renderer compile(String body) {
    return read(tag(body)).compile(PANEL);
  }

  /** Draws a body that must give no warning. */
  Frame draw(String body, Map<String, ?> row) {
    Renderer renderer = compile(body);
    assertEquals(List.of(), renderer.warnings());
    Frame frame = renderer.render(row);
    assertEquals(List.of(), frame.warnings());
    return frame;
  }

  Frame draw(String body) {
    return draw(body, Map.of());
  }

  /** The messages of the mistakes of a file that must be refused. */
  String refusal(String file) {
    return Ranges.assertPlaced(assertThrows(LayoutException.class, () -> read(file).compile(PANEL)))
        .getMessage();
  }

  /** What a JSON layout of the same canvas draws. */
  Frame json(String fields, String elements, Map<String, ?> row) {
    String text =
        "{'version': 1, 'size': [200, 100], 'fields': {"
            + fields
            + "}, 'elements': ["
            + elements
            + "]}";
    return Layout.read(write("tag.json", text.replace('\'', '"'))).compile(PANEL).render(row);
  }

  /** "x y width height" of the pixels of an ink, or "none". */
  static String extent(Frame frame, Ink ink) {
    Rectangle all = bounds(frame, ink);
    return all.isEmpty() ? "none" : all.x + " " + all.y + " " + all.width + " " + all.height;
  }

  static Rectangle bounds(Frame frame, Ink ink) {
    Rectangle all = new Rectangle(0, 0, -1, -1);
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        if (frame.inkAt(x, y) == ink) {
          all.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return all;
  }

  static int count(Frame frame, Ink ink) {
    int count = 0;
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        count += frame.inkAt(x, y) == ink ? 1 : 0;
      }
    }
    return count;
  }

  /** Runs this JDK's {@code java}, which must succeed, and returns what it prints. */
  static String java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  static void assertMentions(Object message, String... parts) {
    for (String part : parts) {
      assertTrue(message.toString().contains(part), () -> "no " + part + " in " + message);
    }
  }
}
