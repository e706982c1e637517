package dev.shelfink.cli.panels;

import dev.shelfink.Panel;
import dev.shelfink.access.Internals;
import dev.shelfink.cli.common.Exit;
import dev.shelfink.panel.PanelSpec;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@code panels} command. */
@Command(
    name = "panels",
    description = "Lists the built-in panels.",
    footer = {
      "%nRAM is the pixels in a row by the rows; BYTES is the length of a .bin file.",
      "--panel also takes a geometry such as 296x152:bwr, or a panel file."
    })
public final class PanelsCommand implements Callable<Integer> {
  private static final String ROW = "%-19s %-8s %-7s %6s  %-6s %-11s %s%n";
  private static final double MILLIMETRES_AN_INCH = 25.4;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    out.printf(Locale.ROOT, ROW, "ID", "RAM", "INKS", "BYTES", "INCHES", "CONTROLLER", "ON GLASS");
    for (Panel panel : Panel.all()) {
      PanelSpec facts = Internals.spec(panel);
      double diagonal = Math.hypot(panel.width() * facts.pitchX(), panel.height() * facts.pitchY());
      out.printf(
          Locale.ROOT,
          ROW,
          panel.id(),
          panel.width() + "x" + panel.height(),
          facts.format().inks(),
          panel.frameLength(),
          String.format(Locale.ROOT, "%.1f", diagonal / MILLIMETRES_AN_INCH),
          panel.controller().orElse("-"),
          "not tested");
    }
    return Exit.OK;
  }
}
