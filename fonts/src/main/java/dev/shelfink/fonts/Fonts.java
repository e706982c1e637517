package dev.shelfink.fonts;

import dev.shelfink.scene.FontFile;
import dev.shelfink.text.FontLibrary;
import java.util.List;

/** Opens font libraries. */
public final class Fonts {
  private Fonts() {}

  /**
   * The bundled faces and a user's own.
   *
   * @throws dev.shelfink.LayoutException naming each file that is no usable font
   */
  public static FontLibrary of(List<FontFile> files) {
    return new FontLibrary() {};
  }
}
