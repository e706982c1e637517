package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksTest extends Tags {
  private static final Panel PANEL = Panel.of("296x128:bwr");

  private static final String CHECKS =
      """
      {'when': 'was <= price', 'reject': '{words.no}: {money(was)}', 'code': 'no-saving'},
      {'when': 'price > 100', 'warn': 'Dear {name}'},
      {'when': 'price > 1000', 'reject': 'Too dear'}""";

  private static String json(int version, String checks) {
    return """
        {'version': %d, 'locale': 'en-IE', 'words': {'no': {'en': 'No saving', 'de': 'Kein Rabatt'}},
        'fields': {'name': 'text?', 'price': 'number', 'was': 'number?', 'items?': [{'n': 'number'}]},
        'elements': [{'type': 'price', 'value': 'price', 'box': [0, 0, 200, 60]}], 'checks': [
        %s]}"""
        .formatted(version, checks);
  }

  private static List<Diagnostic> reasons(Renderer renderer, Map<String, ?> row) {
    return catchThrowableOfType(RejectedRowException.class, () -> renderer.render(row))
        .diagnostics();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void allChecksThatHoldAreReportedWithTheirPlaces(int version) {
    Renderer renderer = layout(json(version, CHECKS)).compile(PANEL);
    List<Diagnostic> reasons = reasons(renderer, Map.of("price", 2000, "was", 5, "name", "a\nb"));
    assertThat(reasons)
        .extracting(
            Diagnostic::code,
            problem -> problem.range().orElseThrow().line(),
            problem -> problem.field().orElse(""),
            problem -> problem.message().replaceFirst(".*: check: ", ""))
        .containsExactly(
            tuple("no-saving", 4, "", "No saving: €5.00"),
            tuple("check-failed", 6, "price", "Too dear"),
            tuple("check-warning", 5, "price", "Dear a b"));
  }

  @Test
  void aWarningLeavesTheTagAsItIsUnlessTheLayoutIsStrict() {
    Map<String, ?> row = Map.of("price", 200);
    Frame frame = layout(json(2, CHECKS)).compile(PANEL).render(row);
    assertThat(codes(frame.warnings())).containsExactly("check-warning");
    assertThat(frame).isEqualTo(layout(json(2, "")).compile(PANEL).render(row));
    assertThat(reasons(layout(json(2, CHECKS)).strict().compile(PANEL), row))
        .extracting(Diagnostic::code)
        .containsExactly("check-warning");
  }

  @Test
  void theWordsFollowTheLocale() {
    Renderer german = layout(json(2, CHECKS)).withLocale(Locale.GERMAN).compile(PANEL);
    assertThat(reasons(german, Map.of("price", 5, "was", 5)).get(0).message())
        .endsWith("Kein Rabatt: 5,00\u00a0€");
  }

  @ParameterizedTest
  @CsvSource({"0, €0.00", "1.234, {money(was)}"})
  void aValueInTheWordsIsNoProblemOfTheRow(String was, String words) {
    Frame frame =
        layout(json(2, "{'when': 'was < price', 'warn': '{money(was)}'}"))
            .compile(PANEL)
            .render(Map.of("price", 5, "was", was));
    assertThat(frame.diagnostics()).hasSize(1);
    assertThat(frame.diagnostics().get(0).message()).endsWith(words);
  }

  @Test
  void eachItemOfAListIsChecked() {
    Renderer renderer =
        layout(json(2, "{'list': 'items', 'when': 'item.n > 1', 'reject': 'Many'}")).compile(PANEL);
    List<?> items = List.of(Map.of("n", 2), Map.of("n", 1), Map.of("n", 3));
    assertThat(reasons(renderer, Map.of("price", 1, "items", items)))
        .extracting(problem -> problem.field().orElseThrow())
        .containsExactly("items.1.n", "items.3.n");
    assertThat(renderer.render(Map.of("price", 1)).warnings()).isEmpty();
  }

  @Test
  void theChecksOfAnIncludeApplyOnce() {
    write(
        "house.json", "{'fields': {'n': 'number'}, 'checks': [{'when': 'n > 1', 'reject': 'x'}]}");
    Renderer renderer = layout("{'include': ['house.json', 'house.json']}").compile(PANEL);
    assertThat(reasons(renderer, Map.of("n", 2)))
        .singleElement()
        .satisfies(
            problem -> assertThat(problem.range().orElseThrow().file()).endsWith("house.json"));
  }

  @Test
  void passingChecksAllocateNothing() {
    // Loading a list allocates, whatever the checks.
    String withoutList = json(2, CHECKS).replace(", 'items?': [{'n': 'number'}]", "");
    Renderer renderer = layout(withoutList).compile(PANEL);
    Map<String, ?> row = Map.of("price", "1.29", "was", "1.49");
    Frame frame = renderer.render(row);
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int i = 0; i < 1000; i++) {
      renderer.render(row, frame);
    }
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 10_000; i++) {
      renderer.render(row, frame);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {'reject': 'x'}                                | missing-key tag.json:4:1:
          {'when': 'true'}                               | missing-key tag.json:4:1:
          {'when': 'true', 'reject': 'x', 'warn': 'y'}   | bad-value tag.json:4:18:
          {'when': 'true', 'warn': ' '}                  | bad-value tag.json:4:26:
          {'when': 'true', 'warn': 'x', 'code': 'a b'}   | bad-value tag.json:4:39:
          {'when': 'true', 'warn': 'x', 'list': 'name'}  | bad-value tag.json:4:39:
          {'when': 'true', 'warn': 'x', 'text': 'y'}     | unknown-key tag.json:4:31:
          {'when': 'wsa > 1', 'warn': 'x'}               | bad-expression tag.json:4:11:
          {'when': 'true', 'warn': '{nmae}'}             | bad-expression tag.json:4:28:
          'was > 1'                                      | bad-value tag.json:4:1:
          """)
  void aMistakeHasItsPlace(String check, String start) {
    assertThat(mistakes(json(2, check))).singleElement().asString().startsWith(start);
  }

  private static Layout svg(String elements) {
    return Layout.parse(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 296 128'>"
            + ("<text x='5' y='40' font-size='30'>{name}</text>\n" + elements + "</svg>"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<g data-check='age > 17' data-reject='{who} is {age}' data-code='adult'/>",
        "<g id='check: age > 17; reject: {who} is {age}; code: adult'/>"
      })
  void anSvgHasChecksAndInfersTheirFields(String element) {
    Layout layout = svg(element);
    assertThat(layout.fields())
        .extracting(Field::name, Field::type, Field::optional)
        .containsExactly(
            tuple("name", Field.Type.TEXT, false),
            tuple("age", Field.Type.NUMBER, true),
            tuple("who", Field.Type.TEXT, true));
    Renderer renderer = layout.compile(PANEL);
    assertThat(renderer.warnings()).isEmpty();
    assertThat(renderer.render(Map.of("name", "Gin")))
        .isEqualTo(svg("").compile(PANEL).render(Map.of("name", "Gin")));
    Diagnostic reason = reasons(renderer, Map.of("name", "Gin", "age", 18, "who", "It")).get(0);
    assertThat(reason.code()).isEqualTo("adult");
    assertThat(reason.message()).startsWith("layout:2:1: ").endsWith("It is 18");
  }

  @Test
  void anSvgReportsHalfACheckAndAWrongOne() {
    assertThat(codes(svg("<g data-check='age > 17'/>").compile(PANEL).warnings()))
        .containsExactly("unknown-key");
    LayoutException wrong =
        catchThrowableOfType(
            LayoutException.class, () -> svg("<g data-check='age > > 1' data-warn='x'/>"));
    assertThat(wrong.getMessage()).startsWith("layout:2:22: ");
  }
}
