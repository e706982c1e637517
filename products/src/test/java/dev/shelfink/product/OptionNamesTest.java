package dev.shelfink.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OptionNamesTest {
  private static final String DOUBTFUL = "name;price\nTea;1,299\nRum;$ 5\n";

  @Test
  void noStringCommentOrResourceNamesAFlag() throws IOException {
    Pattern flag = Pattern.compile("--[a-z]{2}");
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of("src/main"))) {
      files = all.filter(file -> file.toString().matches(".*\\.(java|json)")).toList();
    }
    List<String> found = new ArrayList<>();
    for (Path file : files) {
      for (String line : Files.readAllLines(file)) {
        // Only what follows a quote or a comment's mark counts, since Java has -- too.
        if (flag.matcher(line.replaceFirst("^[^\"*/]*", "")).find()) {
          found.add(file.getFileName() + ": " + line.strip());
        }
      }
    }
    assertThat(files).hasSizeGreaterThan(50);
    assertThat(found).isEmpty();
  }

  @Test
  void messagesNameTheBuildersOptionsByDefault() {
    assertThat(messages(ProductReader.builder(), DOUBTFUL))
        .contains("1299 with the option decimal point", "or set the tag's currency.");
    assertThatThrownBy(() -> messages(ProductReader.builder(), "name,Net price\nTea,1\n"))
        .hasMessageEndingWith("with the option map price=\"Net price\".");
    assertThatThrownBy(() -> messages(ProductReader.builder().sheet("May"), DOUBTFUL))
        .hasMessageStartingWith("The option sheet is for workbooks");
  }

  @Test
  void aFrontEndSpellsThemItsOwnWay() {
    Map<String, String> names = Map.of("decimal", "/d", "currency", "/c", "sheet", "tab");
    assertThat(messages(ProductReader.builder().optionNames(names), DOUBTFUL))
        .contains("1299 with /d point", "or set /c.");
    ProductReader.Builder sheet = ProductReader.builder().optionNames(names).sheet("May");
    assertThatThrownBy(() -> messages(sheet, DOUBTFUL)).hasMessageStartingWith("tab is for");
    assertThatThrownBy(() -> ProductReader.builder().optionNames(Map.of("shet", "tab")))
        .hasMessage("There is no option \"shet\".");
  }

  private static String messages(ProductReader.Builder options, String text) {
    ByteArrayInputStream bytes = new ByteArrayInputStream(text.getBytes(UTF_8));
    return Reading.of(Reading.PRICED, options.fields(Reading.PRICED).open(bytes, "list"), "EUR")
        .messages();
  }
}
