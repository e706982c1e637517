package dev.shelfink.cli.input;

import dev.shelfink.LayoutException;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.common.FlagHints;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductMapping;
import dev.shelfink.product.ProductReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code --data} and the options that say how it is written. */
public final class InputOptions {
  @Option(
      names = "--data",
      paramLabel = "FILE",
      description =
          "The products: CSV, TSV, JSON, JSON Lines, XML, XLSX, XLS or ODS. - is standard input.")
  private @Nullable String data;

  @Option(
      names = "--from",
      paramLabel = "SYSTEM|FILE.json",
      description =
          "Read an export of shopify, woocommerce, merchant, odoo, square, loyverse, lightspeed or magento, or use a mapping file.")
  private @Nullable String from;

  @Option(
      names = "--map",
      paramLabel = "FIELD=COLUMN",
      description =
          "Take a field from a column of another name. FIELD= switches it off, and FIELD==TEXT gives it a constant. It also sets a parameter of --from, such as addTax.")
  private List<String> maps = new ArrayList<>();

  @Option(
      names = {"--decimal", "--decimal-separator"},
      paramLabel = "point|comma",
      description = "The decimal mark, for a column that leaves 1,299 in doubt.")
  private @Nullable String decimal;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "The order in dates, for a column that leaves 03/04/2026 in doubt.")
  private @Nullable String dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of a file that is not Unicode, such as windows-1250.")
  private @Nullable String encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description =
          "The character between cells. Default: found among comma, semicolon, tab and |.")
  private @Nullable String delimiter;

  @Option(
      names = "--sheet",
      paramLabel = "NAME|N",
      description =
          "The sheet of a workbook, or the element of XML. Default: the one with the layout's columns.")
  private @Nullable String sheet;

  @Option(
      names = {"--input-format", "--data-format"},
      paramLabel = "FORMAT",
      description =
          "csv, tsv, json, jsonl, xml, xlsx, xls or ods. Default: found from the content.")
  private @Nullable String format;

  /** Returns whether there is {@code --data}. Ends the command if only {@code --from} is there. */
  public boolean given() {
    if (data == null && from != null) {
      throw new CommandException("--from " + from + " needs the export, as --data FILE.");
    }
    return data != null;
  }

  /** Returns the file of {@code --data}, unless that is standard input or was not given. */
  public Optional<Path> file() {
    return Optional.ofNullable(data).filter(name -> !name.equals("-")).map(Path::of);
  }

  /** Returns the files that are read: that of {@code --data}, and a mapping file. */
  public List<Path> files() {
    return Stream.concat(file().stream(), mappingFile().stream()).toList();
  }

  /** A word that is neither a bundled mapping nor a file is taken for a mistyped name. */
  private Optional<Path> mappingFile() {
    return Optional.ofNullable(from)
        .filter(name -> !ProductMapping.bundledNames().contains(name.toLowerCase(Locale.ROOT)))
        .filter(name -> !name.matches("[\\w -]*") || Files.isRegularFile(Path.of(name)))
        .map(Path::of);
  }

  /**
   * Opens {@code --data}, or ends the command, as when a column that the fields need is missing.
   *
   * @param reader knows the fields and further columns that are wanted
   */
  public ProductReader open(ProductReader.Builder reader) {
    if (data == null) {
      throw new CommandException("Missing --data FILE.");
    }
    withSpelling(reader);
    for (String map : maps) {
      int equals = map.indexOf('=');
      if (equals < 1) {
        throw new CommandException("--map " + map + " must be FIELD=COLUMN, as in price=Retail.");
      }
      reader.map(map.substring(0, equals), map.substring(equals + 1));
    }
    if (from != null) {
      reader.from(mapping(from));
    }
    if (format != null) {
      reader.format(format);
    }
    if (encoding != null) {
      reader.encoding(charset(encoding));
    }
    if (delimiter != null) {
      reader.delimiter(delimiter(delimiter));
    }
    if (sheet != null) {
      reader.sheet(sheet);
    }
    return open(reader, data);
  }

  /**
   * Opens another table, such as a label list, to which the options of {@code --data} do not apply.
   *
   * @param file a path, or - for standard input
   */
  static ProductReader openPlain(
      ProductReader.Builder reader, String file, @Nullable String encoding) {
    FlagHints.nameFlags(reader);
    return open(encoding == null ? reader : reader.encoding(charset(encoding)), file);
  }

  /** Opens an override file, which is spelled as {@code --data} is, but has columns of its own. */
  ProductReader openOverride(ProductReader.Builder reader, String file) {
    return openPlain(withSpelling(reader), file, encoding);
  }

  private static ProductReader open(ProductReader.Builder reader, String file) {
    return file.equals("-") ? reader.open(System.in, "standard input") : reader.open(Path.of(file));
  }

  /** As {@link Product#of}, with {@code --decimal} and {@code --date-order} applied. */
  public Product typed(String place, Map<String, String> cells) {
    return withSpelling(ProductReader.builder()).product(place, cells);
  }

  /** Adds the options that say how numbers and dates are written. */
  private ProductReader.Builder withSpelling(ProductReader.Builder reader) {
    FlagHints.nameFlags(reader);
    if (decimal != null) {
      reader.decimal(decimalMark(decimal));
    }
    if (dateOrder != null) {
      reader.dateOrder(dateOrder);
    }
    return reader;
  }

  private ProductMapping mapping(String name) {
    try {
      return mappingFile()
          .map(ProductMapping::read)
          .orElseGet(() -> ProductMapping.bundled(name.toLowerCase(Locale.ROOT)));
    } catch (LayoutException e) {
      // To the commands, a LayoutException means that the layout is at fault.
      throw new CommandException(String.valueOf(e.getMessage()));
    }
  }

  private static char decimalMark(String decimal) {
    return switch (decimal.toLowerCase(Locale.ROOT)) {
      case ".", "point", "dot", "period" -> '.';
      case ",", "comma" -> ',';
      default -> throw new CommandException("--decimal " + decimal + " must be point or comma.");
    };
  }

  private static char delimiter(String delimiter) {
    String one =
        Map.of("tab", "\t", "\\t", "\t", "comma", ",", "semicolon", ";", "pipe", "|")
            .getOrDefault(delimiter.toLowerCase(Locale.ROOT), delimiter);
    if (one.length() != 1 || "\"\r\n".contains(one)) {
      throw new CommandException("--delimiter " + delimiter + " must be one character, or tab.");
    }
    return one.charAt(0);
  }

  private static Charset charset(String encoding) {
    String name = encoding.toLowerCase(Locale.ROOT).replaceFirst("-(sig|bom)$", "");
    try {
      return Charset.forName(
          name.replaceFirst("^(?:win|cp)?-?(125\\d)$", "windows-$1").replace("latin-", "latin"));
    } catch (IllegalArgumentException e) {
      throw new CommandException(
          "--encoding "
              + encoding
              + " is not known. Use one such as utf-8, windows-1252, windows-1250 or shift_jis.");
    }
  }
}
