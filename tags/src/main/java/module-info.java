import org.jspecify.annotations.NullMarked;

/** Decides which layout, panel and values a label gets, and what becomes of it. */
@NullMarked
module dev.shelfink.tags {
  requires transitive dev.shelfink.layouts;
  requires transitive dev.shelfink.products;

  exports dev.shelfink.tag;
}
