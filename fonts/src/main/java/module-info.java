import org.jspecify.annotations.NullMarked;

/** Hinted 1-bit glyphs, shaping, fallback and the bundled faces. It has no public API. */
@NullMarked
module dev.shelfink.fonts {
  requires dev.shelfink.core;

  exports dev.shelfink.fonts to
      dev.shelfink.layouts;
}
