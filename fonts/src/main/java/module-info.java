import org.jspecify.annotations.NullMarked;

/**
 * Hinted 1-bit glyphs, shaping, fallback and the bundled faces. It has no public API, and is open
 * only so that LWJGL can find the native libraries among its resources.
 */
@NullMarked
open module dev.shelfink.fonts {
  requires dev.shelfink.core;
  requires org.lwjgl.freetype;
  requires org.lwjgl.harfbuzz;

  exports dev.shelfink.fonts to
      dev.shelfink.layouts;
}
