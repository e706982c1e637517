package dev.shelfink.layout.svg;

import dev.shelfink.layout.source.LayoutFolder;
import dev.shelfink.scene.Picture;
import dev.shelfink.scene.Scene;
import java.io.IOException;

/** Lowers an SVG file to a scene. */
public final class SvgReader {
  private SvgReader() {}

  /**
   * Reads a layout.
   *
   * @throws dev.shelfink.LayoutException with all of its mistakes
   */
  public static Scene read(byte[] bytes, String fileName, LayoutFolder folder) {
    throw new UnsupportedOperationException();
  }

  /** Reads a fixed picture, such as a logo, in which braces are plain text. */
  public static Picture.Drawing drawing(byte[] bytes, String fileName, LayoutFolder folder)
      throws IOException {
    throw new UnsupportedOperationException();
  }
}
