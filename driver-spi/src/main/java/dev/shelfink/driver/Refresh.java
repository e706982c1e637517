package dev.shelfink.driver;

import dev.shelfink.Problem;
import java.util.List;

/**
 * What a display did with a frame.
 *
 * @param notes what the caller should know, such as why an update was not partial
 */
public record Refresh(Kind kind, List<Problem> notes) {
  /** How the glass was driven. Later releases may add kinds. */
  public enum Kind {
    /** All of it, with flashing. */
    FULL,
    /** Only the pixels that changed. */
    PARTIAL,
    /** Not at all, since it showed the frame already. */
    UNCHANGED
  }

  /** Keeps its own copy of the notes. */
  public Refresh {
    notes = List.copyOf(notes);
  }
}
