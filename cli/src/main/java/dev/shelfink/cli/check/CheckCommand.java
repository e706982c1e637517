package dev.shelfink.cli.check;

import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.cli.common.BrakeOptions;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.common.Exit;
import dev.shelfink.cli.common.FlagHints;
import dev.shelfink.cli.common.LayoutOptions;
import dev.shelfink.cli.common.PanelOptions;
import dev.shelfink.cli.common.RowNames;
import dev.shelfink.cli.common.SafeFiles;
import dev.shelfink.cli.common.TimeOptions;
import dev.shelfink.cli.input.InputOptions;
import dev.shelfink.cli.input.TagListOptions;
import dev.shelfink.cli.manifest.Baseline;
import dev.shelfink.cli.manifest.Manifest;
import dev.shelfink.product.Product;
import dev.shelfink.support.MessageText;
import dev.shelfink.tag.Tag;
import dev.shelfink.tag.TagList;
import dev.shelfink.tag.TagOptions;
import dev.shelfink.tag.TagRenderer;
import dev.shelfink.tag.TagRequest;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code check} command. */
@Command(
    name = "check",
    description = "Tries a layout on a whole catalogue and sums up the problems. Writes no tags.")
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private LayoutOptions layout;
  @Mixin private PanelOptions panel;
  @Mixin private InputOptions input;
  @Mixin private TagListOptions tagList;
  @Mixin private TimeOptions time;
  @Mixin private BrakeOptions brake;

  @Option(
      names = "--examples",
      paramLabel = "N",
      description = "Rows to show for each kind of problem. Default: 3.")
  private int examples = 3;

  @Option(
      names = "--since",
      paramLabel = "MANIFEST",
      description = "List the prices that would change from this manifest, folder or archive.")
  private @Nullable Path since;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Write the list of --since as CSV too.")
  private @Nullable Path csv;

  private @Nullable Frame frame;

  @Override
  public Integer call() {
    if (examples < 0 || examples > Findings.MAX_EXAMPLES) {
      throw new CommandException("--examples must be from 0 to " + Findings.MAX_EXAMPLES + ".");
    }
    if (since == null ? csv != null : !input.given()) {
      throw new CommandException(
          since == null ? "--csv writes the list of --since." : "--since needs --data FILE.");
    }
    Findings findings = new Findings(examples);
    TagOptions options = time.addTo(panel.addTo(layout.options()));
    TagRenderer renderer = layout.layouts(tagList.inputs(input)).renderer(options);
    if (layout.name().isPresent() && panel.name().isPresent()) {
      // The layout's own warnings are listed even if no row uses it.
      findings.addLayout(renderer.request(Map.of()));
    }
    PrintWriter out = spec.commandLine().getOut();
    if (input.given()) {
      checkList(renderer, findings, out);
    } else {
      checkLayoutAlone(renderer, findings);
      findings.print(out, options.now());
    }
    return findings.anyRejected() ? Exit.SOME_FAILED : Exit.OK;
  }

  private void checkLayoutAlone(TagRenderer renderer, Findings findings) {
    if (tagList.hasFiles()) {
      tagList.requireUnused();
    }
    Product nothing = Product.of(layout.requiredName(), Map.of());
    panel.requiredName();
    // Such a layout can be rendered without data, and only that shows all of its problems.
    if (renderer.fields().stream().allMatch(Field::optional)) {
      check(renderer.request(nothing), false, findings);
    } else {
      findings.withoutData(renderer.fields());
    }
  }

  private void checkList(TagRenderer renderer, Findings findings, PrintWriter out) {
    Baseline baseline = new Baseline();
    if (since != null) {
      requireOwnCsvFile(since);
      Manifest.read(since, baseline::add);
    }
    try (TagList tags = tagList.open(input, renderer)) {
      tags.notes()
          .forEach(note -> spec.commandLine().getErr().println(MessageText.printable(note)));
      tags.since(baseline.previous());
      for (TagRequest request; (request = tags.next()) != null; ) {
        check(request, tags.hasIds(), findings);
      }
      findings.addRemarks(tags.summary());
      findings.expiry.add(tags.validUntil().orElse(null));
      findings.print(out, tags.now());
      if (since != null) {
        ChangeReport report = new ChangeReport(tags.changes(Integer.MAX_VALUE));
        report.print(out);
        if (csv != null) {
          report.writeCsv(csv);
        }
        brake.apply(report.changes());
      }
    }
  }

  private void requireOwnCsvFile(Path manifest) {
    List<Path> inputs = new ArrayList<>(List.of(manifest, manifest.resolve(Manifest.NAME)));
    inputs.addAll(input.files());
    inputs.addAll(tagList.files());
    layout.file().ifPresent(inputs::add);
    for (Path file : inputs) {
      if (csv != null && SafeFiles.same(csv, file)) {
        throw new CommandException("--csv " + csv + " is an input of this run, and would be lost.");
      }
    }
  }

  private void check(TagRequest request, boolean hasIds, Findings findings) {
    Tag tag = request.render(frame);
    frame = tag.frame().orElse(frame);
    findings.addLayout(request);
    findings.expiry.add(tag.validUntil().orElse(null));
    findings.addRow(
        tag.diagnostics().isEmpty() ? "" : describe(request, hasIds),
        FlagHints.problems(tag.diagnostics()),
        tag.status() != Tag.Status.RENDERED);
  }

  private static String describe(TagRequest request, boolean hasIds) {
    return RowNames.describe(
        request,
        hasIds && !request.id().isEmpty()
            ? request.id()
            : request.source().map(row -> row.cell("name")).orElse(""));
  }
}
