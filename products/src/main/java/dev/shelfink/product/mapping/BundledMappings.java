package dev.shelfink.product.mapping;

import dev.shelfink.product.table.Header;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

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
    for (String name : NAMES) {
      for (List<SourceColumn> signature : MappingReader.signatures(source(name), name)) {
        if (signature.stream().allMatch(column -> column.find(header) != Header.ABSENT)) {
          return Optional.of(name);
        }
      }
    }
    return Optional.empty();
  }

  private static byte[] resource(String name) {
    try (InputStream in = BundledMappings.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
