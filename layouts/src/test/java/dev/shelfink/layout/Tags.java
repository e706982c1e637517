package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.Problem;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;

/** Writes layouts into a folder and looks at their tags. In its JSON, ' stands for ". */
abstract class Tags {
  static final Path ROOT = Path.of(System.getProperty("shelfink.root"));

  static final List<Panel> FIVE =
      List.of(
          Panel.of("DEPG0154BNS75AF0"),
          Panel.of("DEPG0213RHS75AF1CP"),
          Panel.of("E0213A179"),
          Panel.of("DEPG0290YNS800F6"),
          Panel.of("DEPG0420RNS19AF0"));

  @TempDir Path folder;

  Path write(String name, String json) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, json.replace('\'', '"'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void picture(String name, int width, int height, IntBinaryOperator argb) throws IOException {
    String format = name.substring(name.lastIndexOf('.') + 1);
    int type = format.equals("png") ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
    BufferedImage image = new BufferedImage(width, height, type);
    for (int i = 0; i < width * height; i++) {
      image.setRGB(i % width, i / width, argb.applyAsInt(i % width, i / width));
    }
    Files.createDirectories(folder.resolve(name).getParent());
    ImageIO.write(image, format, folder.resolve(name).toFile());
  }

  Layout layout(String json) {
    return Layout.read(write("tag.json", json));
  }

  Frame render(String panel, String json, Map<String, ?> row) {
    return layout(json).compile(Panel.of(panel)).render(row);
  }

  Frame draw(String panel, String elements) {
    return render(panel, "{'elements': [" + elements + "]}", Map.of());
  }

  /** Each mistake as "code file:line:column: message", without the folder. */
  List<String> mistakes(String json) {
    return Ranges.assertPlaced(
            catchThrowableOfType(
                LayoutException.class, () -> layout(json).compile(Panel.of("296x128:bwr"))))
        .problems()
        .stream()
        .map(p -> p.code() + " " + p.message().replace(folder + java.io.File.separator, ""))
        .toList();
  }

  static List<String> codes(List<Problem> problems) {
    return problems.stream().map(Problem::code).toList();
  }

  /** A line of text for each row: # is black, . white, and another ink its first letter. */
  static String art(Frame frame) {
    StringBuilder art = new StringBuilder();
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        Ink ink = frame.inkAt(x, y);
        art.append(ink == Ink.BLACK ? '#' : ink == Ink.WHITE ? '.' : ink.name().charAt(0));
      }
      art.append('\n');
    }
    return art.toString();
  }

  static long count(Frame frame, char ink) {
    return art(frame).chars().filter(c -> c == ink).count();
  }
}
