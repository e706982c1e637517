package dev.shelfink.product;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.Field;
import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Reads an export through a mapping on 15 June 2026, for tags in euros. */
final class Exports {
  static final List<Field> PRICES = Reading.fields("id:text name:text price:number was:number?");
  static final List<Field> PACKS =
      Reading.fields("gtin:text? quantity:number? unit:text? base:text?");

  private Exports() {}

  /** The mapping is a bundled one's name, or JSON. */
  static ProductReader open(List<Field> fields, String from, String text, String... args) {
    return Reading.options(args)
        .fields(fields)
        .from(
            from.startsWith("{")
                ? ProductMapping.parse(from, "my.json")
                : ProductMapping.bundled(from))
        .today(LocalDate.of(2026, 6, 15))
        .open(new ByteArrayInputStream(text.getBytes(UTF_8)), "export");
  }

  static Reading read(String from, String text, String... args) {
    return Reading.of(PRICES, open(PRICES, from, text, args), "EUR");
  }

  /** Returns each product as id, name, price and former price. */
  static List<String> prices(String from, String text, String... args) {
    return read(from, text, args).rows();
  }

  static List<String> rows(List<Field> fields, String from, String text, String... args) {
    return Reading.of(fields, open(fields, from, text, args), "EUR").rows();
  }

  static String summary(String from, String text, String... args) {
    ProductReader reader = open(PRICES, from, text, args);
    Reading.of(PRICES, reader, "EUR");
    return reader.summary().orElseThrow();
  }

  /** Returns the export ten times, with the rows below its header in other orders. */
  static List<String> shuffled(String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    return IntStream.range(0, 10)
        .mapToObj(
            seed -> {
              Collections.shuffle(lines.subList(1, lines.size()), new Random(seed));
              return String.join("\n", lines) + "\n";
            })
        .toList();
  }
}
