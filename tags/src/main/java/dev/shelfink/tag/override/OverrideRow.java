package dev.shelfink.tag.override;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.RejectedRowException;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.expr.time.TimeSyntax;
import dev.shelfink.product.Product;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row of an override file, and the time in which it applies. */
final class OverrideRow {
  static final List<Field> PERIOD =
      List.of(
          new Field("from", Field.Type.TIME, true, List.of()),
          new Field("until", Field.Type.TIME, true, List.of()));

  /** The columns that say which label is meant, and which no override changes. */
  private static final List<String> IDENTITY = List.of("id", "mac");

  /** What databases and data frames write for an empty cell. A dash or "none" removes a value. */
  private static final List<String> NULL_WORDS = List.of("NULL", "\\N", "NaN", "NaT");

  final Product cells;

  /** The first instant at which it applies, and the first at which it no longer does. */
  final Instant start;

  final Instant end;

  /** Why nobody can tell when it applies. It then rejects its product at all times. */
  final List<Diagnostic> faults;

  /** Set while the file is read, if another row says something else for the same time. */
  @Nullable Diagnostic conflict;

  private OverrideRow(Product cells, Instant start, Instant end, List<Diagnostic> faults) {
    this.cells = cells;
    this.start = start;
    this.end = end;
    this.faults = LayeredProduct.located(cells, faults);
  }

  /** A date alone means the whole day, and an end with a time is exclusive. */
  static OverrideRow of(Product cells, Moment now) {
    List<Diagnostic> faults;
    try {
      Map<String, Object> period = cells.values(PERIOD, null);
      Object from = period.get("from");
      Object until = period.get("until");
      Instant start = from == null ? Instant.MIN : Instant.ofEpochMilli(now.start(time(from)));
      Instant end = until == null ? Instant.MAX : Instant.ofEpochMilli(now.end(time(until)));
      if (start.isBefore(end)) {
        return new OverrideRow(cells, start, end, List.of());
      }
      String message = "The row would never apply, since \"until\" is not after \"from\".";
      faults = List.of(Diagnostic.of("bad-period", message).withRange(cells.range()));
    } catch (RejectedRowException e) {
      faults = e.diagnostics();
    }
    return new OverrideRow(cells, Instant.MIN, Instant.MAX, faults);
  }

  private static long time(Object iso) {
    return TimeSyntax.parse(iso.toString());
  }

  boolean isTimed() {
    return !start.equals(Instant.MIN) || !end.equals(Instant.MAX);
  }

  /**
   * An empty cell keeps the value beneath, but a timed row's period is one thing: the start of this
   * offer must not be shown with the end of another.
   */
  LayeredProduct.Layer asLayer() {
    return new LayeredProduct.Layer(
        cells, field -> isPeriod(field) ? isTimed() : !IDENTITY.contains(field) && hasValue(field));
  }

  static boolean isPeriod(String column) {
    return column.equalsIgnoreCase("from") || column.equalsIgnoreCase("until");
  }

  boolean isFilled(String column) {
    String cell = cells.cell(column);
    return cell != null && NULL_WORDS.stream().noneMatch(cell::equalsIgnoreCase);
  }

  /** A list has its values in columns such as items.1.name. */
  private boolean hasValue(String field) {
    if (isFilled(field)) {
      return true;
    }
    for (String column : cells.columns()) {
      if (column.regionMatches(true, 0, field + ".", 0, field.length() + 1) && isFilled(column)) {
        return true;
      }
    }
    return false;
  }
}
