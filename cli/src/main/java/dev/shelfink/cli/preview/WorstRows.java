package dev.shelfink.cli.preview;

import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.RejectedRowException;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductReader;
import dev.shelfink.tag.Tag;
import dev.shelfink.tag.TagRenderer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Renders all rows to find those with warnings, rejections, or the largest values. */
final class WorstRows {
  private static final int MAX_ROWS_PER_GROUP = 500;

  /**
   * Rows to jump to.
   *
   * @param kind "extreme", "warning" or "rejected"
   * @param count how many rows there are; {@code rows} has at most the first 500 of them
   */
  record Jump(String kind, String title, String detail, long count, List<Long> rows) {}

  private record Extreme(BigDecimal size, String detail, long row) {}

  private static final class Group {
    long count;
    final List<Long> rows = new ArrayList<>();
  }

  private final Map<String, Extreme> extremes = new LinkedHashMap<>();

  /** The key is a jump's kind and a problem's code. */
  private final Map<List<String>, Group> groups = new LinkedHashMap<>();

  /** The frame of each panel, to be drawn into again. */
  private final Map<TagRenderer, Frame> frames = new HashMap<>();

  private WorstRows() {}

  /** Stops early, with a partial result, once {@code wanted} is false. */
  static List<Jump> find(
      ProductReader.Pass rows, List<TagRenderer> panels, BooleanSupplier wanted) {
    WorstRows worst = new WorstRows();
    for (Product product; wanted.getAsBoolean() && (product = rows.next()) != null; ) {
      worst.add(product, panels);
    }
    List<Jump> jumps = new ArrayList<>();
    worst.extremes.forEach(
        (title, most) -> jumps.add(new Jump("extreme", title, most.detail, 1, List.of(most.row))));
    worst.groups.forEach(
        (key, group) -> jumps.add(new Jump(key.get(0), key.get(1), "", group.count, group.rows)));
    return jumps;
  }

  private void add(Product product, List<TagRenderer> panels) {
    Set<List<String>> found = new LinkedHashSet<>();
    for (TagRenderer tags : panels) {
      Tag tag = tags.request(product).render(frames.get(tags));
      if (tag.status() == Tag.Status.RENDERED) {
        frames.put(tags, tag.frame().orElseThrow());
        tag.diagnostics().forEach(warning -> found.add(List.of("warning", warning.code())));
      } else {
        found.add(List.of("rejected", tag.diagnostics().get(0).code()));
      }
    }
    try {
      if (!panels.isEmpty()) {
        measure(panels.get(0).fields(), panels.get(0).request(product).values(), product.number());
      }
    } catch (RejectedRowException unreadable) {
      // It is among the rejected rows.
    }
    for (List<String> key : found) {
      Group group = groups.computeIfAbsent(key, unused -> new Group());
      if (group.count++ < MAX_ROWS_PER_GROUP) {
        group.rows.add(product.number());
      }
    }
  }

  private void measure(List<Field> fields, Map<?, ?> values, long row) {
    for (Field field : fields) {
      Object value = values.get(field.name());
      if (value instanceof List<?> items) {
        offer("Most " + field.name(), BigDecimal.valueOf(items.size()), "", row);
        items.forEach(item -> measure(field.members(), (Map<?, ?>) item, row));
      } else if (value instanceof String text && field.type() == Field.Type.TEXT) {
        BigDecimal length = BigDecimal.valueOf(text.codePointCount(0, text.length()));
        offer("Longest " + field.name(), length, " chars", row);
      } else if (value instanceof String text && field.type() == Field.Type.NUMBER) {
        try {
          offer("Highest " + field.name(), new BigDecimal(text), "", row);
        } catch (NumberFormatException noNumber) {
          // The cell is empty, or the renderer rejects the row.
        }
      }
    }
  }

  private void offer(String title, BigDecimal size, String unit, long row) {
    Extreme most = extremes.get(title);
    if (most == null || size.compareTo(most.size) > 0) {
      extremes.put(title, new Extreme(size, size + unit, row));
    }
  }
}
