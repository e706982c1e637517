package dev.shelfink.cli.upload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.upload.ShopDay.Batches;
import dev.shelfink.cli.upload.ShopDay.Event;
import dev.shelfink.cli.upload.ShopDay.Kind;
import dev.shelfink.cli.upload.StandInFirmware.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

class MishapTest {
  private static Path folder;
  private static Batches batches;

  @BeforeContainer
  static void render() throws IOException {
    folder = Files.createTempDirectory("shelfink-mishaps");
    batches = Batches.render(folder);
  }

  @AfterContainer
  static void delete() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }

  @Property(tries = 40, seed = "1")
  void exitCodeZeroMeansRightShelvesAndIsReachedInTheEnd(
      @ForAll("events") List<Event> events, @ForAll boolean previews, @ForAll Version version)
      throws IOException {
    try (ShopDay day = new ShopDay(batches, folder.resolve("sent.jsonl"), previews, version)) {
      for (Event event : events) {
        day.play(event);
      }
      day.settle();
      assertThat(day.excused.size()).as("excused: %s", day.excused).isLessThan(day.checked);
    }
  }

  @Provide
  static Arbitrary<List<Event>> events() {
    Arbitrary<Kind> kinds =
        Arbitraries.frequencyOf(
            Tuple.of(
                4, Arbitraries.of(Kind.PRICE, Kind.PASS_TIME, Kind.UPLOAD, Kind.UPLOAD_AND_WAIT)),
            Tuple.of(
                2,
                Arbitraries.of(Kind.COMMAND, Kind.POWER_CUT, Kind.NEW_BATTERY, Kind.OUT_OF_RANGE)),
            Tuple.of(3, Arbitraries.of(Kind.class)));
    // Most events strike the first tag, so that they meet.
    return Combinators.combine(
            kinds,
            Arbitraries.of(0, 0, 0, 0, 1),
            Arbitraries.integers().between(0, 62).withDistribution(RandomDistribution.uniform()),
            Arbitraries.of(0, 0, 0, 1, 2, 3, 10, 30, 60, 200))
        .as(Event::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(80)
        .withSizeDistribution(RandomDistribution.uniform());
  }
}
