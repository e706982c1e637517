package dev.shelfink.product;

import static dev.shelfink.product.SaleTimesTest.TIMES;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Sales around a change of the clocks, against a plain reference in java.time. */
class SaleTimesPropertyTest {
  /** Santiago and Havana change at midnight, and Lord Howe by half an hour. */
  private static final List<String> ZONES =
      List.of(
          "Europe/Vienna",
          "America/New_York",
          "America/Santiago",
          "America/Havana",
          "Australia/Lord_Howe");

  private static final List<String> SYSTEMS = List.of("merchant", "woocommerce", "magento");

  /** The start or the end of a sale: its cell, and the instant that is meant. */
  private record Limit(String cell, Instant instant) {}

  private record Result(Map<String, Object> values, Optional<Instant> validUntil) {}

  @Property(tries = 200, seed = "20270328")
  void valuesHoldUntilTheSaleStartsOrEnds(@ForAll long seed) {
    Random random = new Random(seed);
    ZoneId zone = ZoneId.of(ZONES.get(random.nextInt(ZONES.size())));
    String system = SYSTEMS.get(random.nextInt(SYSTEMS.size()));
    Instant year =
        Instant.parse(random.nextBoolean() ? "2027-01-01T00:00:00Z" : "2027-07-01T00:00:00Z");
    Instant change = zone.getRules().nextTransition(year).getInstant();
    Limit start;
    Limit end;
    do {
      start = limit(near(change, random).atZone(zone), system, false, random);
      end = limit(near(change, random).atZone(zone), system, true, random);
    } while (!start.instant.isBefore(end.instant));
    String text = SaleTimesTest.export(system, start.cell, end.cell);

    Instant now = near(change, random);
    Result result = read(system, text, now.atZone(zone));
    boolean upcoming = now.isBefore(start.instant);
    boolean over = !now.isBefore(end.instant);
    assertThat(result.values)
        .as("%s at %s in %s", text, now, zone)
        .containsEntry("price", upcoming || over ? "2" : "1");
    assertThat(result.validUntil)
        .isEqualTo(Optional.ofNullable(upcoming ? start.instant : over ? null : end.instant));

    Instant until = result.validUntil.orElse(now.plus(Duration.ofDays(400)));
    Instant between = now.plusMillis(random.nextLong(Duration.between(now, until).toMillis()));
    assertThat(read(system, text, between.atZone(zone))).isEqualTo(result);
    assertThat(read(system, text, until.minusMillis(1).atZone(zone))).isEqualTo(result);
    if (!over) {
      assertThat(read(system, text, until.atZone(zone)).values).isNotEqualTo(result.values);
    }
  }

  private static Instant near(Instant change, Random random) {
    int quarters = random.nextBoolean() ? 8 : 200;
    return change.plus(Duration.ofMinutes(15L * random.nextInt(-quarters, quarters)));
  }

  private static Limit limit(ZonedDateTime time, String system, boolean isEnd, Random random) {
    if (system.equals("magento") || random.nextInt(3) == 0) {
      LocalDate day = time.toLocalDate();
      String lastSecond = isEnd && system.equals("woocommerce") ? " 23:59:59" : "";
      return new Limit(
          day + lastSecond, day.plusDays(isEnd ? 1 : 0).atStartOfDay(time.getZone()).toInstant());
    } else if (system.equals("merchant") && random.nextBoolean()) {
      ZoneOffset offset = ZoneOffset.ofHours(random.nextInt(-11, 12));
      return new Limit(time.toInstant().atOffset(offset).toString(), time.toInstant());
    }
    // Where the clocks show a time twice, a sale starts at the second and ends at the first.
    ZonedDateTime meant =
        isEnd ? time.withEarlierOffsetAtOverlap() : time.withLaterOffsetAtOverlap();
    return new Limit(time.toLocalDateTime().toString(), meant.toInstant());
  }

  private static Result read(String system, String text, ZonedDateTime now) {
    try (ProductReader reader = SaleTimesTest.open(SaleTimesTest.at(now, system), TIMES, text)) {
      Product product = reader.next();
      return new Result(product.values(TIMES, null), product.validUntil(TIMES, null));
    }
  }
}
