package dev.shelfink.product.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.ProductFileException;
import dev.shelfink.RejectedRowException;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductReader;
import dev.shelfink.product.Reading;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CutOffFilesTest {
  private static final Currency EUR = Currency.getInstance("EUR");
  private static final List<Field> FIELDS =
      Reading.fields("name:text price:number was:number? until:date? gtin:text?");

  /** Returns the rows that are neither rejected nor warned of, up to any failure. */
  private static List<Map<String, Object>> cleanRows(byte[] file) {
    List<Map<String, Object>> clean = new ArrayList<>();
    try (ProductReader reader = open(file)) {
      for (Product product; (product = reader.next()) != null; ) {
        try {
          Map<String, Object> values = product.values(FIELDS, EUR);
          if (product.warnings(FIELDS, EUR).isEmpty() && values.containsKey("price")) {
            clean.add(Map.copyOf(values));
          }
        } catch (RejectedRowException e) {
          assertThat(e.problems()).isNotEmpty();
        }
      }
    } catch (ProductFileException e) {
      assertThat(e).hasMessageContaining("list");
    }
    return clean;
  }

  private static ProductReader open(byte[] file) {
    return ProductReader.builder().fields(FIELDS).open(new ByteArrayInputStream(file), "list");
  }

  /**
   * The columns are in any order and spelling, and all filled. The cuts start below the fifth row,
   * since a column must show how it is written. A cut in a name at the row's end cannot be known.
   */
  @Property(tries = 8, seed = "23")
  void noCutOfDelimitedTextGivesACleanRowThatTheWholeLacks(@ForAll long seed) {
    Random random = new Random(seed);
    String delimiter = List.of(";", "\t", ",").get(random.nextInt(3));
    String lineEnd = random.nextBoolean() ? "\n" : "\r\n";
    boolean quotesAll = random.nextInt(4) == 0;
    String money = List.of("%.2f", "%,.2f", "%.2f €", "€%.2f", "%.2f EUR").get(random.nextInt(5));
    Locale locale = random.nextBoolean() ? Locale.US : Locale.GERMANY;
    String day =
        List.of("2026-12-%d", "%d.12.2026", "12/%d/2026", "%d Dec 2026").get(random.nextInt(4));
    Supplier<String> amount =
        () -> String.format(locale, money, BigDecimal.valueOf(1 + random.nextInt(250_000), 2));
    Map<String, Supplier<String>> columns =
        Map.of(
            "name", () -> "Müsli 牛 " + random.nextInt(100),
            "price", amount,
            "was", amount,
            "until", () -> day.formatted(13 + random.nextInt(18)),
            "gtin", () -> "40063" + (10_000_000 + random.nextInt(89_999_999)),
            "text",
                () -> "A \"fine\" one" + delimiter + "\nTea" + delimiter + "1" + delimiter + "2");
    List<String> names = new ArrayList<>(List.of("price", "was", "until", "gtin", "text"));
    Collections.shuffle(names, random);
    names.add(random.nextInt(names.size()), "name");
    StringBuilder text = new StringBuilder(String.join(delimiter, names)).append(lineEnd);
    String top = "";
    for (int row = 0; row < 7; row++) {
      top = row == 5 ? text.toString() : top;
      text.append(
              names.stream()
                  .map(name -> columns.get(name).get())
                  .map(
                      cell ->
                          quotesAll || cell.contains(delimiter)
                              ? '"' + cell.replace("\"", "\"\"") + '"'
                              : cell)
                  .collect(Collectors.joining(delimiter)))
          .append(lineEnd);
    }
    var charset = random.nextInt(4) == 0 ? UTF_16 : UTF_8;
    byte[] whole = text.toString().getBytes(charset);
    List<Map<String, Object>> rows = cleanRows(whole);
    assertThat(rows).hasSize(7);
    assertThat(cleanRows(text.toString().stripTrailing().getBytes(charset))).isEqualTo(rows);
    for (int cut = top.getBytes(charset).length; cut < whole.length; cut++) {
      List<Map<String, Object>> left = cleanRows(Arrays.copyOf(whole, cut));
      assertThat(left)
          .as(new String(whole, 0, cut, charset))
          .hasSizeGreaterThan(4)
          .isSubsetOf(rows);
    }
  }

  @ParameterizedTest
  @EnumSource
  void noCutOrPaddingInAnyFormatGivesACleanRowThatTheWholeLacks(ListFormat format)
      throws IOException {
    byte[] whole = format.write(List.of("1.29", "12.99", "129.95"));
    List<Map<String, Object>> rows = cleanRows(whole);
    assertThat(rows).hasSize(3);
    int firstRowEnd = format == ListFormat.CSV ? "name,price\nP0,1.29".length() : 0;
    for (int cut = 0; cut < whole.length; cut += format == ListFormat.XLS ? 7 : 1) {
      byte[] start = Arrays.copyOf(whole, cut);
      if (cut >= firstRowEnd) {
        assertThat(cleanRows(start)).as("cut at %d", cut).isSubsetOf(rows);
      }
      assertThat(cleanRows(Arrays.copyOf(start, whole.length)))
          .as("zeros from %d", cut)
          .isSubsetOf(rows);
    }
  }

  @ParameterizedTest
  @EnumSource
  void noGapOfZerosJoinsOneProductToAnothersPrice(ListFormat format) throws IOException {
    byte[] whole = format.write(IntStream.range(0, 400).mapToObj(i -> i + ".25").toList());
    List<Map<String, Object>> rows = cleanRows(whole);
    for (int gap = 64; gap + 520 < whole.length; gap += whole.length / 23) {
      byte[] bytes = whole.clone();
      Arrays.fill(bytes, gap, gap + 512, (byte) 0);
      assertThat(rows.containsAll(cleanRows(bytes))).as("zeros at %d", gap).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          price    | 1.29 2.19                     | 1           | warned
          price    | 1.29 2.19 3.49 0.99 5.00      | 1           | rejected
          price    | 1.29 2.19 3.49 0.99 5.00      | 12.9        | rejected
          price    | 1.29 2.19 3.49 0.99 5.00      | 12.99       | clean
          price    | 1.29 2.5 3                    | 12.         | rejected
          price    | 1.29 2.5 3.49 4 0.99          | 12          | clean
          price    | 1.29 2.5 3.49 4.5 0.99        | 12          | clean
          price    | 2,49 3,49 1,99 0,99 5,00      | 1.29        | rejected
          price    | 2,49 3,49 1,99 0,99 5,00      | 5,-         | clean
          price    | 1280 2480                     | 12          | warned
          price    | 128 248                       | 98          | clean
          price    | 128 248 1980 398 550          | 19          | warned
          price    | 1.280 2.490 3.990 1.990 2,50  | 990         | clean
          was      | 1.49 2.49                     | ''          | clean
          was      | 1.49 2.49 1.99 3.99 4.49      | ''          | warned
          was      | 1.49 _ 1.99 3.99 4.49         | ''          | clean
          was      | 1.49 _ _ _ _                  | 1           | rejected
          until    | 2026-12-31 2027-01-15         | 2027-01-1   | warned
          until    | 2026-12-31 2027-1-5           | 2027-1-1    | clean
          until    | 31.12.2026 15.01.2027         | 20.01.20    | warned
          gtin     | 4006381333931 4006381333948   | 400638133395| warned
          gtin     | 4006381333931 96385074        | 73513537    | clean
          currency | EUR EUR                       | EU          | warned
          was      | 1.49 0 0 2.49 0               | 1           | rejected
          name     | Milk 7Up Tea Rum Gin          | 1664        | clean
          name     | Teapot Milk                   | Tea         | clean
          stock    | 120 250 300 180 950           | 5           | clean
          """)
  void aLastCellIsJudgedByItsColumn(String column, String above, String last, String result) {
    String start = column.equals("price") ? "x;" : column.equals("name") ? "1;" : "x;1;";
    String header =
        column.equals("price") ? "name;" : column.equals("name") ? "price;" : "name;price;";
    StringBuilder text = new StringBuilder(header + column + "\n");
    for (String cell : above.split(" ", -1)) {
      text.append(start).append(cell.replace("_", "")).append('\n');
    }
    text.append(start).append(last);
    assertThat(lastRow(text.toString())).isEqualTo(result);
    assertThat(lastRow(text + "\n")).isEqualTo("clean");
  }

  private static String lastRow(String text) {
    try (ProductReader reader = open(text.getBytes(UTF_8))) {
      Product last = null;
      for (Product product; (product = reader.next()) != null; ) {
        last = product;
      }
      last.requireIntact();
      List<Problem> warnings = last.compact(FIELDS).warnings(FIELDS, EUR);
      return warnings.stream().anyMatch(found -> found.code().equals("cut-off"))
          ? "warned"
          : "clean";
    } catch (RejectedRowException e) {
      assertThat(e).hasMessageContaining("cut off");
      return "rejected";
    }
  }

  @Test
  void rowsThatLeaveOffCellsAreComparedToo() {
    String top = "name,price,unit\nMilk,1.29\nButter,2.19,g\n";
    assertThat(lastRow(top + "Coffee,1")).isEqualTo("warned");
    assertThat(lastRow(top + "Coffee,12.99")).isEqualTo("clean");
    assertThat(lastRow(top + "Coff")).isEqualTo("rejected");
  }

  @Test
  void anEmptyCellWithoutTheQuotesOfItsColumnIsCut() {
    String top = "name,price,was\n\"Milk\",\"1.29\",\"\"\n\"Tea\",\"2.19\",";
    assertThat(lastRow(top)).isEqualTo("warned");
    assertThat(lastRow(top + "\"\"")).isEqualTo("clean");
  }

  @Test
  void theLinesOfACellThatWasCutOffAreNoProducts() {
    String text = "name,price,text\nMilk,1.29,fresh\nTea,2.49,\"Goes well with\nBiscuits,2\n";
    assertThat(Reading.of(text).rows()).containsExactly("Milk|1.29", "!unclosed-quote", "!cut-off");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"currency\":\"USD\",\"all\":[\n", "{\"currency\":\"USD\",\"all\":["})
  void aCutOffObjectIsNotTakenForJsonLines(String start) {
    String text = start + "{\"name\":\"A\",\"price\":1},\n{\"name\":\"B\",\"price\":2},\n{\"na";
    assertThatThrownBy(() -> Reading.of(text)).hasMessageContaining("ends too early");
  }

  @Test
  void zeroBytesAreNamed() {
    String top = "name,price\nMilk,1.29\n";
    Reading padded = Reading.of(top + "\0".repeat(4000));
    assertThat(padded.rows()).containsExactly("Milk|1.29");
    assertThat(padded.notes()).singleElement().asString().contains("ends in zero bytes");
    assertThat(Reading.of(top + "Tea,2.19" + "\0".repeat(4000)).rows()).endsWith("!cut-off");
    String rows = top + "Rum,9.99\n".repeat(500);
    assertThatThrownBy(() -> Reading.of(rows + "Tea" + "\0".repeat(512) + "ter,2.19\n"))
        .hasMessageContaining("gap of zero bytes at byte 4,524");
    assertThat(Reading.of(rows + "Te\0\0ter,2.19\nGin\0\0\0,5\n").rows())
        .endsWith("!bad-encoding", "Gin|5");
  }
}
