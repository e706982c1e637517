package dev.shelfink.product;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.RejectedRowException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A whole file, read for a layout in euros. Options are written like the command line's flags.
 *
 * @param rows each row's values joined by "|", or "!" and the code of its rejection
 */
public record Reading(List<String> rows, List<String> places, String messages, List<String> notes) {
  public static final List<Field> PRICED = fields("name:text price:number");

  private static final Map<String, String> FLAGS =
      Map.of(
          "from", "--from",
          "map", "--map",
          "decimal", "--decimal",
          "dateOrder", "--date-order",
          "format", "--input-format",
          "encoding", "--encoding",
          "sheet", "--sheet",
          "currency", "--currency");

  /** Makes fields from words such as {@code was:number?}. */
  public static List<Field> fields(String words) {
    return Arrays.stream(words.split(" "))
        .map(word -> word.split("[:?]", -1))
        .map(
            parts -> {
              Field.Type type = Field.Type.valueOf(parts[1].toUpperCase(Locale.ROOT));
              return new Field(parts[0], type, parts.length > 2, List.of());
            })
        .toList();
  }

  public static ProductReader.Builder options(String... args) {
    ProductReader.Builder options = ProductReader.builder().optionNames(FLAGS);
    Deque<String> words = new ArrayDeque<>();
    for (String arg : args) {
      words.addAll(arg.startsWith("--") ? List.of(arg.split("=", 2)) : List.of(arg));
    }
    while (!words.isEmpty()) {
      String flag = words.pop();
      String value = words.pop();
      switch (flag) {
        case "--map" -> options.map(value.split("=", 2)[0], value.split("=", 2)[1]);
        case "--decimal" -> options.decimal(value.charAt(0));
        case "--date-order" -> options.dateOrder(value);
        case "--encoding" -> options.encoding(Charset.forName(value));
        case "--input-format" -> options.format(value);
        case "--sheet" -> options.sheet(value);
        default -> throw new IllegalArgumentException(flag);
      }
    }
    return options;
  }

  public static Reading of(String text, String... args) {
    return of(PRICED, text, args);
  }

  public static Reading of(List<Field> fields, String text, String... args) {
    return of(fields, text.getBytes(UTF_8), args);
  }

  public static Reading of(List<Field> fields, byte[] bytes, String... args) {
    try {
      Path file = Files.write(Files.createTempFile("products", ".dat"), bytes);
      try {
        return of(fields, options(args).fields(fields).open(file), "EUR");
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads bytes as a stream, for a tag in any currency. */
  public static Reading piped(List<Field> fields, byte[] bytes, String currency, String... args) {
    ProductReader.Builder options = options(args).fields(fields);
    return of(fields, options.open(new ByteArrayInputStream(bytes), "pipe"), currency);
  }

  /** Reads to the end, and closes the reader. */
  public static Reading of(List<Field> fields, ProductReader reader, String currency) {
    List<String> rows = new ArrayList<>();
    List<String> places = new ArrayList<>();
    StringBuilder messages = new StringBuilder();
    try (reader) {
      for (Product product; (product = reader.next()) != null; ) {
        places.add(product.number() + "@" + product.place().replaceFirst(".*:", ""));
        try {
          rows.add(show(fields, product.values(fields, Currency.getInstance(currency))));
        } catch (RejectedRowException e) {
          rows.add("!" + e.problems().stream().map(Problem::code).collect(Collectors.joining(",")));
          messages.append(e.getMessage()).append('\n');
        }
      }
      return new Reading(rows, places, messages.toString(), reader.notes());
    }
  }

  private static String show(List<Field> fields, Map<?, ?> values) {
    List<String> shown = new ArrayList<>();
    for (Field field : fields) {
      Object value = values.get(field.name());
      if (value instanceof List<?> items) {
        value = items.stream().map(item -> show(field.members(), (Map<?, ?>) item)).toList();
      }
      shown.add(value == null ? "" : value.toString());
    }
    return String.join("|", shown);
  }

  /** Reads one column of a type, and leaves the cells that need it to the semicolon. */
  public static Reading column(String type, List<String> cells, String... args) {
    String rows = cells.stream().map(cell -> "x;" + cell + "\n").collect(Collectors.joining());
    return of(fields("value:" + type + "?"), "name;value\n" + rows, args);
  }
}
