package dev.shelfink.product.table;

import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a file. What is null is found out from the file.
 *
 * @param sheet the sheet of a workbook, or the element that holds a product in XML
 * @param wanted the {@link Header#key}s of the columns sought, by which the header is recognised
 */
public record Dialect(
    @Nullable Format format,
    @Nullable Charset encoding,
    @Nullable Character delimiter,
    @Nullable String sheet,
    Set<String> wanted,
    OptionNames options) {
  /** The formats, for messages. */
  public static final String FORMAT_NAMES = "CSV, TSV, JSON, JSON Lines, XML, XLSX, XLS or ODS";

  /** The kinds of product file. */
  public enum Format {
    CSV,
    TSV,
    JSON,
    JSONL,
    XLSX,
    XML,
    ODS,
    XLS
  }
}
