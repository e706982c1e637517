package dev.shelfink.cli.check;

import static java.util.Map.entry;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.Renderer;
import dev.shelfink.cli.common.EarliestExpiry;
import dev.shelfink.cli.common.FlagHints;
import dev.shelfink.cli.common.ProblemTally;
import dev.shelfink.cli.common.TimeOptions;
import dev.shelfink.support.MessageText;
import dev.shelfink.tag.TagRequest;
import java.io.PrintWriter;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All that a check found, and its report. */
final class Findings {
  static final int MAX_EXAMPLES = 10_000;
  private static final int MAX_LAYOUTS = 200;

  /** Headings for the commonest codes. Any other code is printed without one. */
  private static final Map<String, String> TITLES =
      Map.ofEntries(
          entry("text-cut", "Text cut short"),
          entry("missing-glyph", "Glyphs missing"),
          entry("bad-barcode", "Bad codes"),
          entry("barcode-does-not-fit", "Barcodes that do not fit"),
          entry("invisible-ink", "Ink that vanishes into its background"),
          entry("price-covered", "Prices that another element covers"),
          entry("price-unreadable", "Prices too small or jumbled to read"),
          entry("price-overlap", "Text that runs into a price"),
          entry("price-not-positive", "Prices of zero or less"),
          entry("missing-price", "Prices missing"),
          entry("padded-gtin", "Short numbers taken for GTINs"),
          entry("unknown-unit", "Unknown units"),
          entry("missing-field", "Values missing"),
          entry("bad-value", "Values unreadable"),
          entry("ambiguous-number", "Numbers in doubt"),
          entry("ambiguous-date", "Dates in doubt"),
          entry("wrong-currency", "Another currency"),
          entry("ragged-row", "Too many or too few cells"),
          entry("unclosed-quote", "Quotes not closed"),
          entry("duplicate-id", "Ids used twice"),
          entry("missing-product", "Labels without a product"),
          entry("too-many-products", "Labels with more products than their layout shows"),
          entry("offer-ended", "Offers that are over"),
          entry("offer-not-started", "Offers that have not started"),
          entry("override-conflict", "Overrides that disagree"),
          entry("price-jump", "Prices that change by a factor of 5 or more"),
          entry("left-out", "Products that the mapping leaves out"),
          entry("cell-error", "Spreadsheet errors"));

  private final Map<String, Set<Diagnostic>> layouts = new LinkedHashMap<>();
  final EarliestExpiry expiry = new EarliestExpiry();
  private final List<String> remarks = new ArrayList<>();
  private final ProblemTally ofRejected;
  private final ProblemTally ofDrawn;
  private @Nullable List<Field> untried;
  private boolean moreLayouts;
  private long rows;
  private long warned;
  private long rejected;

  Findings(int examples) {
    ofRejected = new ProblemTally(examples);
    ofDrawn = new ProblemTally(examples);
  }

  /** Notes the layout and the panel of a row, with their own warnings. */
  void addLayout(TagRequest request) {
    Renderer renderer = request.renderer().orElse(null);
    if (renderer == null) {
      return;
    }
    String name = request.layout().orElseThrow() + " on " + renderer.panel();
    if (layouts.size() < MAX_LAYOUTS) {
      layouts.computeIfAbsent(name, unused -> new LinkedHashSet<>());
    }
    Set<Diagnostic> warnings = layouts.get(name);
    if (warnings == null) {
      moreLayouts = true;
    } else {
      // Each rotation has warnings of its own.
      warnings.addAll(renderer.diagnostics());
    }
  }

  void addRow(String label, List<Problem> problems, boolean isRejected) {
    rows++;
    if (isRejected) {
      rejected++;
      ofRejected.add(label, problems);
    } else if (!problems.isEmpty()) {
      warned++;
      ofDrawn.add(label, problems);
    }
  }

  /** Adds sentences about the list as a whole, which are printed before the totals. */
  void addRemarks(List<String> sentences) {
    remarks.addAll(sentences);
  }

  void withoutData(List<Field> fields) {
    untried = fields;
  }

  boolean anyRejected() {
    return rejected > 0;
  }

  void print(PrintWriter out, ZonedDateTime now) {
    layouts.forEach(
        (name, warnings) -> {
          String count =
              warnings.isEmpty() ? "no warnings" : MessageText.count(warnings.size(), "warning");
          out.println(MessageText.printable(name) + ": " + count);
          warnings.forEach(
              warning ->
                  out.println("  " + MessageText.printable(FlagHints.problem(warning).toString())));
        });
    if (moreLayouts) {
      out.println("Only the first " + MAX_LAYOUTS + " pairs of layout and panel are listed.");
    }
    print(out, "Rejected: " + MessageText.count(rejected, "row"), ofRejected);
    print(out, "Drawn with warnings: " + MessageText.count(warned, "row"), ofDrawn);
    out.println();
    remarks.forEach(remark -> out.println(MessageText.printable(remark)));
    expiry.line().ifPresent(out::println);
    if (untried != null) {
      out.println("Fields: " + describe(untried) + ".");
      out.println("Only the layout was checked. Give --data to try it on products.");
    } else {
      out.println("Drawn " + TimeOptions.describe(now) + ".");
      out.println(
          MessageText.count(rows, "row")
              + " checked: "
              + MessageText.grouped(rows - warned - rejected)
              + " clean, "
              + MessageText.grouped(warned)
              + " with warnings, "
              + MessageText.grouped(rejected)
              + " rejected.");
    }
  }

  private static void print(PrintWriter out, String heading, ProblemTally tally) {
    List<ProblemTally.Kind> kinds = tally.commonest();
    if (!kinds.isEmpty()) {
      out.println();
      out.println(heading);
    }
    for (ProblemTally.Kind kind : kinds) {
      String title = TITLES.containsKey(kind.code()) ? TITLES.get(kind.code()) + " " : "";
      out.println("  " + title + "[" + kind.code() + "]: " + MessageText.count(kind.rows(), "row"));
      for (ProblemTally.Example example : kind.examples()) {
        out.println("    " + MessageText.printable(example.row() + ": " + example.message()));
      }
      long more = kind.rows() - kind.examples().size();
      if (more > 0 && !kind.examples().isEmpty()) {
        out.println("    and " + MessageText.grouped(more) + " more");
      }
    }
  }

  private static String describe(List<Field> fields) {
    return fields.stream()
        .map(field -> field.name() + (field.optional() ? " (optional)" : ""))
        .collect(Collectors.joining(", "));
  }
}
