package dev.shelfink.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import dev.shelfink.cli.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands of docs/promotion-week.md on its files, and follows the north store's shelf.
 */
class PromotionWeekTest {
  @TempDir Path folder;

  private static List<MatchResult> all(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().toList();
  }

  @Test
  void theWeekRunsAsThePageSays() throws IOException {
    String page = Files.readString(Source.ROOT.resolve("docs/promotion-week.md"));
    for (MatchResult file : all("(?s)`(\\w+\\.csv)`:\n\n```csv\n(.*?)```", page)) {
      Files.writeString(folder.resolve(file.group(1)), file.group(2));
    }
    for (MatchResult variable : all("(?m)^(\\w+)=\"(.*)\"$", page).stream().toList()) {
      String value = all("(?m)^" + variable.group(1) + "=\"(.*)\"$", page).get(0).group(1);
      page = page.replace("$" + variable.group(1), value);
    }
    List<String> north = new ArrayList<>();
    List<List<Object>> hashes = new ArrayList<>();

    for (MatchResult step : all("(?m)^\\$ \\./shelfink (.*)\n((?:[^$`].*\n)*)", page)) {
      Cli run = Cli.run(Stream.of(step.group(1).split(" ", -1)).map(this::inFolder).toArray());
      assertThat(run.exit()).as("%s%n%s", step.group(1), run.err()).isZero();
      assertThat(run.err().replaceAll("There is no .* yet.*\n", "")).isEmpty();
      assertThat(run.out().replaceAll(" +", " ")).contains(step.group(2).lines().toList());
      if (step.group(1).contains("--out north")) {
        List<Map<?, ?>> lines = Shop.manifest(folder.resolve("north"));
        north.add(
            lines.stream()
                .map(line -> line.get("price") + " " + line.get("layout"))
                .collect(Collectors.joining(", "))
                .replace("stock:", ""));
        hashes.add(lines.stream().<Object>map(line -> line.get("hash")).toList());
      }
    }

    assertThat(north)
        .containsExactly(
            "1.39 price, 2.49 price, 1.00 price, 0.89 price",
            "1.39 price, 1.79 promo, 1.00 multibuy, 0.89 price",
            "1.39 price, 1.79 promo, 1.00 multibuy, 0.45 promo",
            "1.39 price, 1.79 promo, 1.00 multibuy, 0.89 price",
            "1.39 price, 2.49 price, 1.00 price, 0.89 price");
    assertThat(hashes.get(4)).isEqualTo(hashes.get(0));
    assertThat(Shop.manifest(folder.resolve("south")).get(0).get("price")).isEqualTo("1.29");
    assertThat(Files.readString(folder.resolve("monday.csv")))
        .contains("changed,butter,Butter,2.49,1.79,-28.1,");
  }

  private Object inFolder(String word) {
    return word.matches("\\w+\\.csv|north|south|staff") ? folder.resolve(word) : word;
  }
}
