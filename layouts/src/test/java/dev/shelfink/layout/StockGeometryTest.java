package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Draws the stock layouts on glass of many shapes, and measures the pictures. */
class StockGeometryTest {
  /** Sizes in use, the corners of the supported range, and sizes where a design changes. */
  private static final String SIZES =
      "152x152 200x200 212x104 250x122 264x176 296x128 296x152 360x184 384x168 400x300 522x152"
          + " 640x384 800x480 960x640 960x275 640x640 122x250 128x296 152x380 168x384 256x640"
          + " 300x400 480x640 235x152 236x236 236x163 339x235 340x160 419x152 480x360 152x217";

  private static final int RANDOM_SIZES = Integer.getInteger("shelfink.sizes", 4);
  private static final List<String> INKS = List.of("bw", "bwr", "bwy", "bwry", "bwrybg");

  /** A black picture of one pixel. */
  private static final String PHOTO =
      "data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAkQBADs=";

  private static final String USUAL =
      "name=Apfelmus ohne Zucker|price=1.29|quantity=360|unit=g|gtin=4006381333931|count=3|pay=2"
          + "|origin=Österreich|grade=I|plu=4133|location=A-12-03|stock=24|title=Konserven";

  static List<String> names() {
    // "auto" draws nothing of its own.
    return Layout.stockNames().stream().filter(name -> !name.equals("auto")).toList();
  }

  private static List<Panel> panels() {
    List<String> sizes = new ArrayList<>(List.of(SIZES.split(" ", -1)));
    Random random = new Random(1);
    for (int wanted = sizes.size() + RANDOM_SIZES; sizes.size() < wanted; ) {
      // Squaring favours small glass, where room is scarce.
      int width = 152 + (int) (808 * Math.pow(random.nextDouble(), 2));
      int height = 152 + (int) (488 * Math.pow(random.nextDouble(), 2));
      if (width <= 3.5 * height && height <= 2.5 * width) {
        sizes.add(width + "x" + height);
      }
    }
    return IntStream.range(0, sizes.size())
        .mapToObj(i -> Panel.of(sizes.get(i) + ":" + INKS.get(i % INKS.size())))
        .toList();
  }

  /** A row from key=value pairs, of which the last one of a key counts. */
  private static Map<String, Object> row(String pairs) {
    Map<String, Object> row = new HashMap<>();
    for (String pair : pairs.split("\\|", -1)) {
      row.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    Map<String, Object> item = new HashMap<>(row);
    item.put("name", "Basmati-Reis, lose");
    row.put("items", List.of(item, item, item));
    return row;
  }

  private static Renderer compile(String name, String locale, Panel panel) {
    return Layout.stock(name)
        .withLocale(Locale.forLanguageTag(locale))
        .withRotation(0)
        .compile(panel);
  }

  @ParameterizedTest
  @MethodSource("names")
  void nothingIsRejectedOrCut(String name) {
    Map<String, List<String>> shops =
        Map.of(
            "de-AT",
            List.of(
                "name=Milch|price=1.09|count=2|total=2",
                USUAL + "|name=Kalifornische Pistazien, geröstet und gesalzen|was=1.99",
                USUAL + "|quantity=20|unit=Waschgänge|price=4.99|was=5.99",
                USUAL + "|price=1299|was=1599|lowest=1499",
                USUAL
                    + "|was=1.99|lowest=1.79|deposit=0.25|brand=Hofgut|until=2026-12-31|photo="
                    + PHOTO),
            "en-US",
            List.of(USUAL + "|price=12999|was=14999|quantity=16|unit=oz"),
            "en-IN",
            List.of(USUAL + "|price=152000|was=164900|quantity=1|unit=pc"),
            "pl-PL",
            List.of(USUAL + "|price=1299|was=1599|lowest=1499"));
    List<String> problems = new ArrayList<>();
    for (Panel panel : panels()) {
      shops.forEach(
          (locale, rows) -> {
            // Large glass is slow to draw and has room to spare, so one locale is enough there.
            if (!locale.equals("de-AT") && panel.frameLength() > 20_000) {
              return;
            }
            Renderer renderer = compile(name, locale, panel);
            renderer.warnings().stream()
                .filter(warning -> !warning.code().equals("module-size"))
                .forEach(warning -> problems.add(panel + " " + warning));
            for (String pairs : rows) {
              try {
                renderer.render(row(pairs)).warnings().forEach(w -> problems.add(panel + " " + w));
              } catch (RejectedRowException e) {
                problems.add(panel + " " + e.getMessage());
              }
            }
          });
    }
    assertThat(problems).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("names")
  void noBlankBandTakesAQuarterOfTheGlass(String name) {
    List<String> blank = new ArrayList<>();
    for (Panel panel : panels()) {
      Frame tag = compile(name, "de-AT", panel).render(row(USUAL));
      int width = tag.width();
      int height = tag.height();
      int rows =
          longestRun(
              height, y -> IntStream.range(0, width).allMatch(x -> tag.inkAt(x, y) == Ink.WHITE));
      int columns =
          longestRun(
              width, x -> IntStream.range(0, height).allMatch(y -> tag.inkAt(x, y) == Ink.WHITE));
      if (4 * rows > height || 4 * columns > width) {
        blank.add(panel + ": " + rows + " rows, " + columns + " columns");
      }
    }
    assertThat(blank).isEmpty();
  }

  @Test
  void multiHoldsMoreItemsOnLargerGlass() {
    Map<String, Integer> capacities =
        Map.of(
            "152x152", 3, "212x104", 3, "250x122", 4, "128x296", 4, "522x152", 4, "400x300", 6,
            "640x384", 10);
    capacities.forEach(
        (size, capacity) -> {
          Renderer renderer = compile("multi", "de-AT", Panel.of(size + ":bwr"));
          Map<String, Object> row = row(USUAL);
          row.put("items", Collections.nCopies(capacity, row(USUAL)));
          assertThat(renderer.render(row).warnings()).as(size).isEmpty();
          row.put("items", Collections.nCopies(capacity + 1, row(USUAL)));
          assertThat(renderer.render(row).warnings()).as(size).hasSize(1);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"price", "promo", "multibuy"})
  void barsTakeTwoPixelsAModuleWhereTheGlassHasRoom(String name) {
    for (Panel panel : panels()) {
      Frame tag = compile(name, "de-AT", panel).render(row(USUAL));
      // An EAN-13 has 30 bars over 95 modules. Its lowest row with 30 bars is above the digits.
      int span = 0;
      for (int y = tag.height() - 1; y >= 0 && span == 0; y--) {
        span = spanOfBars(tag, y);
      }
      assertThat(span / 95).as(panel.id()).isGreaterThanOrEqualTo(tag.width() >= 236 ? 2 : 1);
    }
  }

  /** The width of the row's first 30 black runs if they are 95 whole modules wide, or else 0. */
  private static int spanOfBars(Frame tag, int y) {
    List<Integer> edges = new ArrayList<>();
    for (int x = 0; x < tag.width(); x++) {
      if ((tag.inkAt(x, y) == Ink.BLACK) == (edges.size() % 2 == 0)) {
        edges.add(x);
      }
    }
    int span = edges.size() < 60 ? 0 : edges.get(59) - edges.get(0);
    return span > 0 && span == 95 * (edges.get(1) - edges.get(0)) ? span : 0;
  }

  private static int longestRun(int length, IntPredicate holds) {
    int longest = 0;
    int run = 0;
    for (int i = 0; i < length; i++) {
      run = holds.test(i) ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }
}
