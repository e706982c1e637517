package dev.shelfink.tag;

import static dev.shelfink.tag.Samples.PANEL;
import static dev.shelfink.tag.Samples.PRICE;
import static dev.shelfink.tag.Samples.codes;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {
  private static final String NOON = "2027-01-05T12:00";
  private static final String FIELDS =
      """
      {"version": 2, "locale": "de-AT",
       "fields": {"name": "text", "price": "number", "was": "number?", "quantity": "number?",
                  "unit": "text?", "from": "time?", "until": "time?"},
       "elements": [{"type": "price", "box": [0, 0, 190, 60], "value": "price"}]}
      """;

  @TempDir Path folder;
  private Layouts layouts;
  private String products =
      "id,name,price,was,quantity,until\nm,Milk,1.29,1.59,500 ml,2027-02-01\n";
  private List<String> notes;

  private record Outcome(Tag tag, Map<String, ?> values) {
    String price() {
      return tag.price().map(BigDecimal::toPlainString).orElse("none");
    }

    String validUntil() {
      return tag.validUntil().map(OffsetDateTime::toString).orElse("ever");
    }
  }

  @BeforeEach
  void writeLayouts() throws IOException {
    Files.writeString(folder.resolve("all.json"), FIELDS);
    Files.writeString(folder.resolve("price.json"), PRICE);
    layouts = Layouts.builder().folder(folder).build();
  }

  private Outcome milk(String now, String... overrides) throws IOException {
    return first(now, builder -> builder, overrides);
  }

  private Outcome first(String now, UnaryOperator<TagList.Builder> more, String... overrides)
      throws IOException {
    TagOptions options =
        TagOptions.defaults()
            .withLayout("all.json")
            .withPanel(PANEL)
            .with("now", now)
            .withZone(ZoneId.of("Europe/Vienna"));
    TagList.Builder builder =
        TagList.builder(layouts.renderer(options))
            .products(Files.writeString(folder.resolve("p.csv"), products));
    for (int i = 0; i < overrides.length; i++) {
      builder.override(
          Files.writeString(folder.resolve(i + ".csv"), overrides[i].replace('|', '\n') + "\n"));
    }
    try (TagList list = more.apply(builder).open()) {
      notes = list.notes();
      TagRequest request = list.next();
      Tag tag = request.render();
      return new Outcome(tag, tag.frame().isPresent() ? new HashMap<>(request.values()) : Map.of());
    }
  }

  @Test
  void laterFilesLieOverEarlierOnesAndAnEmptyCellKeepsTheValueBeneath() throws IOException {
    Outcome milk = milk(NOON, "id,name,price|m,Fresh milk,1.39", "ID;Name;Price;was|m;;0,99;-");

    assertThat(milk.values)
        .isEqualTo(
            Map.of(
                "name", "Fresh milk",
                "price", "0.99",
                "quantity", "500",
                "unit", "ml",
                "until", "2027-02-01"));
    assertThat(milk.validUntil()).isEqualTo("ever");
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"quantity, 750, 750 ml", "quantity, 1 l, 1 l", "unit, g, 500 g"})
  void aPackSizeIsOverriddenInPartOrWhole(String column, String cell, String size)
      throws IOException {
    Map<String, ?> values = milk(NOON, "id," + column + "|m," + cell).values;
    assertThat(values.get("quantity") + " " + values.get("unit")).isEqualTo(size);
  }

  @ParameterizedTest
  @CsvSource({"NULL", "null", "\\N", "NaN"})
  void theEmptyCellOfADatabaseKeepsTheValueBeneath(String empty) throws IOException {
    Outcome milk =
        milk(NOON, "id,name,price,was|m,%1$s,1.39,%1$s|m,%1$s,%1$s,1.69".formatted(empty));

    assertThat(milk.values.get("name")).isEqualTo("Milk");
    assertThat(milk.price()).isEqualTo("1.39");
    assertThat(milk.values.get("was")).isEqualTo("1.69");
  }

  @Test
  void namesTheLineThatRemovesARequiredValue() throws IOException {
    assertThat(milk(NOON, "id,price|m,n/a").tag.diagnostics())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.code()).isEqualTo("missing-field");
              assertThat(problem.message()).contains("0.csv:2: \"n/a\" removes", "\"price\"");
            });
  }

  @Test
  void aBadCellDoesNotMatterOnceItIsOverridden() throws IOException {
    products = "id,name,price\nm,Milk,ask\n";
    assertThat(milk(NOON, "id,price|m,1.39").price()).isEqualTo("1.39");
  }

  /** In Vienna the clocks go forward on 28 March 2027 at 02:00, and back on 31 October at 03:00. */
  @ParameterizedTest
  @CsvSource({
    "2027-01-04,       2027-01-10,       2027-01-03T23:59,       1.29, 2027-01-04T00:00+01:00",
    "2027-01-04,       2027-01-10,       2027-01-04T00:00,       0.99, 2027-01-11T00:00+01:00",
    "2027-01-04,       2027-01-10,       2027-01-10T23:59,       0.99, 2027-01-11T00:00+01:00",
    "2027-01-04,       2027-01-10,       2027-01-11T00:00,       1.29, ever",
    "4.1.2027 17:00,   4.1.2027 19:00,   2027-01-04T18:59,       0.99, 2027-01-04T19:00+01:00",
    "4.1.2027 17:00,   4.1.2027 19:00,   2027-01-04T19:00,       1.29, ever",
    "2027-01-03T23:00Z, '',              2027-01-03T23:30,       1.29, 2027-01-04T00:00+01:00",
    "'',               2027-03-28,       2027-03-28T12:00,       0.99, 2027-03-29T00:00+02:00",
    "'',               2027-03-28 02:30, 2027-03-28T01:59,       0.99, 2027-03-28T03:00+02:00",
    "'',               2027-10-31 02:30, 2027-10-31T02:15+01:00, 1.29, ever"
  })
  void aTimedRowStartsAndEndsByItself(
      String from, String until, String now, String price, String validUntil) throws IOException {
    Outcome milk = milk(now, "id,price,from,until|m,0.99," + from + "," + until);

    assertThat(milk.price()).isEqualTo(price);
    assertThat(milk.validUntil()).isEqualTo(validUntil);
  }

  @Test
  void theLayoutSeesThePeriodOfATimedRowAndNoPartOfAnother() throws IOException {
    Map<String, ?> values = milk(NOON, "id,price,from|m,0.99,2027-01-04").values;
    assertThat(values.get("from")).isEqualTo("2027-01-04");
    assertThat(values.get("until")).isNull();
  }

  @Test
  void rowsThatOverlapAndDisagreeRejectWhileEitherAppliesAndWarnBeforeThat() throws IOException {
    String file = "id,price,from,until|m,0.99,2027-01-04,2027-01-06|m,0.89,2027-01-06,2027-01-08";

    Outcome before = milk("2027-01-01T12:00", file);
    assertThat(before.price()).isEqualTo("1.29");
    assertThat(codes(before.tag.diagnostics())).containsExactly("override-conflict");
    for (String day : List.of("04", "06", "08")) {
      Outcome during = milk("2027-01-" + day + "T12:00", file);
      assertThat(during.tag.status()).isEqualTo(Tag.Status.REJECTED);
      assertThat(during.tag.diagnostics()).singleElement().asString().contains(":2 and", ":3 ");
      assertThat(during.validUntil()).isNotEqualTo("ever");
    }
    assertThat(milk("2027-01-09T00:00", file).tag.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "id;price|m;0,90|m;0.9",
        "id,price,name|m,0.90,|m,,Milch",
        "id,price,remark|m,0.90,one|m,0.90,other",
        "id,price,from,until|m,0.80,,2027-01-05 12:00|m,0.90,2027-01-05 12:00,"
      })
  void rowsThatAgreeOrFollowEachOtherAreNoConflict(String file) throws IOException {
    assertThat(milk(NOON, file).price()).isEqualTo("0.90");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "id,price|m,$0.99 > wrong-currency",
        "id,price,currency|m,0.99,USD > wrong-currency",
        "id;price|m;1,299 > ambiguous-number",
        "id,price|m,#REF! > cell-error",
        "id,price|m,0,99|x,1 > ragged-row",
        "id,price,from|m,0.99,soon > bad-value",
        "id,price,from,until|m,0.99,2027-02-02,2027-02-01 > bad-period"
      })
  void aFaultyRowRejectsItsProductAndIsNamed(String file, String code) throws IOException {
    Tag tag = milk(NOON, file).tag;

    assertThat(tag.status()).isEqualTo(Tag.Status.REJECTED);
    assertThat(tag.diagnostics().get(0).code()).isEqualTo(code);
    assertThat(tag.diagnostics().get(0).message()).contains("0.csv:2: ");
  }

  @Test
  void aBadCellOfALaterRowIsAWarningToday() throws IOException {
    Outcome milk = milk(NOON, "id,price,from|m,cheap,2027-02-01");
    assertThat(milk.price()).isEqualTo("1.29");
    assertThat(codes(milk.tag.diagnostics())).containsExactly("bad-override");
  }

  @Test
  void whatOverridesNothingIsReported() throws IOException {
    products = "id,name,price\n007,Milk,1.29\n";

    assertThat(milk(NOON, "id,prize,price|7,1,1|,2,2|gone,3,3").price()).isEqualTo("1.29");

    assertThat(String.join("\n", notes))
        .contains("0.csv:2: No product has the id \"7\"", "Did you mean \"007\"?")
        .contains("0.csv:3: The row has no id", "0.csv:4: No product has the id \"gone\"")
        .contains("\"prize\" overrides nothing", "Did you mean \"price\"?");
  }

  @Test
  void labelsGetTheOverridesOfTheirProductsAndALayoutCanBeOverriddenToo() throws IOException {
    Path labels = Files.writeString(folder.resolve("l.csv"), "id,product\nA,m\n");
    products += "t,Tea,2,,,\n";
    String file = "id,price,layout,until|m,0.99,price.json,2027-01-05|t,1,,";

    for (UnaryOperator<TagList.Builder> list :
        List.<UnaryOperator<TagList.Builder>>of(b -> b, b -> b.labels(labels))) {
      Outcome milk = first(NOON, list, file);
      assertThat(milk.price() + " " + milk.tag.layout().orElseThrow()).isEqualTo("0.99 price.json");
      assertThat(milk.validUntil()).isEqualTo("2027-01-06T00:00+01:00");
      assertThat(notes).isEmpty();
    }
  }

  /** The reference looks at every row for the moment, and knows nothing of layers or sweeps. */
  @Test
  void atAnyMomentThePriceIsThatOfAPlainReferenceAndHoldsUntilItsEnd() throws IOException {
    record Offer(int file, String price, Instant from, Instant until) {}
    Random random = new Random(24);
    Instant start = Instant.parse("2027-03-27T00:00:00Z");
    for (int trial = 0; trial < 60; trial++) {
      List<Offer> offers = new ArrayList<>();
      String[] files = {"id,price,from,until", "id,price,from,until"};
      for (int i = random.nextInt(7); i > 0; i--) {
        Instant from = start.plus(Duration.ofHours(random.nextInt(48)));
        Instant until = from.plus(Duration.ofHours(1 + random.nextInt(12)));
        var offer = new Offer(random.nextInt(2), "0.9" + random.nextInt(2), from, until);
        offers.add(offer);
        files[offer.file] += "|m," + offer.price + "," + from + "," + until;
      }
      Instant now = start.plus(Duration.ofMinutes(30L * random.nextInt(120)));
      String expected = "1.29";
      boolean disagree = false;
      for (int file = 0; file < 2; file++) {
        String ofFile = null;
        for (Offer offer : offers) {
          if (offer.file == file && !now.isBefore(offer.from) && now.isBefore(offer.until)) {
            disagree |= ofFile != null && !ofFile.equals(offer.price);
            expected = ofFile = offer.price;
          }
        }
      }

      Outcome milk = milk(now.toString(), files);

      assertThat(milk.price())
          .as("%s at %s", offers, now)
          .isIn(disagree ? "none" : expected, "none");
      if (milk.price().equals("none")) {
        assertThat(codes(milk.tag.diagnostics())).containsOnly("override-conflict");
      }
      Instant end =
          milk.tag.validUntil().map(OffsetDateTime::toInstant).orElse(now.plusSeconds(300_000));
      long seconds = Duration.between(now, end).toSeconds();
      for (long later : new long[] {random.nextInt((int) seconds), seconds - 1}) {
        assertThat(milk(now.plusSeconds(later).toString(), files).tag.frame())
            .isEqualTo(milk.tag.frame());
      }
    }
  }
}
