package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.management.ThreadMXBean;
import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Problem;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidUntilTest extends Tags {
  private static final Panel PANEL = Panel.of("296x128:bwr");
  private static final ZoneId VIENNA = ZoneId.of("Europe/Vienna");

  private static final String OFFER =
      """
      {'version': 2, 'size': [296, 128],
       'fields': {'price': 'number', 'offer': 'number?', 'from': 'time?', 'until': 'time?'},
       'elements': [{'type': 'price', 'box': [0, 0, 296, 128], 'size': 40,
         'value': 'if upcoming(from) or ended(until) then price else offer'}]}
      """;

  /** Uses the moment in conditions, cases, spans, measured texts and the items of a list. */
  private static final String BUSY =
      """
      {'version': 2, 'size': [296, 128],
       'fields': {'price': 'number', 'offer': 'number?', 'from': 'time?', 'until': 'time?',
         'best': 'date?', 'mode': 'number', 'items': [{'end': 'time?'}]},
       'elements': [
        {'type': 'rect', 'box': [0, 0, 8, 8], 'when': 'now() >= from and now() <= until'},
        {'type': 'rect', 'box': [10, 0, 8, 8], 'when': 'mode == 1 and today() == best'},
        {'type': 'rect', 'box': [20, 0, 8, 8], 'when': 'lastDay(until) - today() < 2 or today() + 1 > best'},
        {'type': 'rect', 'box': [30, 0, 8, 8], 'when': 'mode == 2 and max(now(), from) < (until ?? best)'},
        {'type': 'column', 'box': [0, 10, 200, 118], 'elements': [
          {'type': 'text', 'size': 12, 'text': '{if mode == 3 then time(now()) else if mode == 4 then date(today())}'},
          {'type': 'text', 'size': 12, 'text': '{until}', 'when': 'started(from)'},
          {'type': 'text', 'size': 12, 'text': '{mode == 5 ? best - today() : 0}'},
          {'type': 'price', 'size': 24, 'value': 'if upcoming(from) or ended(until) then price else offer'}]},
        {'type': 'repeat', 'box': [200, 0, 96, 128], 'list': 'items', 'elements': [
          {'type': 'text', 'size': 12, 'text': '{lastDay(item.end)}', 'when': 'not ended(item.end)'}]}]}
      """;

  private record Outcome(Object shown, Optional<Instant> validUntil) {
    static Outcome of(Renderer renderer, Map<String, ?> row, Frame frame) {
      try {
        renderer.render(row, frame);
        return new Outcome(
            List.of(frame.hash(), frame.warnings(), frame.price()), frame.validUntil());
      } catch (RejectedRowException e) {
        return new Outcome(e.problems(), e.validUntil());
      }
    }
  }

  private static ZonedDateTime vienna(String local) {
    return LocalDateTime.parse(local).atZone(VIENNA);
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/Vienna, 2027-03-28T01:00:00Z",
    "Europe/Vienna, 2027-10-31T01:00:00Z",
    "America/New_York, 2027-11-07T06:00:00Z",
    "Australia/Lord_Howe, 2027-04-03T15:00:00Z",
    "America/Sao_Paulo, 2017-02-19T02:00:00Z",
    "America/Sao_Paulo, 2017-10-15T03:00:00Z",
    "America/St_Johns, 2010-11-07T02:31:00Z"
  })
  void untilThenEveryMomentGivesTheSameTagOrRejection(ZoneId zone, Instant change) {
    assertThat(zone.getRules().nextTransition(change.minusSeconds(1)).getInstant())
        .isEqualTo(change);
    Renderer renderer = layout(BUSY).compile(PANEL);
    Frame frame = Frame.blank(PANEL);
    Random random = new Random(change.getEpochSecond());
    int changed = 0;
    for (int i = 0; i < 300; i++) {
      Map<String, Object> row = new HashMap<>(Map.of("price", "2.99", "mode", random.nextInt(8)));
      row.put("offer", random.nextInt(4) == 0 ? null : "1.99");
      List.of("from", "until").forEach(name -> row.put(name, time(random, change, zone)));
      row.put("best", near(random, change).atZone(zone).toLocalDate());
      row.put(
          "items",
          List.of(
              Map.of("end", time(random, change, zone)),
              Map.of("end", time(random, change, zone))));
      Instant now =
          near(random, change).plusMillis((long) random.nextInt(2) * random.nextInt(60_000));
      Outcome first = Outcome.of(renderer.at(now.atZone(zone)), row, frame);
      Instant until = first.validUntil.orElse(now.plus(Duration.ofDays(400)));
      long span = Duration.between(now, until).toMillis();
      assertThat(span).isPositive();
      for (long wait : new long[] {random.nextLong(span), random.nextLong(span), span - 1}) {
        ZonedDateTime later = now.plusMillis(wait).atZone(zone);
        assertThat(Outcome.of(renderer.at(later), row, frame).shown)
            .as("%s at %s and %s", row, now, later)
            .isEqualTo(first.shown);
      }
      changed +=
          Outcome.of(renderer.at(until.atZone(zone)), row, frame).shown.equals(first.shown) ? 0 : 1;
    }
    assertThat(changed).as("tags that do change at their validUntil").isGreaterThan(150);
  }

  private static Instant near(Random random, Instant change) {
    int quarters = random.nextBoolean() ? 8 : 4 * 24 * 4;
    return change.plus(15L * random.nextInt(-quarters, quarters), ChronoUnit.MINUTES);
  }

  private static String time(Random random, Instant change, ZoneId zone) {
    Instant instant = near(random, change);
    // In the offset from before the change, so that some local times fall into the gap.
    var local = instant.atOffset(zone.getRules().getOffset(change.minusSeconds(1)));
    return switch (random.nextInt(5)) {
      case 0 -> "";
      case 1 -> local.toLocalDate().toString();
      case 2 -> instant.minusSeconds(1).toString();
      default -> local.toLocalDateTime().toString();
    };
  }

  @Test
  void anOfferHoldsUntilItsNextBoundaryInAReusedFrame() {
    Renderer renderer = layout(OFFER).compile(PANEL);
    Map<String, ?> row =
        Map.of("price", 3, "offer", 2, "from", "2027-03-22T17:00", "until", "2027-03-28");
    Frame frame = renderer.at(vienna("2027-03-19T09:00")).render(row);
    assertThat(frame.price()).contains(new BigDecimal("3.00"));
    assertThat(frame.validUntil()).contains(Instant.parse("2027-03-22T16:00:00Z"));
    renderer.at(vienna("2027-03-22T17:00")).render(row, frame);
    assertThat(frame.price()).contains(new BigDecimal("2.00"));
    assertThat(frame.validUntil()).contains(Instant.parse("2027-03-28T22:00:00Z"));
    renderer.at(vienna("2027-03-29T00:00")).render(row, frame);
    assertThat(frame.price()).contains(new BigDecimal("3.00"));
    assertThat(frame.validUntil()).isEmpty();
    renderer.render(row, frame);
    assertThat(frame.price()).as("without a moment").contains(new BigDecimal("2.00"));
    assertThat(frame.validUntil()).isEmpty();
  }

  @Test
  void aRejectionSaysWhenItEnds() {
    Renderer renderer = layout(OFFER).compile(PANEL).at(vienna("2027-01-04T12:00"));
    Frame frame = renderer.render(Map.of("price", 3, "from", "2027-02-01"));
    RejectedRowException rejection =
        catchThrowableOfType(
            RejectedRowException.class,
            () -> renderer.render(Map.of("price", 3, "until", "2027-01-04T19:00"), frame));
    assertThat(rejection.validUntil()).contains(Instant.parse("2027-01-04T18:00:00Z"));
    assertThat(frame.validUntil()).isEmpty();
    assertThat(frame.price()).isEmpty();
  }

  @Test
  void aConditionWithoutFieldsIsNotDecidedWhileCompiling() {
    Layout layout =
        layout(
            """
            {'version': 2, 'size': [296, 128], 'fields': {'today': 'text?'}, 'elements': [
              {'type': 'text', 'box': [0, 0, 296, 40], 'text': 'Sale', 'when': 'started(\\u00272027-01-05\\u0027)'}]}
            """);
    Renderer renderer = layout.compile(PANEL);
    assertThat(layout.fields()).hasSize(1);
    assertThat(renderer.at(vienna("2027-01-04T23:59")).elements(Map.of())).isEmpty();
    assertThat(renderer.at(vienna("2027-01-05T00:00")).elements(Map.of())).hasSize(1);
    assertThat(renderer.at(vienna("2027-01-05T00:00")).render(Map.of()))
        .isNotEqualTo(Frame.blank(PANEL));
    assertThat(renderer.render(Map.of())).isEqualTo(Frame.blank(PANEL));
  }

  @Test
  void aPriceThatOnlyAMissingTimeHidesRejectsTheRow() {
    Renderer renderer =
        layout(
                """
                {'version': 2, 'size': [296, 128], 'fields': {'price': 'number', 'from': 'time?'}, 'elements': [
                  {'type': 'price', 'box': [0, 0, 148, 128], 'value': 'price', 'when': 'started(from)'},
                  {'type': 'price', 'box': [148, 0, 148, 128], 'value': 'price', 'when': 'now() < from'}]}
                """)
            .compile(PANEL);
    Renderer noon = renderer.at(vienna("2027-01-04T12:00"));
    Map<String, ?> row = Map.of("price", 3, "from", "2027-01-04");
    assertThat(noon.render(row).price()).isPresent();
    assertThat(problem(() -> renderer.render(row)).message()).contains("asks for the time");
    assertThat(problem(() -> noon.render(Map.of("price", 3))).message())
        .contains("\"from\" has no value");
  }

  private static Problem problem(Runnable render) {
    return catchThrowableOfType(RejectedRowException.class, render::run).problems().get(0);
  }

  @Test
  void aRenderAtAMomentAllocatesNothing() {
    Renderer renderer = layout(OFFER).compile(PANEL).at(vienna("2027-01-04T12:00"));
    Map<String, ?> row =
        Map.of("price", "3", "offer", "2", "from", "2027-01-04", "until", "2027-01-09T19:00+01:00");
    Frame frame = renderer.render(row);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = 0;
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 2000; i++) {
        renderer.render(row, frame);
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated).isLessThan(2000);
  }
}
