package dev.shelfink.expr;

import static dev.shelfink.expr.Trial.us;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class DatesTest {
  @Provide
  Arbitrary<LocalDate> days() {
    return Arbitraries.integers()
        .between(-700_000, 2_900_000)
        .map(day -> LocalDate.ofEpochDay(day));
  }

  @Provide
  Arbitrary<String> locales() {
    return Arbitraries.of("en-US", "en-GB", "de-AT", "fr-FR", "ja-JP", "ru-RU");
  }

  @Property(seed = "1", tries = 300)
  void stylesAndPatternsEqualDateTimeFormatter(
      @ForAll("days") LocalDate day, @ForAll("locales") String tag, @ForAll FormatStyle style) {
    Locale locale = Locale.forLanguageTag(tag);
    Trial trial = Trial.in(tag, null).with("until", day.toString());
    assertThat(trial.exactText("{date(until, '" + style.name().toLowerCase(Locale.ROOT) + "')}"))
        .isEqualTo(
            DateTimeFormatter.ofLocalizedDate(style)
                .withLocale(locale)
                .format(day)
                .replace('\u202f', ' '));
    assertThat(trial.exactText("{date(until, 'EEE d MMMM yy, w')}"))
        .isEqualTo(DateTimeFormatter.ofPattern("EEE d MMMM yy, w", locale).format(day));
  }

  @Property(seed = "2", tries = 300)
  void daysAreAddedAndCountedAsLocalDateDoes(
      @ForAll("days") LocalDate day, @ForAll @IntRange(min = -9999, max = 9999) int days) {
    LocalDate later = day.plusDays(days);
    Trial trial = us("from", day, "until", later, "a", days);
    assertThat(trial.data("{from + a} {a + from} {until - a} {until - from} {max(from, until)}"))
        .isEqualTo(later + " " + later + " " + day + " " + days + " " + (days > 0 ? later : day));
    assertThat(trial.holds("from < until")).isEqualTo(days > 0);
    assertThat(trial.holds("until == '" + later + "'")).isTrue();
  }

  @Example
  void aMissingDateMayHaveADefault() {
    assertThat(us().data("{(until ?? '2026-12-31') + 1} {until ?? 'open'}"))
        .isEqualTo("2027-01-01 open");
  }

  @Example
  void aDateMovesByWholeDaysWithinTheCalendar() {
    Trial trial = us("until", "9999-12-31");
    assertThat(trial.data("{until + 1}{until - 0.5}{until - 99999999999999999999}")).isEmpty();
    assertThat(trial.warnings())
        .containsExactly(
            "tag.json:3:5: text: a date moves by whole days, within the years 1 to 9999. [bad-date]");
  }
}
