package dev.shelfink.layout.svg;

import static dev.shelfink.layout.svg.Svgs.assertMentions;
import static dev.shelfink.layout.svg.Svgs.tag;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.layout.Layout;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassLoadingTest {
  private static final String RENDERING = "-- rendering --";

  @TempDir Path folder;

  /** Renders one tag, in a JVM of its own. */
  public static final class Run {
    private Run() {}

    public static void main(String[] args) {
      Renderer renderer = Layout.read(Path.of(args[0])).compile(Panel.of("200x100:bwr"));
      System.out.println(RENDERING);
      System.out.println(renderer.render(Map.of("name", "Milk")));
    }
  }

  private static String classesLoadedFor(Path layout) throws IOException, InterruptedException {
    String path =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    return Svgs.java("-verbose:class", "-cp", path, Run.class.getName(), layout.toString());
  }

  @Test
  void aJsonLayoutLoadsNeitherBatikNorTheSvgReader() throws IOException, InterruptedException {
    String json =
        "{'version': 1, 'fields': {'name': 'text'}, 'elements': [{'type': 'text', 'box': [0, 0, 99, 20], 'text': '{name}'}]}";
    String loaded = classesLoadedFor(new Svgs(folder).write("tag.json", json.replace('\'', '"')));
    assertMentions(loaded, RENDERING, "JsonReader");
    assertFalse(loaded.contains("org.apache.batik") || loaded.contains("SvgReader"));
  }

  @Test
  void anSvgLayoutNeedsBatikOnlyWhileItIsRead() throws IOException, InterruptedException {
    String svg = tag("<text transform='translate(5 20)'>{name}</text>");
    String[] loaded = classesLoadedFor(new Svgs(folder).write("tag.svg", svg)).split(RENDERING, 2);
    assertMentions(loaded[0], "org.apache.batik");
    assertFalse(loaded[1].contains("org.apache.batik"));
  }
}
