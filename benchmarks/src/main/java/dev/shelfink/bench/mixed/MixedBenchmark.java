package dev.shelfink.bench.mixed;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/**
 * Gives each JMH iteration to the next workload, so that the JIT compiles one program for them all.
 * JMH's own summary averages over the workloads; {@link MixedReport} tells them apart.
 */
@State(Scope.Thread)
public class MixedBenchmark {
  @Param("SHELFINK")
  Engine engine;

  /** The workloads of the measured iterations, with commas between. The warm-up runs them all. */
  @Param("EAN")
  String measured;

  private final Map<MixedWorkload, Supplier<Object>> tasks = new EnumMap<>(MixedWorkload.class);
  private int warmUps;
  private int measurements;
  private Supplier<Object> task;

  @Setup
  public void prepare() throws IOException {
    Map<Language, List<Map<String, String>>> catalogues = new EnumMap<>(Language.class);
    List<Map<String, String>> polish = catalogues.computeIfAbsent(Language.POLISH, Language::rows);
    PhotoFolder photos = PhotoFolder.standard();
    photos.fill(polish.subList(0, PhotoFolder.SEEN + PhotoFolder.NEW));
    for (MixedWorkload work : MixedWorkload.values()) {
      List<Map<String, String>> rows = catalogues.computeIfAbsent(work.language(), Language::rows);
      tasks.put(work, engine.task(work, work.select(rows), photos));
    }
  }

  @Setup(Level.Iteration)
  public void nextWorkload(IterationParams iteration) {
    boolean warming = iteration.getType() == IterationType.WARMUP;
    List<MixedWorkload> round = warming ? List.of(MixedWorkload.values()) : parse(measured);
    int turn = (warming ? warmUps++ : measurements++) % round.size();
    if (turn == 0) {
      System.gc(); // For the reason that CompactHeapBenchmark gives.
    }
    task = Objects.requireNonNull(tasks.get(round.get(turn)));
    if (round.get(turn) == MixedWorkload.PHOTO_SEEN) {
      for (int i = 0; i < PhotoFolder.SEEN; i++) {
        var unused = task.get();
      }
    }
  }

  @Benchmark
  public Object tag() {
    return task.get();
  }

  static List<MixedWorkload> parse(String names) {
    return Arrays.stream(names.split(",", -1)).map(MixedWorkload::valueOf).toList();
  }
}
