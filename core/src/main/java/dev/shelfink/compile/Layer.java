package dev.shelfink.compile;

import dev.shelfink.paint.Job;
import dev.shelfink.paint.Painter;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.Overlay;
import dev.shelfink.support.BoundedCache;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Steps to paint over whatever is there. Each run of fixed ones is replayed as one overlay. */
final class Layer implements Painter {
  private static final int CACHED_WAYS = 64;

  private final Painter[] painters;
  private final int sizeInBytes;

  Layer(List<Step> given, RamFormat format) {
    List<Step> steps = Covers.watched(given, format);
    FixedRun run = new FixedRun();
    List<Painter> all = new ArrayList<>();
    int size = 64;
    for (int at = 0; at < steps.size(); ) {
      List<Painter> fixed = new ArrayList<>();
      while (at < steps.size() && steps.get(at).isFixed()) {
        fixed.add(painter(steps.get(at++), format));
      }
      if (fixed.isEmpty()) {
        all.add(painter(steps.get(at++), format));
      } else {
        Overlay overlay = Overlay.of(ram -> run.paint(fixed, ram), format);
        all.add(job -> overlay.paint(job.ram()));
        size += overlay.sizeInBytes();
      }
    }
    run.addComplaintsTo(all);
    painters = all.toArray(new Painter[0]);
    sizeInBytes = size;
  }

  /** The painter of a step. That of a choice picks its way anew for each row. */
  static Painter painter(Step step, RamFormat format) {
    if (step instanceof Step.Choice choice) {
      BoundedCache<Integer, Layer> ways = new BoundedCache<>(CACHED_WAYS);
      Function<Integer, Layer> build = way -> new Layer(choice.steps().apply(way), format);
      return job -> ways.get(choice.selector().applyAsInt(job.row()), build).paint(job);
    }
    return ((Step.Draw) step).painter();
  }

  /** Roughly the memory that the overlays take. */
  int sizeInBytes() {
    return sizeInBytes;
  }

  @Override
  public void paint(Job job) {
    for (Painter painter : painters) {
      painter.paint(job);
    }
  }
}
