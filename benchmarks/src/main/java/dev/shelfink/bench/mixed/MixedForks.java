package dev.shelfink.bench.mixed;

import dev.shelfink.bench.InterleavedRuns;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs forks of {@link MixedBenchmark}, and sorts their iterations by engine and workload. */
final class MixedForks {
  private static final String CLASS_PATH = "java.class.path";
  private static final TimeValue ITERATION = TimeValue.milliseconds(100);

  private record Key(Engine engine, MixedWorkload work) {}

  private final Map<Key, List<Double>> microseconds = new HashMap<>();
  private final List<MixedWorkload> rows;
  private final Options jmh;
  private final int warmUpRounds;
  private final int measuredRounds;

  /** In {@code jmh}, the counts of iterations stand for rounds of all the workloads. */
  MixedForks(List<MixedWorkload> rows, Options jmh, boolean quick) {
    this.rows = rows;
    this.jmh = jmh;
    warmUpRounds = jmh.getWarmupIterations().orElse(quick ? 5 : 8);
    measuredRounds =
        jmh.getMeasurementIterations().orElse(quick ? Math.max(3, 24 / rows.size()) : 5);
  }

  /** The median of all iterations so far, or NaN if the engine has not run this workload. */
  double median(Engine engine, MixedWorkload work) {
    List<Double> samples = microseconds.get(new Key(engine, work));
    return samples == null ? Double.NaN : InterleavedRuns.median(samples);
  }

  /** Runs one fork with a release's jar in place of this checkout's modules. */
  void runBaseline(Path jar) throws IOException, RunnerException {
    String own = System.getProperty(CLASS_PATH);
    List<String> entries = new ArrayList<>(List.of(jar.toAbsolutePath().toString()));
    for (String entry : own.split(File.pathSeparator, -1)) {
      if (!holds(entry, "dev/shelfink/") || holds(entry, "dev/shelfink/bench/")) {
        entries.add(entry);
      }
    }
    // JMH has no option for a fork's class path. It passes on this property.
    System.setProperty(CLASS_PATH, String.join(File.pathSeparator, entries));
    try {
      run(Engine.BASELINE);
    } finally {
      System.setProperty(CLASS_PATH, own);
    }
  }

  private static boolean holds(String entry, String folder) throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {Path.of(entry).toUri().toURL()})) {
      return loader.findResource(folder) != null;
    }
  }

  void run(Engine engine) throws RunnerException {
    System.err.println("A fork of " + engine);
    Options options =
        new OptionsBuilder()
            .parent(jmh)
            .include("MixedBenchmark.tag$")
            .param("engine", engine.name())
            .param("measured", rows.stream().map(Enum::name).collect(Collectors.joining(",")))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(1)
            .warmupIterations(warmUpRounds * MixedWorkload.values().length)
            .warmupTime(jmh.getWarmupTime().orElse(ITERATION))
            .measurementIterations(measuredRounds * rows.size())
            .measurementTime(jmh.getMeasurementTime().orElse(ITERATION))
            .shouldFailOnError(true)
            .verbosity(jmh.verbosity().orElse(VerboseMode.SILENT))
            .build();
    RunResult result = new Runner(options).runSingle();
    int turn = 0;
    for (IterationResult iteration : result.getAggregatedResult().getIterationResults()) {
      Key key = new Key(engine, rows.get(turn++ % rows.size()));
      microseconds
          .computeIfAbsent(key, unused -> new ArrayList<>())
          .add(iteration.getPrimaryResult().getScore());
    }
    result
        .getSecondaryResults()
        .forEach(
            (name, profile) ->
                System.err.println(name + ": " + profile + "\n" + profile.extendedInfo()));
  }
}
