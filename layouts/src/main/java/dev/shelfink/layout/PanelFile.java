package dev.shelfink.layout;

import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.access.Internals;
import dev.shelfink.layout.panel.PanelReader;
import java.nio.file.Path;

/** Reads the JSON file that describes a panel which is not built in. */
public final class PanelFile {
  private PanelFile() {}

  /**
   * Reads a panel file.
   *
   * @throws LayoutException if the file cannot be read, or with all of its mistakes
   */
  public static Panel read(Path file) {
    return Internals.panel(PanelReader.read(file));
  }
}
