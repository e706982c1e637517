package dev.shelfink.expr;

import static dev.shelfink.expr.Trial.mistake;
import static dev.shelfink.expr.Trial.rejection;
import static dev.shelfink.expr.Trial.us;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Field;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.parse.ExpressionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MistakesTest {
  /** The ^ marks the place that the message is for. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '§',
      textBlock =
          """
          {^prise}                   # There is no field "prise". Did you mean "price"? The fields are name, brand,
          {^Name}                    # Did you mean "name"?
          {^words.wsa}               # There is no word "words.wsa". Did you mean "words.was"?
          {^best-before}             # stands in backticks: `best-before`.
          {if was != ^null then 1}   # Write has(field) to ask whether a field has a value.
          {^money}                   # The function is written money(amount).
          {^unitprice(a, b, unit)}   # There is no function "unitprice". Did you mean "unitPrice"?
          {^tomorrow()}              # There is no function "tomorrow". Functions are has, count, money,
          {^name.getClass()}         # There is no function "name.getClass".
          {^money(a, b)}             # money cannot take 2 values. Write money(amount).
          {money(^name)}             # money(amount) needs a number, but "name" is text. Declare the field as number.
          {^money(a) * 2}            # "*" needs a number, but this is text. Leave out money().
          {if ^was then 1}           # Write has(was) to ask whether it has a value, or compare it.
          {if a > ^'1' then 1}       # A number has no quotes
          {if ^name < brand then 1}  # "<" needs numbers or dates, but "name" is text.
          {if until > ^'31.12.' then 1} # A date is written as '2026-12-31'.
          {^organic}                 # Only text, numbers and dates can be shown, but "organic" is a flag.
          {^items}                   # Use count() or a repeat.
          {if a ^= 1 then 1}         # "=" means nothing in an expression. Write == to compare.
          {if a > 1 ^AND b then 1}   # Expected "then", but found "AND". Did you mean "and"?
          {if a < b ^< 3 then 1}     # Comparisons do not chain. Write a < b and b < c.
          {if(organic, 1, 2^, 3)}    # Expected ")", but found ",".
          {a * 1^,5}                 # A number is written with a decimal point.
          {name ^| upper}            # call a function, as in upper(name).
          {^‘x’}                     # Write text in straight quotes
          {^'open}                   # This text has no closing '.
          {'a^\\d'}                  # A backslash must come before n, a quote or another backslash.
          {price + a ^?? 0}          # Brackets must say what ?? is for: a + (b ?? 0), or (a + b) ?? 0.
          {price * a ^?? 1}          # Brackets must say what ?? is for
          {a ^?? 0 + price}          # Brackets must say what the default is: (a ?? 0) + b, or a ?? (0 + b).
          x ^{name                   # This { is never closed. To show a brace itself, double it: {{ or }}.
          name^}                     # This } closes no expression. To show a brace itself, double it
          {^}                        # Expected a field, a number, a 'text' or a function, but found "}".
          {two ^words}               # To show a brace itself, double it
          {round(a, ^b)}             # The count of decimals is written as a whole number, 0 to 12.
          {unitPrice(a, b, unit, ^'100x')} # A base is a unit with or without a whole number
          {date(until, ^'shrot')}    # Did you mean "short"?
          {date(until, ^'DD.MM.yyyy')} # "DD.MM.yyyy" is no style of date.
          {date(until, ^'dd.MM.YYYY')} # is no style of date.
          {date(until, ^'dd.mm.yyyy')} # is no style of date.
          {date(until, ^'ppppMMMM')} # is no style of date.
          {date(until, ^name)}       # A date's style is fixed.
          {digitalLink(gtin, ^'https://example.com')} # The base comes first
          """)
  void aMistakeHasAPlaceACauseAndACure(String marked, String message) {
    ExpressionException mistake = mistake(marked.replace("^", ""));
    assertThat(mistake).hasMessageContaining(message);
    assertThat(mistake.offset()).isEqualTo(marked.indexOf('^'));
  }

  @Test
  void aBareExpressionHasItsTypeAndNoBraces() {
    assertThatThrownBy(() -> Expression.parse("price + 1", Trial.SCOPE, Field.Type.FLAG))
        .hasMessage("A condition needs a flag, but this is a number.");
    assertThatThrownBy(() -> Expression.parse("{price}", Trial.SCOPE, Field.Type.NUMBER))
        .hasMessageContaining(
            "An expression has no braces inside it or, in a condition or a price, around it.");
  }

  @ParameterizedTest
  @CsvSource({"(,)", "-,''", "abs(,)", "1+,''", "'if(true,1,',)", "true?1:,''", "a??,''"})
  void aHundredLevelsWorkAndMoreAreRefused(String open, String close) {
    assertThat(us().data("{" + open.repeat(100) + "1" + close.repeat(100) + "}")).matches("1|101");
    assertThat(mistake("{" + open.repeat(101) + "1" + close.repeat(101) + "}"))
        .hasMessageStartingWith(
            "An expression has at most 100 levels of operators, calls and brackets.");
    assertThat(mistake("{" + open.repeat(500_000) + "1}"))
        .hasMessageStartingWith("An expression has at most");
  }

  @Test
  void anExpressionIsLimitedInLengthButTheTextAroundItIsNot() {
    assertThat(us().data("{'" + "x".repeat(9998) + "'}")).hasSize(9998);
    assertThat(mistake("{'" + "x".repeat(9999) + "'}"))
        .hasMessageStartingWith("An expression has at most 10000 characters.");
    assertThat(us().data("x{1}".repeat(20_000))).hasSize(40_000);
    assertThat(mistake("{" + "9".repeat(101) + "}")).hasMessageContaining("at most 100 digits");
  }

  @Test
  void resultsCannotGrowWithoutBound() {
    Trial trial = us("name", "x".repeat(30_000), "a", "9".repeat(100));
    assertThat(rejection(() -> trial.text("{replace(name, 'x', name)}")))
        .containsExactly(
            "tag.json:3:5: text: the text has more than 1048544 characters. [value-too-long]");
    assertThat(rejection(() -> trial.holds("a" + " * a".repeat(10) + " > 0")))
        .containsExactly(
            "tag.json:3:5: text: a result has more than 1000 digits. [number-too-large]");
  }

  @ParameterizedTest
  @MethodSource("dev.shelfink.expr.ExpressionFuzzer#seeds")
  void passesTheFuzzersSeedsAndFindings(String source) {
    ExpressionFuzzer.check(source);
  }
}
