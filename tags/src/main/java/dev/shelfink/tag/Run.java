package dev.shelfink.tag;

import dev.shelfink.Renderer;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** What the rows of a list share. A single row has one of its own. Thread-safe. */
final class Run {
  private record View(Renderer compiled, Renderer atMoment) {}

  final TagRenderer tags;
  final ZonedDateTime now;
  final @Nullable PreviousTags previous;

  /** Most rows have the renderer of the row before. */
  private volatile @Nullable View last;

  Run(TagRenderer tags, ZonedDateTime now, @Nullable PreviousTags previous) {
    this.tags = tags;
    this.now = now;
    this.previous = previous;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing two renderers' parts would take longer.
  Renderer atMoment(Renderer compiled) {
    View view = last;
    if (view == null || view.compiled != compiled) {
      view = new View(compiled, compiled.at(now));
      last = view;
    }
    return view.atMoment;
  }
}
