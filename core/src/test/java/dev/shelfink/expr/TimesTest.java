package dev.shelfink.expr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.expr.check.FieldInference;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.expr.time.TimeSyntax;
import dev.shelfink.expr.time.Times;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
  private static final ZonedDateTime NOW =
      ZonedDateTime.parse("2027-01-04T12:30:20+01:00[Europe/Vienna]");

  private static Trial vienna(Object... namesAndValues) {
    return Trial.in("de-DE", "EUR").at(NOW).with(namesAndValues);
  }

  private static Instant instant(String text) {
    return text == null ? null : OffsetDateTime.parse(text).toInstant();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2027-01-04                                  | 2027-01-04
          2027-01-04 17:00                            | 2027-01-04T17:00
          2027-01-04T17:00:05                         | 2027-01-04T17:00:05
          2027-01-04T23:59:59.9999999                 | 2027-01-04T23:59:59.999
          2027-01-04T17:00:00,5Z                      | 2027-01-04T17:00:00.500Z
          2027-01-04T24:00                            | 2027-01-05T00:00
          2027-01-04T17:00+0100                       | 2027-01-04T17:00+01:00
          2027-01-04 17:00:00 -0330                   | 2027-01-04T17:00-03:30
          2027-01-04 17:00:00+01                      | 2027-01-04T17:00+01:00
          2027-01-04T17:00+01:00[Europe/Vienna]       | 2027-01-04T17:00+01:00
          0001-01-01T00:00+18:00                      | 0001-01-01T00:00+18:00
          9999-12-31T23:59-18:00                      | 9999-12-31T23:59-18:00
          """)
  void aTimeKeepsItsKindForMachines(String given, String iso) {
    assertThat(vienna("end", given).data("{end}")).isEqualTo(iso);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "17:00",
        "2027-02-30",
        "0000-01-01",
        "2027-01-04T",
        "2027-01-04T17",
        "2027-01-04T24:01",
        "2027-01-04T17:60",
        "2027-01-04T17:00:",
        "2027-01-04T17:00:00.",
        "2027-01-04T17:00+1",
        "2027-01-04T17:00+01:",
        "2027-01-04T17:00+18:01",
        "2027-01-04T17:00 CET",
        "2027-01-04Z",
        "2027-01-04T17:00[Europe/Vienna]",
        "2027-01-04T17:00Z]",
        "2027-01-04 5:00 PM"
      })
  void whatIsNoTimeRejectsTheRow(String given) {
    assertThat(Trial.rejection(() -> vienna("end", given)))
        .singleElement()
        .asString()
        .contains("\"end\"", "not a time", "2026-12-31T17:00", "[bad-value]");
  }

  @Test
  void daysAreThoseOfJavasCalendar() {
    for (LocalDate day = LocalDate.of(1, 1, 1); day.getYear() <= 9999; day = day.plusDays(97)) {
      assertThat(TimeSyntax.parse(day.toString())).isEqualTo(Times.ofDay(day.toEpochDay()));
    }
  }

  @Test
  void javaValuesAreTimes() {
    ZonedDateTime five = NOW.withHour(17).withMinute(0).withSecond(0);
    for (Object value :
        List.of(
            five.toLocalDateTime(),
            five.toInstant(),
            five.toOffsetDateTime(),
            five.withZoneSameInstant(ZoneId.of("Asia/Tokyo")),
            java.sql.Timestamp.valueOf(five.toLocalDateTime()))) {
      assertThat(vienna("end", value).text("{end}")).isEqualTo("04.01.2027 17:00");
    }
    assertThat(vienna("end", five.toLocalDate()).text("{end}")).isEqualTo("04.01.2027");
    for (Object value : List.of(Instant.MAX, LocalDate.MIN, LocalDateTime.MAX, 5)) {
      assertThat(Trial.rejection(() -> vienna("end", value))).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2027-01-04,             04.01.2027 04.01.2027 - ",
    "2027-01-04T00:00,       04.01.2027 03.01.2027 - 00:00",
    "2027-01-03T23:00Z,      04.01.2027 03.01.2027 - 00:00",
    "2027-01-04T23:59:59,    04.01.2027 04.01.2027 + 23:59",
    "2027-07-04T22:30Z,      05.07.2027 05.07.2027 + 00:30",
    "2027-03-28T02:30,       28.03.2027 28.03.2027 + 03:00"
  })
  void aTimeIsShownInTheZone(String end, String shown) {
    String parts = "{date(end)} {lastDay(end)} {hasTime(end) ? '+' : '-'} {time(end)}";
    assertThat(vienna("end", end).text(parts).strip()).isEqualTo(shown);
  }

  @Test
  void theTimeOfDayFollowsTheLocaleOrAPattern() {
    assertThat(Trial.us("end", "2027-01-04T17:05:09").text("{time(end)}|{time(end, 'H.mm.ss')}"))
        .isEqualTo("5:05 PM|17.05.09");
    assertThat(Trial.mistake("{time(end, 'HH:MM')}")).hasMessageContaining("no pattern for a time");
    assertThat(Trial.mistake("{end - today()}")).hasMessageContaining("day() or lastDay()");
    assertThat(Trial.mistake("{end < 'noon' ? 1 : 2}")).hasMessageContaining("'2026-12-31T17:00'");
  }

  @Test
  void withoutAMomentTimesStandAsTheyAreWritten() {
    Trial trial =
        Trial.in("de-DE", "EUR").with("begin", "2027-01-04T23:00", "end", "2027-01-04T23:30-05:00");
    assertThat(trial.text("{end}|{now()}|{today()}")).isEqualTo("04.01.2027 23:30||");
    assertThat(trial.holds("begin < end and end > '2027-01-05T04:00Z'")).isTrue();
    assertThat(trial.holds("end < '2027-01-04T23:45'")).isTrue();
    assertThat(trial.holds("started(begin) or upcoming(begin) or ended(end) or now() != end"))
        .isFalse();
    assertThat(trial.row.validUntil()).isNull();
  }

  /** The changes of the clocks are those of the IANA time zone database. */
  @ParameterizedTest
  @CsvSource({
    "Europe/Vienna,       2027-03-28,        2027-03-27T23:00Z, 2027-03-28T22:00Z",
    "Europe/Vienna,       2027-03-28T02:30,  2027-03-28T01:00Z, 2027-03-28T01:00Z",
    "Europe/Vienna,       2027-10-31T02:30,  2027-10-31T01:30Z, 2027-10-31T00:30Z",
    "Europe/Vienna,       2027-10-31T02:30Z, 2027-10-31T02:30Z, 2027-10-31T02:30Z",
    "America/New_York,    2027-11-07,        2027-11-07T04:00Z, 2027-11-08T05:00Z",
    "Australia/Lord_Howe, 2027-10-03T02:15,  2027-10-02T15:30Z, 2027-10-02T15:30Z",
    "America/Sao_Paulo,   2017-10-15,        2017-10-15T03:00Z, 2017-10-16T02:00Z",
    "America/Sao_Paulo,   2017-02-18,        2017-02-18T02:00Z, 2017-02-19T03:00Z"
  })
  void anOfferNeverRunsOutsideItsTime(String zone, String time, String start, String end) {
    Map<String, String> flips =
        Map.of("started(end)", start, "not upcoming(end)", start, "ended(end)", end);
    flips.forEach(
        (condition, flip) -> {
          ZonedDateTime at = instant(flip).atZone(ZoneId.of(zone));
          for (ZonedDateTime before :
              List.of(at.minusDays(200), at.minusDays(5), at.minusNanos(1))) {
            Trial trial = Trial.us().at(before).with("end", time);
            assertThat(trial.holds(condition)).as("%s at %s", condition, before).isFalse();
            assertThat(trial.row.validUntil()).isEqualTo(instant(flip));
          }
          Trial trial = Trial.us().at(at).with("end", time);
          assertThat(trial.holds(condition)).as(condition).isTrue();
          assertThat(trial.row.validUntil()).isNull();
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          now() < end                         | true  | 2027-01-04T19:00+01:00
          end <= now()                        | false | 2027-01-04T19:00+01:00
          now() <= end                        | true  | 2027-01-04T19:00:00.001+01:00
          now() == end                        | false | 2027-01-04T19:00+01:00
          now() > from                        | true  |
          now() < until                       | true  | 2027-01-10T00:00+01:00
          (begin ?? now()) < now()            | false |
          min(now(), end) < '2027-01-05'      | true  | 2027-01-04T19:00:00.001+01:00
          ended(until)                        | false | 2027-01-11T00:00+01:00
          today() <= until                    | true  | 2027-01-11T00:00+01:00
          today() == until                    | false | 2027-01-10T00:00+01:00
          today() != from + 3                 | false | 2027-01-05T00:00+01:00
          today() >= from                     | true  |
          today() + 2 > until                 | false | 2027-01-09T00:00+01:00
          until - today() < 3                 | false | 2027-01-08T00:00+01:00
          until - today() < 2.5               | false | 2027-01-08T00:00+01:00
          until - today() == 2.5              | false |
          until - today() < today() - from    | false | 2027-01-06T00:00+01:00
          today() + 1 > today()               | true  |
          (until - today()) * 2 < 3           | false | 2027-01-05T00:00+01:00
          day(now()) < until                  | true  | 2027-01-05T00:00+01:00
          date(today(), 'EEEE') == 'Montag'   | true  | 2027-01-05T00:00+01:00
          time(now(), 'HH:mm:ss') == '12:30:00' | true | 2027-01-04T12:31+01:00
          has(today()) and has(now())         | true  |
          started(begin) or ended(begin)      | false |
          today() < `best-before`             | false |
          organic and now() < end             | false |
          """)
  void aResultSaysWhenItChanges(String condition, boolean holds, String until) {
    Trial trial = vienna("from", "2027-01-01", "until", "2027-01-10", "end", "2027-01-04T18:00Z");
    assertThat(trial.holds(condition)).isEqualTo(holds);
    assertThat(trial.row.validUntil()).isEqualTo(instant(until));
  }

  @Test
  void aMappingCanHaveTheMomentUnderPlainNames() {
    Scope scope = Scope.of(Trial.fields("now:text")).withMoment();
    Row row = new Row();
    row.load(scope, Map.of("now", "mine"), Moment.of(NOW));
    Binder.TextSource text =
        new Binder(Locale.ROOT, null)
            .data(Trial.template("{now} {today + 1}", scope), Trial.ORIGIN);
    assertThat(Trial.run(text, row)).isEqualTo("mine 2027-01-05");
    assertThat(row.validUntil()).isEqualTo(instant("2027-01-05T00:00+01:00"));
  }

  @Test
  void anUndeclaredFieldIsATimeWhereItIsUsedAsOne() {
    FieldInference inference = new FieldInference();
    inference.when("ended(until) and now() >= from and today() < sold").template("{date(until)}");
    assertThat(inference.fields()).isEqualTo(Trial.fields("until:time? from:time? sold:date?"));
  }
}
