package dev.shelfink.expr;

import static dev.shelfink.expr.Trial.us;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.expr.check.Scope;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
  private final Trial trial =
      us("name", "Milk", "price", "1.29", "a", "7", "b", "2", "organic", true);

  @Test
  void aDigitalLinkExpandsUpcEAndWarnsOfPadding() {
    Trial upcE = us("gtin", "04252614");
    assertThat(upcE.data("{digitalLink(gtin)}")).endsWith("/01/00042100005264");
    assertThat(upcE.warnings()).isEmpty();
    Trial padded = us("gtin", "1234565");
    assertThat(padded.data("{digitalLink(gtin)}")).endsWith("/01/00000001234565");
    assertThat(padded.warnings()).singleElement().asString().endsWith("[padded-gtin]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '§',
      textBlock =
          """
          1 + 2 * 3                              ; 7
          (1 + 2) * 3                            ; 9
          10 - 3 - 2                             ; 5
          12 / 3 / 2                             ; 2
          -a * -b                                ; 14
          a % b                                  ; 1
          -a % b                                 ; 1
          2 / 3                                  ; 0.666667
          0.123456789                            ; 0.123456789
          99999999999999999999 + 1               ; 100000000000000000000
          round(1.005, 2)                        ; 1.01
          round(-2.5)                            ; -3
          floor(-1.21, 1)                        ; -1.3
          ceil(10 / 3, 2)                        ; 3.34
          abs(b - a)                             ; 5
          min(a, was, b)                         ; 2
          max(a, was, b)                         ; 7
          number(a, 2)                           ; 7.00
          number(-0.001, 2)                      ; 0.00
          was ?? quantity ?? a                   ; 7
          was ?? a * 2                           ; 14
          was ?? (2 * a)                         ; 14
          was ?? 'none'                          ; none
          price + (was ?? 0)                     ; 1.29
          if a > b then 'x' else 'y'             ; x
          if (a < b) then 'x' else 'y'           ; y
          if (max(a, b) + 1) * 2 > 15 then 'x'   ; x
          if a < b then 1 else if a > 9 then 2 else 3 ; 3
          a < b ? 1 : a > 5 ? 2 : 3              ; 2
          if(a > b, 'x', 'y')                    ; x
          if(a < b, 1, if(organic, 2, 3)) + 1    ; 3
          if(a < b, 'x') ?? 'y'                  ; y
          name + ', ' + "it's"                   ; Milk, it's
          'a\\'b}'                               ; a'b}
          """)
  void evaluates(String expression, String value) {
    assertThat(trial.data("{" + expression + "}")).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.1 + 0.2 == 0.3",
        "1.50 == 1.5",
        "10 / 3 * 3 == 10",
        "a >= 7 and a <= 7 and a != 8",
        "true or false and false",
        "not a < b",
        "!(a < b) && organic",
        "false || organic",
        "not false and true",
        "organic == true",
        "name == 'Milk'",
        "name != 'milk'",
        "has(name) and not has(brand) and !has(was)",
        "not (was > price)",
        "(was ?? 2) > price",
        "was ?? 2 > price",
        "'Su\u0308ß' == 'Süß'",
        "contains(name, 'il')",
        "containsWord('Soft Apron - S', 'S') and containsWord('Tee (XL, dark red)', 'dark red')",
        "containsWord('Hoodie-XS-Black', 'XS') and containsWord('红色衬衫', '红色')",
        "not (containsWord('Soft', 'S') or containsWord('XXL', 'XL') or containsWord('Süß', 'S'))",
        "not (containsWord('S-Hook', 'S') or containsWord('M&M', 'M') or containsWord('A’s', 's'))",
        "not (containsWord('1,5 l', '5 l') or containsWord('1.5 l', '1') or containsWord(name, ''))",
        "textBefore('a=b=c', '=') == 'a' and textAfter('a=b=c', '=') == 'b=c'",
        "textBefore(name, '=') == name and not has(textAfter(name, '=') ?? textAfter(brand, 'a'))",
        "isGtin('4006381333931') and isGtin('96385074') and isGtin('036000291452')",
        "not (isGtin('4006381333932') or isGtin('36000291452') or isGtin(name) or isGtin(brand))",
        "startsWith(lower(name), 'mi') and endsWith(name, 'k')"
      })
  void holds(String condition) {
    assertThat(trial.holds(condition)).isTrue();
    assertThat(trial.holds("not (" + condition + ")")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"==", "!=", "<", "<=", ">", ">="})
  void aComparisonWithAMissingValueIsFalse(String sign) {
    for (String form :
        new String[] {"was ? a", "a ? was", "was ? was", "was + 1 ? a", "until ? '2026-01-01'"}) {
      assertThat(trial.holds(form.replace("?", sign))).as(form).isFalse();
    }
  }

  @Test
  void aMissingTextOrFlagIsNeitherEqualNorUnequal() {
    Trial empty = us();
    assertThat(empty.holds("brand == '' or brand != 'x' or organic or organic == false")).isFalse();
    assertThat(empty.holds("not organic and (organic ?? true)")).isTrue();
  }

  @Test
  void aMissingValueShowsAsNothing() {
    assertThat(trial.text("[{brand}|{was}|{money(was)}|{upper(brand)}|{until}] {name}"))
        .isEqualTo("[||||] Milk");
    assertThat(trial.text("{join(', ', brand, name, was, a)}")).isEqualTo("Milk, 7");
    assertThat(trial.warnings()).isEmpty();
  }

  @Test
  void dividingByZeroIsAWarningAndNoValue() {
    assertThat(trial.text("{if b == 2 then 1 else a / 0}")).isEqualTo("1");
    assertThat(trial.warnings()).isEmpty();
    assertThat(trial.text("{a / 0}{a % 0}{round(a / 0)}")).isEmpty();
    assertThat(trial.warnings())
        .containsExactly("tag.json:3:5: text: a division by zero has no value. [division-by-zero]");
  }

  @Test
  void productTextIsOnlyEverText() {
    String name = "{price} {{x}} ${a} <b>&amp;</b> %s \\n 'q' $1";
    assertThat(us("name", name, "price", "1").text("{name}")).isEqualTo(name);
    assertThat(us("name", name).text("{replace('x', 'x', name)}")).isEqualTo(name);
  }

  @Test
  void aDoubledBraceIsABrace() {
    assertThat(trial.text("{{{name}}} it's {{a}}")).isEqualTo("{Milk} it's {a}");
  }

  @Test
  void numbersFollowTheLocaleForPeopleAndNotForMachines() {
    Trial german =
        Trial.in("de-DE", "EUR")
            .with("a", "1000", "b", new BigDecimal("12345.50"), "until", "2026-03-04");
    String template = "{a} {b} {number(a)} {money(b)} {until}";
    assertThat(german.text(template)).isEqualTo("1000 12.345,5 1.000 12.345,50~€ 04.03.2026");
    assertThat(german.data(template)).isEqualTo("1000 12345.5 1000 12345.50 2026-03-04");
  }

  @Test
  void caseFollowsTheLocale() {
    assertThat(Trial.in("de", null).with("name", "Süßrahm").text("{upper(name)}"))
        .isEqualTo("SÜSSRAHM");
    assertThat(
            Trial.in("tr", null)
                .with("name", "incir")
                .text("{upper(name)} {title(name)} {lower('I')}"))
        .isEqualTo("İNCİR İncir ı");
    assertThat(us("name", "BEN'S WHOLE-GRAIN RICE 500G").text("{title(name)}"))
        .isEqualTo("Ben's Whole-Grain Rice 500g");
  }

  @Test
  void charactersAreCountedAsAReaderDoes() {
    assertThat(
            us("name", "q\u0308😀ab")
                .text(
                    "{length(name)} {left(name, 2)} {right(name, 3)} {left(name, 9)}|{left(name, -1)}"))
        .isEqualTo("4 q\u0308😀 😀ab q\u0308😀ab|");
  }

  @ParameterizedTest
  @CsvSource({"de-CH,vorher", "de-AT,statt", "de,statt", "fi-FI,was"})
  void aWordIsInTheClosestLanguage(String locale, String word) {
    assertThat(Trial.in(locale, null).text("{words.was}")).isEqualTo(word);
  }

  @Test
  void onlyFieldsMakeATemplateVariable() {
    Scope scope = Trial.SCOPE.withWords(Map.of("each", Map.of("fr", "pièce")));
    assertThat(Trial.template("{words.each} {money(1 + 2)}", scope).isConstant()).isTrue();
    assertThat(Trial.template("{if true then 1 else a}", scope).isConstant()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "4006381333931,04006381333931",
    "36000291452,00036000291452",
    "9638 5074,00000096385074"
  })
  void aDigitalLinkHasFourteenDigits(String gtin, String digits) {
    assertThat(us("gtin", gtin).data("{digitalLink('https://example.com/', gtin)}"))
        .isEqualTo("https://example.com/01/" + digits);
  }

  @ParameterizedTest
  @CsvSource({
    "4006381333932,has a wrong check digit",
    "4.00638E+12,is a GTIN whose last digits a spreadsheet has rounded away",
    "400638133393100,is no GTIN of 8 to 14 digits",
    "17,is no GTIN of 8 to 14 digits"
  })
  void aBadGtinIsAWarningAndNoLink(String gtin, String cause) {
    assertThat(trial.with("gtin", gtin).data("{digitalLink(gtin)}?x=1")).isNull();
    assertThat(trial.warnings())
        .containsExactly(
            "tag.json:3:5: text: \""
                + gtin
                + "\" "
                + cause
                + ", so the link is left out. [bad-gtin]");
  }
}
