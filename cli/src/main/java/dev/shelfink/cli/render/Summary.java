package dev.shelfink.cli.render;

import dev.shelfink.Diagnostic;
import dev.shelfink.Renderer;
import dev.shelfink.cli.common.EarliestExpiry;
import dev.shelfink.cli.common.FlagHints;
import dev.shelfink.cli.common.ProblemTally;
import dev.shelfink.cli.common.RowNames;
import dev.shelfink.cli.manifest.ManifestEntry;
import dev.shelfink.cli.manifest.Status;
import dev.shelfink.support.MessageText;
import dev.shelfink.tag.TagRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts what became of the rows, and prints the first that went wrong. Not thread-safe. */
final class Summary {
  private static final int REJECTIONS_NAMED = 20;
  private static final int LAYOUT_WARNINGS_NAMED = 50;
  private static final int KINDS_NAMED = 10;

  private final Progress messages;
  private final ProblemTally tally = new ProblemTally(1);
  private final Set<String> layoutWarnings = new HashSet<>();
  final EarliestExpiry expiry = new EarliestExpiry();
  private final long start = System.nanoTime();
  private @Nullable Renderer lastRenderer;
  private List<Diagnostic> warnings = List.of();
  private long written;
  private long unchanged;
  private long rejected;
  private long neutral;

  Summary(Progress messages) {
    this.messages = messages;
  }

  /** Prints each of a layout's own warnings once, at the first tag that it applies to. */
  @SuppressWarnings("ReferenceEquality") // Most rows have the very renderer of the row before.
  private void warn(TagRequest request) {
    Renderer renderer = request.renderer().orElse(null);
    if (renderer != lastRenderer) {
      lastRenderer = renderer;
      warnings = renderer == null ? List.of() : renderer.diagnostics();
    }
    for (int i = 0; i < warnings.size() && layoutWarnings.size() <= LAYOUT_WARNINGS_NAMED; i++) {
      Diagnostic warning = warnings.get(i);
      if (!layoutWarnings.contains(warning.message()) && request.isAffectedBy(warning)) {
        layoutWarnings.add(warning.message());
        boolean last = layoutWarnings.size() > LAYOUT_WARNINGS_NAMED;
        messages.say(
            last
                ? "'shelfink check' lists more warnings."
                : "Warning: " + FlagHints.problem(warning));
      }
    }
  }

  void add(BatchRow added, ManifestEntry entry) {
    warn(added.request());
    expiry.add(entry.facts().validUntil());
    neutral += entry.isNeutral() ? 1 : 0;
    switch (entry.status()) {
      case WRITTEN -> written++;
      case UNCHANGED -> unchanged++;
      case REJECTED -> rejected++;
    }
    if (entry.problems().isEmpty()) {
      return;
    }
    String row = RowNames.describe(added.request(), added.id());
    tally.add(row, entry.problems());
    if (entry.status() == Status.REJECTED && rejected <= REJECTIONS_NAMED) {
      entry.problems().forEach(problem -> messages.say(row + " rejected: " + problem));
    }
  }

  boolean anyRejected() {
    return rejected > 0;
  }

  void reportProblems() {
    if (rejected > REJECTIONS_NAMED) {
      messages.say(
          "... and " + MessageText.count(rejected - REJECTIONS_NAMED, "more rejected row"));
    }
    List<ProblemTally.Kind> kinds = tally.commonest();
    if (!kinds.isEmpty()) {
      messages.say("The commonest problems (the manifest has all of them):");
    }
    for (ProblemTally.Kind kind : kinds.subList(0, Math.min(kinds.size(), KINDS_NAMED))) {
      ProblemTally.Example first = kind.examples().get(0);
      String rows = MessageText.count(kind.rows(), "row");
      messages.say("  " + kind.code() + ", " + rows + ": " + first.row() + ": " + first.message());
    }
  }

  /** Returns the closing line. */
  String counts() {
    long nanos = Math.max(1, System.nanoTime() - start);
    long hundredths = nanos / 10_000_000;
    return MessageText.grouped(written)
        + " written, "
        + MessageText.grouped(unchanged)
        + " unchanged, "
        + MessageText.grouped(rejected)
        + " rejected"
        + (neutral == 0 ? "" : " (" + MessageText.grouped(neutral) + " with a neutral tag)")
        + " in "
        + hundredths / 100
        + (hundredths % 100 < 10 ? ".0" : ".")
        + hundredths % 100
        + " s ("
        + MessageText.count(Math.round((written + unchanged) * 1e9 / nanos), "tag")
        + " a second)";
  }
}
