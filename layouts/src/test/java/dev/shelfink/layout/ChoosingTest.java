package dev.shelfink.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.shelfink.DrawnElement;
import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import java.io.IOException;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoosingTest extends Tags {
  private static final Panel PANEL = Panel.of("296x128:bwr");
  private static final Map<String, ?> PLAIN = Map.of("name", "Tea", "price", "1.50");
  private static final Map<String, ?> REDUCED = Map.of("name", "Tea", "price", "1.50", "was", "2");
  private static final Map<String, ?> NOTED = Map.of("price", "1.50", "note", "New");

  private static final String RULES =
      """
      'choose': [
        {'when': 'has(note)', 'use': 'more/inner.json'},
        {'when': 'was > price', 'use': 'offer.json'},
        {'use': 'stock:price'}]""";

  private static String leaf(String keys, String fields) {
    return "{%s 'fields': {'price': 'number'%s},\n".formatted(keys, fields)
        + "'elements': [{'type': 'price', 'id': 'p', 'value': 'price', 'box': [9, 9, 200, 60]}]}";
  }

  private static RejectedRowException rejection(Renderer renderer, Map<String, ?> row) {
    return catchThrowableOfType(RejectedRowException.class, () -> renderer.render(row));
  }

  @BeforeEach
  void writeLayouts() {
    write("offer.json", leaf("", ", 'was': 'number'"));
    write("more/inner.json", "{'choose': [{'use': 'note.svg'}]}");
    write(
        "more/note.svg",
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 296 128'>"
            + "<text x='5' y='40' font-size='30'>{note} {money(price)}</text></svg>");
  }

  @Test
  void eachRowGetsTheTagOfItsLayoutWithAllOptionsAlsoInAReusedFrame() {
    List<UnaryOperator<Layout>> options =
        List.of(
            layout -> layout,
            layout -> layout.withLocale(Locale.GERMANY).withRotation(270),
            layout -> layout.withCurrency(Currency.getInstance("CHF")).strict());
    List<Map<String, ?>> rows = List.of(PLAIN, REDUCED, NOTED);
    List<String> names = List.of("stock:price", "offer.json", "more/note.svg");
    for (UnaryOperator<Layout> option : options) {
      Renderer chooser = option.apply(layout("{" + RULES + "}")).compile(PANEL);
      Frame frame = Frame.blank(PANEL);
      for (int i : new int[] {0, 1, 2, 1, 1, 0, 2, 0}) {
        Layout alone = i == 0 ? Layout.stock("price") : Layout.read(folder.resolve(names.get(i)));
        Renderer single = option.apply(alone).compile(PANEL);
        chooser.render(rows.get(i), frame);
        assertThat(frame).isEqualTo(single.render(rows.get(i)));
        assertThat(frame.layout()).contains(names.get(i));
        assertThat(frame.price()).isEqualTo(single.render(rows.get(i)).price());
        assertThat(chooser.currency()).isEqualTo(single.currency());
        assertThat(chooser.elements(rows.get(i)).stream().map(DrawnElement::id))
            .isEqualTo(single.elements(rows.get(i)).stream().map(DrawnElement::id).toList());
        assertThat(chooser.elements()).containsAll(single.elements());
        assertThat(chooser.diagnostics()).containsAll(single.diagnostics());
      }
      Layout.stock("price").compile(PANEL).render(PLAIN, frame);
      assertThat(frame.layout()).isEmpty();
    }
  }

  @Test
  void aFontOfTheCallerReachesTheLayouts() {
    String bdf =
        """
        STARTFONT 2.1
        FONT -x-block-medium-r-normal--8-80-75-75-c-80-iso10646-1
        SIZE 8 75 75
        FONTBOUNDINGBOX 8 1 0 0
        STARTPROPERTIES 5
        FAMILY_NAME "block"
        FONT_ASCENT 7
        FONT_DESCENT 1
        CHARSET_REGISTRY "ISO10646"
        CHARSET_ENCODING "1"
        ENDPROPERTIES
        CHARS 1
        STARTCHAR milk
        ENCODING 29275
        SWIDTH 1000 0
        DWIDTH 8 0
        BBX 8 1 0 0
        BITMAP
        FF
        ENDCHAR
        ENDFONT
        """;
    Layout layout = layout("{" + RULES + "}");
    Map<String, ?> row = Map.of("name", "牛", "price", 1);
    assertThat(codes(layout.compile(PANEL).render(row).warnings())).contains("missing-glyph");
    assertThat(layout.withFont(bdf.getBytes(UTF_8)).compile(PANEL).render(row).warnings())
        .isEmpty();
  }

  @Test
  void aFieldIsRequiredIfTheChooserOrEveryLayoutRequiresIt() {
    write(
        "a.json", leaf("", ", 'a': 'text', 'end': 'date', 'items': [{'x': 'text', 'y': 'text'}]"));
    write("b.json", leaf("", ", 'end': 'time', 'items?': [{'x': 'text'}]"));
    Layout layout =
        layout(
            "{'fields': {'dept': 'text', 'price': 'number?'}, 'choose': ["
                + "{'when': 'length(dept) > 1', 'use': 'a.json'}, {'use': 'b.json'}]}");
    assertThat(layout.fields())
        .extracting(Field::name, Field::type, Field::optional)
        .containsExactly(
            tuple("dept", Field.Type.TEXT, false),
            tuple("price", Field.Type.NUMBER, false),
            tuple("a", Field.Type.TEXT, true),
            tuple("end", Field.Type.TIME, false),
            tuple("items", Field.Type.LIST, true));
    assertThat(layout.fields().get(4).members())
        .extracting(Field::name, Field::optional)
        .containsExactly(tuple("x", false), tuple("y", true));
    assertThat(rejection(layout.compile(PANEL), Map.of("dept", "ab")).diagnostics())
        .extracting(problem -> problem.field().orElseThrow())
        .containsExactly("price", "a", "end", "items");
    assertThat(rejection(layout.compile(PANEL), PLAIN)).hasMessageContaining("\"dept\"");
  }

  @Test
  void aFieldWithTwoTypesNamesBothPlaces() {
    write("b.json", leaf("", ", 'was': 'text'"));
    assertThat(mistakes("{'choose': [{'when': 'false', 'use': 'offer.json'}, {'use': 'b.json'}]}"))
        .singleElement()
        .asString()
        .startsWith("field-conflict b.json:1:33: ")
        .contains("number at offer.json:1:33");
  }

  @Test
  void theChoosersLocaleAndCurrencyReachItsLayouts() {
    Frame austrian =
        Layout.stock("price")
            .withLocale(Locale.forLanguageTag("de-AT"))
            .compile(PANEL)
            .render(PLAIN);
    Layout layout = layout("{'locale': 'de-AT', " + RULES + "}");
    assertThat(layout.locale()).contains(Locale.forLanguageTag("de-AT"));
    assertThat(layout.compile(PANEL).render(PLAIN)).isEqualTo(austrian);
    assertThat(layout.withLocale(Locale.US).compile(PANEL).currency())
        .contains(Currency.getInstance("EUR"));
    write("offer.json", leaf("'currency': 'USD',", ", 'was': 'number'"));
    Renderer swiss = layout("{'currency': 'CHF', " + RULES + "}").compile(PANEL);
    Layout offer = Layout.read(folder.resolve("offer.json"));
    assertThat(swiss.render(REDUCED))
        .isEqualTo(offer.withCurrency(Currency.getInstance("CHF")).compile(PANEL).render(REDUCED));
  }

  @Test
  void allLayoutsHaveOneCurrency() {
    write("offer.json", leaf("'currency': 'USD',", ", 'was': 'number'"));
    Currency dollar = Currency.getInstance("USD");
    Renderer renderer = layout("{" + RULES + "}").compile(PANEL);
    assertThat(renderer.currency()).contains(dollar);
    assertThat(renderer.render(PLAIN))
        .isEqualTo(Layout.stock("price").withCurrency(dollar).compile(PANEL).render(PLAIN));
    assertThat(mistakes("{'locale': 'de-AT', " + RULES + "}"))
        .singleElement()
        .asString()
        .startsWith("mixed-currencies tag.json:3:3: ")
        .contains("USD", "EUR", "tag.json:2:3");
  }

  @Test
  void aRowThatNoRuleTakesIsRejectedAndWhitensTheFrame() {
    Renderer renderer =
        layout("{'choose': [{'when': 'was > price', 'use': 'offer.json'}]}").compile(PANEL);
    Frame frame = renderer.render(REDUCED);
    RejectedRowException rejection =
        catchThrowableOfType(RejectedRowException.class, () -> renderer.render(PLAIN, frame));
    assertThat(codes(rejection.problems())).containsExactly("no-rule");
    assertThat(frame).isEqualTo(Frame.blank(PANEL));
    assertThat(frame.layout()).isEmpty();
    assertThat(renderer.elements(PLAIN)).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> renderer.render(PLAIN, Frame.blank(FIVE.get(0))));
  }

  @Test
  void aChooserHasChecksOfItsOwn() {
    write(
        "checks.json",
        "{'checks': [{'when': 'price < 2', 'warn': '{name} is cheap'},"
            + " {'when': 'price > 9', 'reject': 'Dear'}]}");
    Layout layout = layout("{'include': 'checks.json', " + RULES + "}");
    Renderer renderer = layout.compile(PANEL);
    assertThat(renderer.render(PLAIN).warnings().get(0).message()).endsWith("Tea is cheap");
    assertThat(codes(rejection(renderer, Map.of("price", 10)).problems()))
        .containsExactly("check-failed");
    assertThat(codes(rejection(renderer, Map.of("price", 1)).problems()))
        .containsExactly("missing-field", "check-warning");
    assertThat(codes(rejection(layout.strict().compile(PANEL), PLAIN).problems()))
        .containsExactly("check-warning");
  }

  @Test
  void aKeyInAnotherLetterCaseIsReportedOnce() {
    Frame frame =
        render("296x128:bwr", "{" + RULES + "}", Map.of("name", "a", "price", 1, "Was", 2));
    assertThat(codes(frame.warnings())).containsExactly("key-case");
  }

  @Test
  void aRuleThatComparesWithTheMomentLimitsTheTagAndTheRejection() {
    write(
        "late.json",
        leaf("'checks': [{'when': 'now() >= end', 'reject': 'x'}],", ", 'end': 'time?'"));
    Renderer renderer =
        layout(
                "{'fields': {'start': 'time?'}, 'choose': ["
                    + "{'when': 'now() < start', 'use': 'offer.json'}, {'use': 'late.json'}]}")
            .compile(PANEL);
    Map<String, ?> row =
        Map.of("price", 1, "was", 2, "start", "2027-01-04T17:00", "end", "2027-01-04T19:00");
    Renderer before = renderer.at(ZonedDateTime.parse("2027-01-04T12:00Z"));
    assertThat(before.render(row).layout()).contains("offer.json");
    assertThat(before.render(row).validUntil()).contains(Instant.parse("2027-01-04T17:00:00Z"));
    assertThat(rejection(before, Map.of("price", 1, "start", "2027-01-04T17:00")).validUntil())
        .contains(Instant.parse("2027-01-04T17:00:00Z"));
    assertThat(renderer.at(ZonedDateTime.parse("2027-01-04T18:00Z")).render(row).validUntil())
        .contains(Instant.parse("2027-01-04T19:00:00Z"));
    assertThat(renderer.render(row).validUntil()).isEmpty();
  }

  @Test
  void aLayoutThatTheGlassRulesOutIsNotCompiled() {
    write("wide.json", "{'alternatives': [{'when': 'glass.width > 600', 'elements': []}]}");
    Layout layout =
        layout(
            "{'choose': [{'when': 'glass.width > 600', 'use': 'wide.json'}, {'use': 'offer.json'}]}");
    assertThat(layout.compile(PANEL).render(REDUCED).layout()).contains("offer.json");
    assertThat(layout.compile(Panel.of("800x480:bw")).render(REDUCED).layout())
        .contains("wide.json");
  }

  @Test
  void stockLayoutsTakePicturesFromTheChoosersFolder() throws IOException {
    picture("tea.png", 8, 8, (x, y) -> 0xFF000000);
    Map<String, ?> row = Map.of("name", "Tea", "price", 1, "photo", "tea.png");
    Frame frame = render("296x128:bwr", "{'choose': [{'use': 'stock:auto'}]}", row);
    assertThat(frame.warnings()).isEmpty();
    assertThat(frame)
        .isEqualTo(Layout.stock("price", folder).compile(PANEL).render(row))
        .isEqualTo(Layout.stock("auto", folder).compile(PANEL).render(row));
  }

  @Test
  void usedLayoutsCanBeResources() {
    Resources files =
        Resources.of(Map.of("a/b.json", leaf("", "").replace('\'', '"').getBytes(UTF_8)));
    Layout layout = Layout.parse("{\"choose\": [{\"use\": \"./a/b.json\"}]}", files);
    assertThat(layout.compile(PANEL).render(PLAIN).layout()).contains("a/b.json");
  }

  @Test
  void aCycleIsNamed() {
    write("more/inner.json", "{'choose': [{'use': '../tag.json'}]}");
    assertThat(mistakes("{" + RULES + "}"))
        .singleElement()
        .asString()
        .startsWith("choose-cycle more/inner.json:1:21: ")
        .endsWith("tag.json > more/inner.json > tag.json.");
  }

  private String diamond(int levels) {
    String rules = "{'choose': [{'when': 'price > 1', 'use': '%d.json'}, {'use': './%<d.json'}]}";
    for (int level = 1; level < levels; level++) {
      write(level + ".json", rules.formatted(level + 1));
    }
    write(levels + ".json", leaf("", ""));
    return rules.formatted(1);
  }

  @Test
  void aDiamondOfChoosersIsReadAndCompiledOnceUpToTheLimit() {
    Renderer renderer = layout(diamond(100)).compile(PANEL);
    assertThat(renderer.render(PLAIN).layout()).contains("100.json");
    assertThat(renderer.elements()).hasSize(1);
    write("100.json", "{");
    assertThat(mistakes("{'choose': [{'use': '1.json'}]}")).hasSize(1);
    assertThat(mistakes(diamond(101))).singleElement().asString().startsWith("limit 100.json:1:");
  }

  @Test
  void mistakesOfAllUsedFilesHaveTheirOwnPlaces() {
    write("offer.json", "{'elements': [{'type': 'rekt'}]}");
    write("more/note.svg", "<svg xmlns='http://www.w3.org/2000/svg' data-locale='1'/>");
    assertThat(mistakes("{" + RULES + "}"))
        .extracting(mistake -> mistake.substring(0, mistake.indexOf(':')))
        .containsExactly("bad-value more/note.svg", "bad-value offer.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          []                                              | bad-value tag.json:1:12:      | rules
          {}                                              | bad-value tag.json:1:12:      | list
          ['offer.json']                                  | bad-value tag.json:1:13:      | object
          [{'when': 'true'}]                              | missing-key tag.json:1:13:    | use
          [{'use': 1}]                                    | bad-value tag.json:1:21:      | text
          [{'use': 'price'}]                              | bad-file tag.json:1:21:       | stock:price
          [{'use': 'stock:prise'}]                        | unknown-layout tag.json:1:21: | price
          [{'use': '../a.json'}]                          | bad-file tag.json:1:21:       | outside
          [{'use': 'offer.json'}, {'use': 'offer.json'}]  | bad-value tag.json:1:36:      | never
          [{'when': 'wsa > 1', 'use': 'offer.json'}]      | bad-expression tag.json:1:23: | was
          [{'when': 'false', 'use': 'offer.json'}]        | no-rule tag.json:1:2:         | 296x128
          [{'use': 'offer.json'}], 'size': [9, 9]         | unknown-key tag.json:1:37:    | draws nothing
          [{'use': 'offer.json'}], 'include': 'offer.json' | unknown-key offer.json:2:1:  | draws nothing
          """)
  void aMistakeHasItsPlace(String rules, String start, String word) {
    assertThat(mistakes("{'choose': " + rules + "}"))
        .singleElement()
        .asString()
        .startsWith(start)
        .contains(word);
  }

  @Test
  void aChooserCannotBeIncluded() {
    assertThat(mistakes("{'include': 'more/inner.json'}"))
        .singleElement()
        .asString()
        .startsWith("unknown-key more/inner.json:1:2:");
  }
}
