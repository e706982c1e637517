package dev.shelfink.layout;

import dev.shelfink.LayoutException;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.support.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The stock layouts and the schema, which lie beside this class. */
final class Bundled {
  static final List<String> STOCK =
      List.of(
          "price",
          "promo",
          "multibuy",
          "produce",
          "qr",
          "multi",
          "warehouse",
          "no-price",
          "test-card",
          "auto");

  private Bundled() {}

  static String stock(String name) {
    if (!STOCK.contains(name)) {
      SourceRange file = SourceRange.of("stock:" + name, 0, 0, 0, 0);
      throw LayoutException.of(List.of(Diagnostics.at(file, "unknown-layout", unknown(name))));
    }
    return text("stock/" + name + ".json");
  }

  /** The message for a name that no stock layout has. */
  static String unknown(String name) {
    return ("there is no stock layout \"" + name + "\".")
        + Suggestions.didYouMean(name, STOCK)
        + (" There are " + String.join(", ", STOCK) + ".");
  }

  static String text(String resource) {
    try (InputStream in = Bundled.class.getResourceAsStream(resource)) {
      return new String(
          Objects.requireNonNull(in, resource).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
