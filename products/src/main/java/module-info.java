import org.jspecify.annotations.NullMarked;

/** Reads a shop's product files as rows for a renderer. */
@NullMarked
module dev.shelfink.products {
  requires transitive dev.shelfink.core;
  requires com.fasterxml.jackson.core;
  requires dev.shelfink.layouts;
  requires java.xml;
  requires org.apache.poi.poi;
  requires unbescape;

  exports dev.shelfink.product;
  exports dev.shelfink.product.column to
      dev.shelfink.tags;
  exports dev.shelfink.product.table to
      dev.shelfink.tags;
}
