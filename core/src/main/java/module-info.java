import org.jspecify.annotations.NullMarked;

/** Panels, frames and renderers. Only {@code dev.shelfink} is public; the rest serves siblings. */
@NullMarked
module dev.shelfink.core {
  requires transitive java.desktop;
  requires transitive org.jspecify;
  requires com.google.zxing;
  requires okapibarcode;

  exports dev.shelfink;
  exports dev.shelfink.access to
      dev.shelfink.layouts,
      dev.shelfink.driver;
  exports dev.shelfink.compile to
      dev.shelfink.layouts;
  exports dev.shelfink.expr to
      dev.shelfink.layouts;
  exports dev.shelfink.geom to
      dev.shelfink.fonts,
      dev.shelfink.layouts;
  exports dev.shelfink.panel to
      dev.shelfink.layouts,
      dev.shelfink.driver;
  exports dev.shelfink.picture to
      dev.shelfink.layouts;
  exports dev.shelfink.raster to
      dev.shelfink.fonts;
  exports dev.shelfink.scene to
      dev.shelfink.fonts,
      dev.shelfink.layouts;
  exports dev.shelfink.support to
      dev.shelfink.fonts,
      dev.shelfink.layouts,
      dev.shelfink.driver;
  exports dev.shelfink.text to
      dev.shelfink.fonts,
      dev.shelfink.layouts;
}
