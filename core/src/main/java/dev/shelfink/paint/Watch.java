package dev.shelfink.paint;

import java.util.ArrayList;
import java.util.List;

/** Checks that are put off until the elements that lie above a price have been painted. */
public final class Watch {
  private final List<Painter> checks = new ArrayList<>();
  private int depth;

  /** Whether what is being painted now may be painted over. */
  public boolean isOn() {
    return depth > 0;
  }

  /** Puts off a check, which reads the frame and may warn. */
  public void add(Painter check) {
    checks.add(check);
  }

  /** Forgets what a rejected row left behind. */
  public void begin() {
    if (depth == 0) {
      checks.clear();
    }
  }

  /** Runs a painter with the watch on. */
  public void over(Painter painter, Job job) {
    depth++;
    try {
      painter.paint(job);
    } finally {
      depth--;
    }
  }

  /** Runs the checks, unless an outer layer is watching and has more to paint. */
  public void end(Job job) {
    if (depth == 0) {
      for (Painter check : checks) {
        check.paint(job);
      }
      checks.clear();
    }
  }
}
