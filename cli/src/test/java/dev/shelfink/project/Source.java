package dev.shelfink.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A source file of the product, and the classes that it names. */
record Source(String module, String className, Set<String> uses) {
  static final Path ROOT = Path.of(System.getProperty("shelfink.root"));
  static final List<String> MODULES =
      List.of(
          "core", "fonts", "layouts", "formats", "products", "tags", "driver-spi", "server", "cli");

  private static final Pattern COMMENT_LINE = Pattern.compile("(?m)^\\s*(/\\*|\\*|//).*$");
  private static final Pattern CLASS =
      Pattern.compile(
          "(?<![\\w.\"])(?:java|javax|dev|org|com|uk|de|net|io|picocli)\\.(?:[a-z]\\w*\\.)*[A-Z]\\w*");

  static List<Source> all() {
    List<Source> sources = new ArrayList<>();
    for (String module : MODULES) {
      Path folder = ROOT.resolve(module).resolve("src/main/java");
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file :
            files
                .filter(path -> path.getFileName().toString().matches("[A-Z].*\\.java"))
                .toList()) {
          String name =
              folder.relativize(file).toString().replace(".java", "").replaceAll("[/\\\\]", ".");
          String code = COMMENT_LINE.matcher(Files.readString(file)).replaceAll("");
          sources.add(
              new Source(
                  module,
                  name,
                  CLASS
                      .matcher(code)
                      .results()
                      .map(match -> match.group())
                      .collect(Collectors.toSet())));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return sources;
  }

  String packageName() {
    return packageOf(className);
  }

  static String packageOf(String className) {
    return className.substring(0, className.lastIndexOf('.'));
  }
}
