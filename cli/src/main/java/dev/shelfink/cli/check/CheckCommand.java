package dev.shelfink.cli.check;

import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.common.Exit;
import dev.shelfink.cli.common.FlagHints;
import dev.shelfink.cli.common.LayoutOptions;
import dev.shelfink.cli.common.PanelOptions;
import dev.shelfink.cli.common.RowNames;
import dev.shelfink.cli.common.Terminal;
import dev.shelfink.cli.input.InputOptions;
import dev.shelfink.cli.input.TagListOptions;
import dev.shelfink.product.Product;
import dev.shelfink.tag.Tag;
import dev.shelfink.tag.TagList;
import dev.shelfink.tag.TagRenderer;
import dev.shelfink.tag.TagRequest;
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

  @Option(
      names = "--examples",
      paramLabel = "N",
      description = "Rows to show for each kind of problem. Default: 3.")
  private int examples = 3;

  private @Nullable Frame frame;

  @Override
  public Integer call() {
    if (examples < 0 || examples > Findings.MAX_EXAMPLES) {
      throw new CommandException("--examples must be from 0 to " + Findings.MAX_EXAMPLES + ".");
    }
    Findings findings = new Findings(examples);
    TagRenderer renderer =
        layout.layouts(tagList.inputs(input)).renderer(panel.addTo(layout.options()));
    if (layout.name().isPresent() && panel.name().isPresent()) {
      // The layout's own warnings are listed even if no row uses it.
      findings.addLayout(renderer.request(Map.of()));
    }
    if (input.given()) {
      checkList(renderer, findings);
    } else {
      checkLayoutAlone(renderer, findings);
    }
    findings.print(spec.commandLine().getOut());
    return findings.anyRejected() ? Exit.SOME_FAILED : Exit.OK;
  }

  private void checkLayoutAlone(TagRenderer renderer, Findings findings) {
    if (tagList.hasLabels()) {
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

  private void checkList(TagRenderer renderer, Findings findings) {
    try (TagList tags = tagList.open(input, renderer)) {
      tags.notes().forEach(note -> spec.commandLine().getErr().println(Terminal.printable(note)));
      for (TagRequest request; (request = tags.next()) != null; ) {
        check(request, tags.hasIds(), findings);
      }
      findings.addRemarks(tags.summary());
    }
  }

  private void check(TagRequest request, boolean hasIds, Findings findings) {
    Tag tag = request.render(frame);
    frame = tag.frame().orElse(frame);
    findings.addLayout(request);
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
