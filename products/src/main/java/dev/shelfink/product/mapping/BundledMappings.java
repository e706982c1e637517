package dev.shelfink.product.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.product.table.Header;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The mapping files that ship with Shelfink, and their schema. They lie beside this class. */
public final class BundledMappings {
  public static final List<String> NAMES =
      List.of(
          "shopify",
          "woocommerce",
          "merchant",
          "odoo",
          "square",
          "loyverse",
          "lightspeed",
          "magento");

  /** Any list may have these columns, so each signature has at least one other. */
  private static final Set<String> COMMON =
      Set.of(
          "id name title price was until quantity unit base gtin ean barcode sku brand stock url"
              .split(" ", -1));

  private BundledMappings() {}

  /** Returns the bytes of the mapping with one of the {@link #NAMES}. */
  public static byte[] source(String name) {
    return resource(name + ".json");
  }

  public static byte[] schema() {
    return resource("mapping.schema.json");
  }

  /** Returns the name of the first mapping that has a signature whose columns are all there. */
  public static Optional<String> recognise(Header header) {
    List<String> telling = new ArrayList<>();
    for (String column : header.names()) {
      String word = letters(column);
      if (!word.isEmpty() && !COMMON.contains(word)) {
        telling.add('"' + word + '"');
      }
    }
    for (String name : telling.isEmpty() ? List.<String>of() : NAMES) {
      byte[] json = source(name);
      // Parsing all mappings would slow down the start for every list with a column to spare.
      if (telling.stream().noneMatch(letters(new String(json, UTF_8))::contains)) {
        continue;
      }
      for (List<SourceColumn> signature : MappingReader.signatures(json, name)) {
        if (signature.stream().allMatch(column -> column.find(header) != Header.ABSENT)) {
          return Optional.of(name);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the text with A to Z in lower case, and without spaces, digits and most signs. */
  private static String letters(String text) {
    char[] chars = text.toCharArray();
    int length = 0;
    for (char c : chars) {
      if (c >= 'a' || c == '"') {
        chars[length++] = c;
      } else if (c >= 'A' && c <= 'Z') {
        chars[length++] = (char) (c + 'a' - 'A');
      }
    }
    return new String(chars, 0, length);
  }

  private static byte[] resource(String name) {
    try (InputStream in = BundledMappings.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
