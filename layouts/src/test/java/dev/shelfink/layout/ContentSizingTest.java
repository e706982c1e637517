package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import java.awt.Point;
import java.awt.Rectangle;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows and columns whose elements take the size of their content. */
class ContentSizingTest extends Tags {
  private static final String PANEL = "296x128:bwry";

  private static final String BUSY =
      """
      {'type': 'column', 'padding': 3, 'gap': 2, 'elements': [
        {'type': 'row', 'height': 'auto', 'gap': 4, 'alignItems': 'center', 'elements': [
          {'type': 'text', 'text': '{name}', 'width': 'auto', 'lines': 2, 'minSize': 9},
          {'type': 'text', 'text': '{note}', 'width': 'auto', 'padding': 2, 'background': 'red', 'fill': 'white'}]},
        {'type': 'line', 'height': 1},
        {'type': 'row', 'alignItems': 'baseline', 'justify': 'end', 'elements': [
          {'type': 'text', 'text': '2/', 'width': 'auto', 'when': 'price > 50'},
          {'type': 'price', 'value': 'price', 'size': 60, 'width': 'auto',
           'cases': [{'when': 'has(note)', 'fill': 'red'}]}]}]}""";

  private Renderer compile(String panel, String elements) {
    return layout(
            "{'locale': 'en-US', 'fields': {'name': 'text?', 'note': 'text?', 'price': 'number?'},"
                + (" 'elements': [" + elements + "]}"))
        .compile(Panel.of(panel));
  }

  private Frame tag(String elements, Map<String, ?> row) {
    return compile(PANEL, elements).render(row);
  }

  /** The smallest rectangle around all pixels of an ink. */
  static Rectangle inked(Frame frame, Ink ink) {
    Rectangle all = new Rectangle(0, 0, -1, -1);
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        if (frame.inkAt(x, y) == ink) {
          all.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return all;
  }

  private static List<Map<String, ?>> products(int count) {
    Random random = new Random(5);
    List<Map<String, ?>> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Map<String, Object> row = new HashMap<>();
      String name = "Wholegrain rye bread with mixed seeds, sliced";
      row.put("name", name.substring(0, 1 + random.nextInt(name.length())).strip());
      row.put("price", BigDecimal.valueOf(1 + random.nextInt(20_000), 2));
      if (random.nextBoolean()) {
        row.put("note", "Organic Mild".substring(random.nextInt(7)));
      }
      rows.add(row);
    }
    return rows;
  }

  @ParameterizedTest
  @ValueSource(strings = {"H", "NEW", "HALF OF THE NORMAL FEE"})
  void aBadgeGrowsWithItsText(String name) {
    Frame frame =
        tag(
            "{'type': 'text', 'text': '{name}', 'box': [10, 20, 280, 90], 'width': 'auto',"
                + " 'height': 'auto', 'padding': [3, 8], 'background': 'yellow'}",
            Map.of("name", name));
    Rectangle badge = inked(frame, Ink.YELLOW);
    Rectangle text = inked(frame, Ink.BLACK);
    assertThat(frame.warnings()).isEmpty();
    assertThat(badge.getLocation()).isEqualTo(new Point(10, 20));
    // A line of size 16 is 19 pixels high, and a letter's side bearing is at most 2.
    assertThat(badge.height).isEqualTo(3 + 19 + 3);
    assertThat(text.x - badge.x).isBetween(8, 10);
    assertThat((int) (badge.getMaxX() - text.getMaxX())).isBetween(8, 10);
  }

  @Test
  void keepsBetweenItsLimits() {
    String badge =
        "{'type': 'row', 'elements': [{'type': 'text', 'text': '{name}', 'width': 'auto',"
            + " 'minWidth': 40, 'maxWidth': '25%', 'lines': 1, 'background': 'yellow'}]}";
    assertThat(inked(tag(badge, Map.of("name", "I")), Ink.YELLOW).width).isEqualTo(40);
    Frame cut = tag(badge, Map.of("name", "Far too long for it"));
    assertThat(inked(cut, Ink.YELLOW).width).isEqualTo(74);
    assertThat(codes(cut.warnings())).containsExactly("text-cut");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5", "12", "1234"})
  void aWordSitsAgainstItsPriceAndOnItsBaseline(String price) {
    Frame frame =
        tag(
            """
            {'type': 'row', 'justify': 'end', 'alignItems': 'baseline', 'gap': 3, 'elements': [
              {'type': 'text', 'text': 'EH', 'size': 20, 'width': 'auto', 'fill': 'red'},
              {'type': 'price', 'value': '111', 'size': 50, 'sign': false, 'zeroCents': 'drop', 'width': 'auto'},
              {'type': 'price', 'value': 'price', 'size': 20, 'width': 'auto', 'fill': 'yellow'}]}""",
            Map.of("price", price));
    Rectangle word = inked(frame, Ink.RED);
    Rectangle figure = inked(frame, Ink.BLACK);
    assertThat(word.getMaxY()).isEqualTo(figure.getMaxY());
    assertThat((int) (figure.x - word.getMaxX())).isBetween(3, 9);
    assertThat((int) inked(frame, Ink.YELLOW).getMaxX()).isBetween(294, 296);
  }

  @Test
  void aColumnGivesTheRoomOfASecondLineToItsNeighbour() {
    String column =
        "{'type': 'column', 'gap': 5, 'elements': [{'type': 'text', 'text': '{name}', 'height':"
            + " 'auto'}, {'type': 'rect', 'fill': 'red'}]}";
    assertThat(inked(tag(column, Map.of("name", "One")), Ink.RED).y).isEqualTo(19 + 5);
    assertThat(inked(tag(column, Map.of("name", "One\nTwo")), Ink.RED).y).isEqualTo(38 + 5);
    assertThat(inked(tag(column, Map.of()), Ink.RED).y).isZero();
  }

  @Test
  void nestedContainersTakeTheSizeOfWhatTheyHold() {
    Frame frame =
        tag(
            """
            {'type': 'row', 'alignItems': 'center', 'justify': 'center', 'elements': [
              {'type': 'group', 'width': 'auto', 'elements': [
                {'type': 'rect', 'fill': 'yellow'},
                {'type': 'column', 'padding': 2, 'gap': 1, 'elements': [
                  {'type': 'row', 'gap': 4, 'elements': [
                    {'type': 'rect', 'width': 30, 'height': 10}, {'type': 'rect', 'width': 22, 'height': 6}]},
                  {'type': 'text', 'text': '{name}'}]}]}]}""",
            Map.of("name", "Hi"));
    assertThat(inked(frame, Ink.YELLOW)).isEqualTo(new Rectangle(118, 47, 60, 34));
  }

  @Test
  void growsWithinLimitsAndSpreadsWhatIsLeft() {
    assertThat(
            art(
                draw(
                    "12x2:bwr",
                    """
                    {'type': 'column', 'elements': [
                      {'type': 'row', 'elements': [{'type': 'rect', 'maxWidth': 2},
                        {'type': 'rect', 'fill': 'red'}, {'type': 'rect', 'minWidth': 7}]},
                      {'type': 'row', 'justify': 'space-between', 'elements': [{'type': 'rect', 'width': 2},
                        {'type': 'rect', 'width': 2}, {'type': 'rect', 'width': 2}]}]}""")))
        .isEqualTo("##RRR#######\n##...##...##\n");
  }

  @Test
  void theLargestElementGivesWayAndAPriceIsNeverCut() {
    String row =
        "{'type': 'row', 'elements': [{'type': 'text', 'text': '2/', 'width': 'auto', 'fill':"
            + " 'red'}, {'type': 'price', 'value': 'price', 'size': 90, 'minSize': 40, 'width':"
            + " 'auto'}]}";
    Frame small = tag(row, Map.of("price", 1));
    Frame large = tag(row, Map.of("price", 1234));
    assertThat(large.warnings()).isEmpty();
    assertThat(count(large, 'R')).isEqualTo(count(small, 'R'));
    assertThat(inked(large, Ink.BLACK).height).isLessThan(inked(small, Ink.BLACK).height);
    assertThatThrownBy(() -> tag(row, Map.of("price", 123_456_789)))
        .isInstanceOf(RejectedRowException.class)
        .hasMessageContaining("never cut");
  }

  @Test
  void rejectsACoveredPriceAndWarnsOfTextThatIsSqueezedOut() {
    Map<String, ?> row = Map.of("name", "Tea", "price", 12);
    String cover = ", {'type': 'rect', 'box': [200, 20, 96, 108], 'fill': 'white'}";
    assertThatThrownBy(() -> tag(BUSY + cover, row)).hasMessageContaining("a later element hides");
    String crowded =
        "{'type': 'row', 'elements': [{'type': 'text', 'text': '{name}', 'width': 'auto',"
            + " 'minWidth': '100%'}, {'type': 'text', 'text': 'each', 'width': 'auto'}]}";
    assertThat(codes(tag(crowded, row).warnings())).containsExactly("not-visible");
  }

  @ParameterizedTest
  @ValueSource(strings = {"128x296:bwr", PANEL})
  void aTagDependsOnItsRowAlone(String panel) {
    List<Map<String, ?>> rows = products(400);
    Renderer forwards = compile(panel, BUSY);
    Frame reused = Frame.blank(forwards.panel());
    Map<Map<String, ?>, String> expected = new HashMap<>();
    for (Map<String, ?> row : rows) {
      forwards.render(row, reused);
      assertThat(reused.warnings()).isEmpty();
      expected.put(row, Arrays.toString(reused.toByteArray()));
    }
    Collections.reverse(rows);
    Renderer backwards = compile(panel, BUSY);
    rows.parallelStream()
        .forEach(
            row ->
                assertThat(Arrays.toString(backwards.render(row).toByteArray()))
                    .isEqualTo(expected.get(row)));
  }

  @Test
  void drawsAlikeWhenItHasMoreArrangementsThanPlans() {
    Renderer renderer =
        layout(
                """
                {'fields': {'items': [{'a': 'text'}]}, 'elements': [{'type': 'row', 'elements': [
                  {'type': 'repeat', 'list': 'items', 'direction': 'row', 'itemSize': 1, 'width': 'auto',
                   'elements': [{'type': 'rect'}]},
                  {'type': 'rect', 'width': 1, 'fill': 'red'}]}]}""")
            .compile(Panel.of("48x1:bwr"));
    Frame frame = Frame.blank(renderer.panel());
    for (int count = 47; count > 0; count--) {
      renderer.render(Map.of("items", Collections.nCopies(count, Map.of("a", "x"))), frame);
      assertThat(art(frame)).isEqualTo("#".repeat(count) + "R" + ".".repeat(47 - count) + "\n");
    }
  }

  @Test
  void allocatesNothingOnceItHasMetItsRows() {
    List<Map<String, ?>> rows = new ArrayList<>();
    for (Map<String, ?> row : products(200)) {
      Map<String, Object> plain = new HashMap<>(row);
      plain.put("price", row.get("price").toString());
      rows.add(plain);
    }
    Renderer renderer = compile(PANEL, BUSY);
    Frame frame = Frame.blank(renderer.panel());
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int pass = 0; pass < 4; pass++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (Map<String, ?> row : rows) {
        renderer.render(row, frame);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    // The smallest object has 16 bytes, so this fails if one row in 16 makes any.
    assertThat(least).isLessThan(rows.size());
  }
}
