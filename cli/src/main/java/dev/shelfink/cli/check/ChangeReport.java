package dev.shelfink.cli.check;

import static dev.shelfink.support.MessageText.count;
import static dev.shelfink.support.MessageText.printable;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.cli.common.ByteSink;
import dev.shelfink.cli.common.CsvText;
import dev.shelfink.cli.common.FlagHints;
import dev.shelfink.cli.common.SafeFiles;
import dev.shelfink.tag.PriceChange;
import dev.shelfink.tag.PriceChange.Kind;
import dev.shelfink.tag.PriceChanges;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The list of {@code check --since}, which someone signs off before the tags go out. */
record ChangeReport(PriceChanges changes) {
  private static final List<String> CSV_HEADER =
      List.of("change", "id", "name", "old price", "new price", "percent", "reason");

  void print(PrintWriter out) {
    boolean any = false;
    for (Kind kind : Kind.values()) {
      if (changes.count(kind) > 0) {
        any = true;
        out.println();
        out.println(heading(kind) + ": " + count(changes.count(kind), "tag"));
        changes.list(kind).forEach(change -> out.println(printable(line(change))));
      }
    }
    if (changes.notComparable() > 0) {
      out.println();
      out.println(
          "The manifest has no price for "
              + count(changes.notComparable(), "tag")
              + ", so their changes are not listed.");
    } else if (!any) {
      out.println();
      out.println("No price would change.");
    }
  }

  private static String heading(Kind kind) {
    return switch (kind) {
      case CHANGED -> "Price changes, the largest first";
      case REJECTED -> "Newly rejected";
      case NEW -> "New";
      case GONE -> "Gone from the list, so their labels keep what they show";
    };
  }

  private static String line(PriceChange change) {
    String percent = percent(change);
    String sign = percent.isEmpty() || percent.startsWith("-") ? "" : "+";
    return String.format(
            Locale.ROOT,
            "  %9s -> %-9s %8s  %s",
            text(change.oldPrice(), "-"),
            text(change.newPrice(), "-"),
            percent.isEmpty() ? "" : sign + percent + "%",
            change.id())
        + (change.name().isEmpty() ? "" : " (" + change.name() + ")")
        + change.reason().map(reason -> ": " + FlagHints.problem(reason)).orElse("");
  }

  /** Writes UTF-8 with a byte order mark, without which Excel would take it for a code page. */
  void writeCsv(Path file) {
    ByteSink csv = new ByteSink();
    add(csv, "\uFEFF" + String.join(",", CSV_HEADER));
    for (Kind kind : Kind.values()) {
      for (PriceChange change : changes.list(kind)) {
        add(
            csv,
            String.join(
                ",",
                kind.name().toLowerCase(Locale.ROOT),
                asText(change.id()),
                asText(change.name()),
                text(change.oldPrice(), ""),
                text(change.newPrice(), ""),
                percent(change),
                CsvText.cell(change.reason().map(r -> FlagHints.problem(r).message()).orElse(""))));
      }
    }
    SafeFiles.replace(file, csv);
  }

  /**
   * A spreadsheet would drop the zeros of 007, round a GTIN, and take 3-4 or 1E5 for a date or a
   * number. Short whole numbers survive as they are.
   */
  private static String asText(String text) {
    boolean altered =
        text.strip().matches("\\d[\\d\\s.,:/%eE+-]*") && !text.strip().matches("0|[1-9]\\d{0,10}");
    return CsvText.cell(altered ? "'" + text.strip() : text);
  }

  private static void add(ByteSink csv, String line) {
    byte[] bytes = (line + "\r\n").getBytes(UTF_8);
    csv.write(bytes, 0, bytes.length);
  }

  private static String text(Optional<BigDecimal> price, String ifAbsent) {
    return price.map(BigDecimal::toPlainString).orElse(ifAbsent);
  }

  private static String percent(PriceChange change) {
    BigDecimal before = change.oldPrice().orElse(BigDecimal.ZERO);
    return before.signum() <= 0 || change.newPrice().isEmpty()
        ? ""
        : change
            .newPrice()
            .get()
            .subtract(before)
            .movePointRight(2)
            .divide(before, 1, RoundingMode.HALF_UP)
            .toPlainString();
  }
}
