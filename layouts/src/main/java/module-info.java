import org.jspecify.annotations.NullMarked;

/** Reads JSON and SVG layouts, and holds the stock ones. */
@NullMarked
module dev.shelfink.layouts {
  requires transitive dev.shelfink.core;
  requires dev.shelfink.fonts;
  requires com.fasterxml.jackson.core;
  requires java.xml;
  requires org.apache.xmlgraphics.batik.parser;

  exports dev.shelfink.layout;
  exports dev.shelfink.layout.folder to
      dev.shelfink.tags;
  exports dev.shelfink.layout.json to
      dev.shelfink.products;
  exports dev.shelfink.layout.source to
      dev.shelfink.products;
}
