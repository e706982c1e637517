package dev.shelfink.bench.mixed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;

/** Runs the mixed workload and prints its table for docs/performance.md. */
public final class MixedReport {
  private static final String USAGE =
      """
      Usage: benchmarks/run mixed [BASELINE.jar] [--quick] [--rows ROW,...] [-- JMH OPTION...]
        --quick  One shorter fork each of Shelfink and the baseline, and no peers.
        --rows   Measures only these rows. All of them are still warmed up.
        --       JMH's options, such as -prof stack or -jvmArgsAppend -Xss1m. -f counts each
                 engine's forks, and -wi and -i count rounds of all rows.
      The rows are\s""";

  private MixedReport() {}

  public static void main(String[] args)
      throws IOException, InterruptedException, RunnerException, CommandLineOptionException {
    Path baseline = null;
    boolean quick = false;
    List<MixedWorkload> rows = List.of(MixedWorkload.values());
    Deque<String> rest = new ArrayDeque<>(List.of(args));
    for (String arg = rest.poll(); arg != null && !arg.equals("--"); arg = rest.poll()) {
      if (arg.equals("--quick")) {
        quick = true;
      } else if (arg.equals("--rows") && !rest.isEmpty()) {
        try {
          rows = MixedBenchmark.parse(rest.remove().toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
          exitWithUsage("--rows names an unknown row.");
        }
      } else if (Files.isRegularFile(Path.of(arg))) {
        baseline = Path.of(arg);
      } else {
        exitWithUsage(arg + " is neither an option nor a file.");
      }
    }
    Options jmh = new CommandLineOptions(rest.toArray(String[]::new));
    MixedForks forks = new MixedForks(rows, jmh, quick);
    PillowRuns pillow = new PillowRuns();
    for (int fork = jmh.getForkCount().orElse(quick ? 1 : 3); fork > 0; fork--) {
      forks.run(Engine.SHELFINK);
      if (baseline != null) {
        forks.runBaseline(baseline);
      }
      if (!quick) {
        forks.run(Engine.JAVA2D);
        if (rows.contains(MixedWorkload.PHOTO_NEW)) {
          pillow.run(PhotoFolder.standard());
        }
      }
    }
    printTable(rows, forks, Engine.JAVA2D, "Java2D");
    if (baseline != null) {
      printTable(rows, forks, Engine.BASELINE, "Baseline");
    }
    printPhotoRatios(forks, pillow.median());
  }

  private static void printTable(
      List<MixedWorkload> rows, MixedForks forks, Engine other, String heading) {
    System.out.printf("%n| µs a tag | Shelfink | %s | Ratio |%n", heading);
    System.out.println("|" + " --- |".repeat(4));
    for (MixedWorkload work : rows) {
      double own = forks.median(Engine.SHELFINK, work);
      double theirs = forks.median(other, work);
      System.out.println(
          DoubleStream.of(own, theirs, theirs / own)
              .mapToObj(MixedReport::figure)
              .collect(Collectors.joining(" | ", "| " + work.title + " | ", " |")));
    }
  }

  private static void printPhotoRatios(MixedForks forks, double pillow) {
    double againstPillow = pillow / forks.median(Engine.SHELFINK, MixedWorkload.PHOTO_NEW);
    if (!Double.isNaN(againstPillow)) {
      System.out.printf(
          "%nPillow takes %s µs for a new photo alone, a ratio of %s.%n",
          figure(pillow), figure(againstPillow));
    }
    double seen =
        forks.median(Engine.SHELFINK, MixedWorkload.PHOTO_SEEN)
            / forks.median(Engine.SHELFINK, MixedWorkload.PHOTO_NONE);
    if (!Double.isNaN(seen)) {
      System.out.printf(
          "%nA tag with a photo seen before costs %s times one without.%n", figure(seen));
    }
  }

  /** Three significant digits or more, or nothing for what was not measured. */
  private static String figure(double value) {
    int decimals = value < 10 ? 2 : value < 100 ? 1 : 0;
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  private static void exitWithUsage(String problem) {
    System.err.println(problem + "\n" + USAGE + List.of(MixedWorkload.values()));
    System.exit(2);
  }
}
