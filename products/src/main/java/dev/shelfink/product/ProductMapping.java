package dev.shelfink.product;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.LayoutException;
import dev.shelfink.Problem;
import dev.shelfink.product.mapping.BundledMappings;
import dev.shelfink.product.mapping.MappingReader;
import dev.shelfink.product.mapping.MappingRules;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.support.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Says how a shop system's export becomes a layout's fields. Give it to {@link
 * ProductReader.Builder#from}. Immutable.
 *
 * <p>A mapping's mistakes are reported as a layout's are: all together, each with its line and
 * column, in a {@link LayoutException}.
 */
public final class ProductMapping {
  private static final int MAX_BYTES = 1 << 20;

  private final MappingRules rules;

  private ProductMapping(MappingRules rules) {
    this.rules = rules;
  }

  /**
   * Returns the bundled mapping with one of the {@link #bundledNames}.
   *
   * @throws LayoutException if there is none of that name
   */
  public static ProductMapping bundled(String name) {
    return parse(bundledSource(name), name);
  }

  /**
   * Reads a mapping file.
   *
   * @throws LayoutException if it cannot be read, or with all its mistakes
   */
  public static ProductMapping read(Path file) {
    byte[] json;
    try (InputStream in = Files.newInputStream(file)) {
      json = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw mistake("bad-file", FileMessages.failure("Cannot read " + file, e).getMessage() + ".");
    }
    if (json.length > MAX_BYTES) {
      throw mistake("limit", file + ": a mapping file is limited to 1 MB.");
    }
    return new ProductMapping(MappingReader.read(json, file.toString()));
  }

  /**
   * Reads a mapping from its JSON text.
   *
   * @param name what messages call it
   * @throws LayoutException with all its mistakes
   */
  public static ProductMapping parse(String json, String name) {
    return new ProductMapping(MappingReader.read(json.getBytes(UTF_8), name));
  }

  /** Returns the names of the bundled mappings, such as {@code shopify}. */
  public static List<String> bundledNames() {
    return BundledMappings.NAMES;
  }

  /**
   * Returns the JSON text of a bundled mapping, as a start for one's own.
   *
   * @throws LayoutException if there is none of that name
   */
  public static String bundledSource(String name) {
    if (!bundledNames().contains(name)) {
      throw mistake(
          "unknown-mapping",
          ("There is no mapping \"" + name + "\"." + Suggestions.didYouMean(name, bundledNames()))
              + (" Use " + String.join(", ", bundledNames()) + ", or a FILE.json of your own."));
    }
    return new String(BundledMappings.source(name), UTF_8);
  }

  /** Returns the JSON Schema of mapping files, for editors. */
  public static String schema() {
    return new String(BundledMappings.schema(), UTF_8);
  }

  MappingRules rules() {
    return rules;
  }

  private static LayoutException mistake(String code, String message) {
    return new LayoutException(List.of(new Problem(code, message)));
  }
}
