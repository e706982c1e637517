import org.jspecify.annotations.NullMarked;

/** Panels, frames and renderers. Only {@code dev.shelfink} is public; the rest serves siblings. */
@NullMarked
module dev.shelfink.core {
  requires transitive java.desktop;
  requires transitive org.jspecify;
  requires com.google.zxing;
  requires com.twelvemonkeys.imageio.webp;
  requires okapibarcode;

  exports dev.shelfink;
  exports dev.shelfink.access to
      dev.shelfink.driver,
      dev.shelfink.formats,
      dev.shelfink.layouts;
  exports dev.shelfink.compile to
      dev.shelfink.layouts;
  exports dev.shelfink.diagnostics to
      dev.shelfink.fonts,
      dev.shelfink.layouts,
      dev.shelfink.products;
  exports dev.shelfink.expr.check to
      dev.shelfink.layouts,
      dev.shelfink.products;
  exports dev.shelfink.expr.eval to
      dev.shelfink.products;
  exports dev.shelfink.expr.format to
      dev.shelfink.layouts,
      dev.shelfink.products;
  exports dev.shelfink.expr.parse to
      dev.shelfink.layouts,
      dev.shelfink.products;
  exports dev.shelfink.expr.time to
      dev.shelfink.products,
      dev.shelfink.tags;
  exports dev.shelfink.expr.unit to
      dev.shelfink.products;
  exports dev.shelfink.geom to
      dev.shelfink.fonts,
      dev.shelfink.layouts;
  exports dev.shelfink.paint to
      dev.shelfink.layouts;
  exports dev.shelfink.panel to
      dev.shelfink.driver,
      dev.shelfink.formats,
      dev.shelfink.layouts;
  exports dev.shelfink.picture to
      dev.shelfink.layouts;
  exports dev.shelfink.raster.bits to
      dev.shelfink.fonts;
  exports dev.shelfink.row to
      dev.shelfink.tags;
  exports dev.shelfink.scene to
      dev.shelfink.layouts;
  exports dev.shelfink.scene.box to
      dev.shelfink.layouts;
  exports dev.shelfink.scene.style to
      dev.shelfink.fonts,
      dev.shelfink.layouts;
  exports dev.shelfink.support to
      dev.shelfink.driver,
      dev.shelfink.fonts,
      dev.shelfink.layouts,
      dev.shelfink.products,
      dev.shelfink.server,
      dev.shelfink.tags;
  exports dev.shelfink.text.font to
      dev.shelfink.fonts,
      dev.shelfink.layouts;
}
