package dev.shelfink.bench.mixed;

import dev.shelfink.Panel;
import dev.shelfink.bench.Workload;
import dev.shelfink.bench.peer.Peer;
import dev.shelfink.bench.peer.PhotoTag;
import dev.shelfink.bench.peer.ShapedName;
import dev.shelfink.bench.peer.ShelfTag;
import dev.shelfink.bench.peer.StockTag;
import dev.shelfink.bench.peer.Tag;
import dev.shelfink.bench.surface.Java2dSurface;
import dev.shelfink.bench.surface.Library;
import dev.shelfink.layout.Layout;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The rows of the mixed table. Unless a row says otherwise, it has Polish names on the 2.9". */
enum MixedWorkload {
  EAN("`ean.json`"),
  PRICE_29("`stock:price` on the 2.9\""),
  PRICE_213("`stock:price` on the 2.13\""),
  PRICE_154("`stock:price` on the 1.54\""),
  PROMO("`stock:promo` on the 2.9\""),
  ARABIC("`ean.json`, Arabic names"),
  HEBREW("`ean.json`, Hebrew names"),
  THAI("`ean.json`, Thai names"),
  CHINESE("`ean.json`, Chinese names"),
  PRICE_73("`stock:price` on the six-ink 7.3\""),
  DATAMATRIX("`datamatrix.json`"),
  PDF417("`pdf417.json`"),
  PHOTO_NEW("`photo.json`, a new 400x400 JPEG for each tag"),
  PHOTO_SEEN("`photo.json`, 2,000 photos seen before"),
  PHOTO_NONE("`photo.json` without its photo"),
  PNG("A frame of `ean.json` as PNG, against ImageIO");

  final String title;

  MixedWorkload(String title) {
    this.title = title;
  }

  Language language() {
    return switch (this) {
      case ARABIC -> Language.ARABIC;
      case HEBREW -> Language.HEBREW;
      case THAI -> Language.THAI;
      case CHINESE -> Language.CHINESE;
      default -> Language.POLISH;
    };
  }

  /** Picks this workload's rows from those of its language. */
  List<Map<String, String>> select(List<Map<String, String>> rows) {
    return switch (this) {
      case PHOTO_SEEN, PHOTO_NONE -> rows.subList(0, PhotoFolder.SEEN);
      case PHOTO_NEW -> rows.subList(PhotoFolder.SEEN, PhotoFolder.SEEN + PhotoFolder.NEW);
      case PNG -> rows.subList(0, 500);
      default -> rows;
    };
  }

  Panel panel() {
    return Panel.of(
        switch (this) {
          case PRICE_213 -> "DEPG0213RHS75AF1CP";
          case PRICE_154 -> "DEPG0154BNS75AF0";
          case PRICE_73 -> "GDEP073E01";
          default -> Workload.SMALL_PANEL;
        });
  }

  Layout layout(PhotoFolder photos) {
    Layout layout =
        switch (this) {
          case EAN, ARABIC, HEBREW, THAI, CHINESE, PNG -> Layout.read(Workload.file("ean.json"));
          case PRICE_29, PRICE_213, PRICE_154, PRICE_73 -> stock("price");
          case PROMO -> stock("promo");
          case DATAMATRIX -> Layout.read(Workload.file("datamatrix.json"));
          case PDF417 -> Layout.read(Workload.file("pdf417.json"));
          case PHOTO_NEW, PHOTO_SEEN, PHOTO_NONE -> photos.layout(this != PHOTO_NONE);
        };
    return language().font().map(font -> layout.withFont(font)).orElse(layout);
  }

  /** Java2D doing the same work. */
  Peer peer(PhotoFolder photos) {
    return new Peer(panel(), Library.JAVA2D, surface -> twin((Java2dSurface) surface, photos));
  }

  private Tag twin(Java2dSurface surface, PhotoFolder photos) {
    return switch (this) {
      case EAN, PNG -> new ShelfTag(surface, ShelfTag.Code.EAN);
      case ARABIC, HEBREW, THAI, CHINESE ->
          new ShelfTag(surface, ShelfTag.Code.EAN, new ShapedName(surface, language().font()));
      case PRICE_29, PRICE_213, PRICE_154, PRICE_73, PROMO ->
          new StockTag(surface, Workload.file("stock-twins.txt"), name());
      case DATAMATRIX -> new ShelfTag(surface, ShelfTag.Code.DATAMATRIX);
      case PDF417 -> new ShelfTag(surface, ShelfTag.Code.PDF417);
      case PHOTO_NEW -> new PhotoTag(surface, PhotoTag.Source.FILE, photos.path());
      case PHOTO_SEEN -> new PhotoTag(surface, PhotoTag.Source.CACHE, photos.path());
      case PHOTO_NONE -> new PhotoTag(surface, PhotoTag.Source.NONE, photos.path());
    };
  }

  private static Layout stock(String name) {
    return Layout.stock(name)
        .withLocale(Locale.forLanguageTag("de-AT"))
        .withCurrency(Currency.getInstance("EUR"));
  }
}
