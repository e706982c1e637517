package dev.shelfink.tag.select;

import dev.shelfink.Diagnostic;
import dev.shelfink.Panel;
import dev.shelfink.layout.Layout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A layout or a panel file, in its last version without mistakes. Both are null if it has never had
 * such a version.
 *
 * @param mistakes those of the file as it is saved now; empty if that is the version in use
 */
public record LoadedFile(
    @Nullable Layout layout, @Nullable Panel panel, boolean chooses, List<Diagnostic> mistakes) {
  /** A file that has not been read yet. */
  static final LoadedFile NONE = new LoadedFile(null, null, false, List.of());

  static LoadedFile of(Layout layout) {
    return new LoadedFile(layout, null, !layout.choices().isEmpty(), List.of());
  }

  static LoadedFile of(Panel panel) {
    return new LoadedFile(null, panel, false, List.of());
  }

  /** Returns the same last good version, after the file was saved with these mistakes. */
  LoadedFile with(List<Diagnostic> newMistakes) {
    return new LoadedFile(layout, panel, chooses, newMistakes);
  }
}
