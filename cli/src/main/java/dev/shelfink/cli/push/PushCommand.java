package dev.shelfink.cli.push;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Problem;
import dev.shelfink.RejectedRowException;
import dev.shelfink.cli.common.ByteSink;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.common.Exit;
import dev.shelfink.cli.common.PanelOptions;
import dev.shelfink.cli.common.SafeFiles;
import dev.shelfink.driver.Display;
import dev.shelfink.driver.DisplayBuilder;
import dev.shelfink.driver.DriverException;
import dev.shelfink.driver.Readings;
import dev.shelfink.driver.Refresh;
import dev.shelfink.driver.sim.Simulator;
import dev.shelfink.format.FrameFormat;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code push} command. It checks all its input before it opens a device. */
@Command(
    name = "push",
    description = "Sends a tag to a panel over SPI.",
    footer = {
      "%nExamples:",
      "  shelfink push 17.bin --panel E0213A179",
      "  shelfink push --layout stock:price name=Milk price=1.29 --panel E0213A179"
    })
public final class PushCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private PanelOptions panelOptions;
  @Mixin private FrameOptions tags;

  @Option(names = "--simulate", description = "Use a simulated panel in place of hardware.")
  private boolean simulate;

  @Option(
      names = {"--out", "--png"},
      paramLabel = "FILE.png",
      description = "With --simulate, save the picture on the glass.")
  private @Nullable Path picture;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Write each command in hex; - is standard output.")
  private @Nullable Path trace;

  @Mixin private RefreshOptions refresh;
  @Mixin private WiringOptions wiring;

  @Override
  public Integer call() throws IOException {
    Panel panel = panelOptions.panel();
    DisplayBuilder builder = refresh.builder(panel);
    wiring.validate();
    checkOutputs();
    List<Frame> frames;
    try {
      frames = tags.frames(panel, panelOptions, this::warn);
    } catch (RejectedRowException e) {
      e.problems().forEach(problem -> err().println(MessageText.printable(problem.toString())));
      err().println("The tag was rejected, and nothing was sent.");
      return Exit.SOME_FAILED;
    }
    if (frames.isEmpty() && !refresh.reads()) {
      throw new CommandException(
          "Nothing to push. Give FILE.bin, or --layout with NAME=VALUE, or --clear, or --read.");
    }
    Frame previous = tags.previous(panel);
    Simulator simulator = simulate ? wiring.simulator(panel) : null;
    if (simulator != null && previous != null) {
      simulator.setGlass(previous);
    }
    int exit = drive(builder, simulator, previous, frames);
    if (simulator != null && picture != null && exit == Exit.OK) {
      Frame glass =
          frames.isEmpty()
              ? simulator.glass()
              : simulator.glass(frames.get(frames.size() - 1).rotation());
      save(glass, picture);
    }
    return exit;
  }

  private int drive(
      DisplayBuilder builder,
      @Nullable Simulator simulator,
      @Nullable Frame previous,
      List<Frame> frames)
      throws IOException {
    try (StopSignal unused = new StopSignal();
        TraceFile lines = new TraceFile(trace, spec.commandLine().getOut())) {
      if (trace != null) {
        builder.trace(lines);
      }
      try (Display display = builder.build(simulator != null ? simulator : wiring.open())) {
        send(display, previous, frames);
      } catch (InterruptedException e) {
        err().println("Interrupted. The picture may be unfinished; push it again.");
        err().flush();
        return Exit.FAILED;
      } catch (DriverException e) {
        if (e.code().equals("temperature") && !refresh.ignoresTemperature()) {
          throw new CommandException(e.getMessage() + " --ignore-temperature overrides this.");
        } else if (e.code().equals("busy-never-rose") || e.code().equals("busy-stuck")) {
          throw new CommandException(e.getMessage() + " --power 18 sets that.");
        }
        throw e;
      }
    }
    return Exit.OK;
  }

  private void send(Display display, @Nullable Frame previous, List<Frame> frames)
      throws IOException, InterruptedException {
    if (refresh.reads()) {
      Readings readings = display.read();
      result("temperature: " + readings.celsius() + " °C");
      result("high voltage: " + (readings.highVoltageReady() ? "ready" : "NOT ready"));
      result("supply: " + (readings.supplyLow() ? "LOW" : "normal"));
      result("user id: " + readings.userId());
    }
    boolean partial = refresh.partial() || previous != null;
    Frame before = previous;
    for (Frame frame : frames) {
      Refresh done =
          !partial || tags.clears()
              ? display.show(frame)
              : before == null ? display.update(frame) : display.update(before, frame);
      before = frame;
      done.notes().forEach(this::warn);
      String outcome =
          switch (done.kind()) {
            case FULL -> "full refresh";
            case PARTIAL -> "partial update";
            case UNCHANGED -> "unchanged";
          };
      result(frame.panel() + ": " + outcome + (simulate ? " (simulated)" : ""));
    }
    display.sleep();
  }

  private void checkOutputs() {
    if (picture != null && !simulate) {
      throw new CommandException("--out saves the simulator's glass, so it needs --simulate.");
    }
    if (picture != null && !picture.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new CommandException("--out " + picture + " must be a .png file.");
    }
    List<Path> taken = new ArrayList<>(tags.files());
    taken.addAll(refresh.files());
    panelOptions.name().filter(PanelOptions::isFile).map(Path::of).ifPresent(taken::add);
    for (Path output : new Path[] {picture, trace}) {
      if (output != null) {
        if (taken.stream().anyMatch(file -> file.equals(output) || SafeFiles.same(file, output))) {
          throw new CommandException(output + " is named twice, and would be overwritten.");
        }
        taken.add(output);
      }
    }
  }

  private static void save(Frame glass, Path file) throws IOException {
    ByteSink png = new ByteSink();
    FrameFormat.PNG.write(glass, png);
    SafeFiles.replace(file, png);
  }

  /**
   * Prints a result. If the trace goes to standard output too, the line starts with # as events do.
   */
  private void result(String line) {
    spec.commandLine().getOut().println((TraceFile.isStandardOutput(trace) ? "# " : "") + line);
  }

  private void warn(Problem problem) {
    err().println(MessageText.printable(problem.toString()));
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
