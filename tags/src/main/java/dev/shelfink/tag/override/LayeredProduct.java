package dev.shelfink.tag.override;

import static dev.shelfink.support.MessageText.quote;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.RejectedRowException;
import dev.shelfink.product.Product;
import dev.shelfink.support.BoundedCache;
import dev.shelfink.support.Instants;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A product with the rows that lie over it at one moment. Each field is read from the topmost row
 * that sets it, and by that row's own file, because the rest of a column decides what a cell such
 * as 1.299 means. Immutable.
 */
public final class LayeredProduct {
  /** One list for all equal ones, since a reader prepares itself anew for each list of fields. */
  private static final BoundedCache<List<Field>, List<Field>> FIELD_LISTS =
      new BoundedCache<>(1024);

  /** A row that lies over the product, and the names of the fields that it sets. */
  record Layer(Product row, Predicate<String> sets) {}

  /**
   * What the override files say about a product beside their current rows.
   *
   * @param upcoming the rows that will apply later
   * @param nextChange when the next row starts or ends
   */
  record Schedule(
      List<Diagnostic> rejections,
      List<Diagnostic> warnings,
      List<Layer> upcoming,
      @Nullable Instant nextChange) {
    static final Schedule NONE = new Schedule(List.of(), List.of(), List.of(), null);
  }

  private final Product base;

  /** From the bottom up. */
  private final List<Layer> layers;

  private final Schedule schedule;

  LayeredProduct(Product base, List<Layer> layers, Schedule schedule) {
    this.base = base;
    this.layers = layers;
    this.schedule = schedule;
  }

  /** Returns a product with nothing over it. */
  public static LayeredProduct of(Product product) {
    return new LayeredProduct(product, List.of(), Schedule.NONE);
  }

  /** Returns a product in which each field that the edits have a column for is replaced. */
  public static LayeredProduct edited(Product product, Product edits) {
    Predicate<String> sets =
        field ->
            edits.columns().stream()
                .anyMatch(column -> column.equals(field) || column.startsWith(field + "."));
    return new LayeredProduct(product, List.of(new Layer(edits, sets)), Schedule.NONE);
  }

  /** Returns the product's own row. */
  public Product base() {
    return base;
  }

  /** As {@link Product#cell}. */
  public @Nullable String cell(String column) {
    return (layers.isEmpty() ? base : row(source(column))).cell(column);
  }

  /** As {@link Product#values}. */
  public Map<String, Object> values(List<Field> fields, @Nullable Currency currency) {
    if (!schedule.rejections.isEmpty()) {
      throw RejectedRowException.of(schedule.rejections);
    }
    return layers.isEmpty() ? base.values(fields, currency) : merged(fields, currency);
  }

  /** As {@link #values}, for the texts of a neutral tag, which a faulty override does not spoil. */
  public Map<String, Object> texts(List<Field> textFields) {
    return layers.isEmpty() ? base.values(textFields, null) : merged(textFields, null);
  }

  private Map<String, Object> merged(List<Field> fields, @Nullable Currency currency) {
    Map<String, Object> merged = new HashMap<>();
    for (int level = -1; level < layers.size(); level++) {
      List<Field> part = fieldsOf(level, fields);
      Map<String, Object> values;
      try {
        values = row(level).values(part, currency);
      } catch (RejectedRowException e) {
        throw level < 0 ? e : RejectedRowException.of(located(row(level), e.diagnostics()));
      }
      for (Field field : part) {
        Object value = values.get(field.name());
        if (value != null) {
          merged.put(field.name(), value);
        } else if (source(field.name()) == level) {
          merged.remove(field.name());
          if (level >= 0) {
            rejectIfRequired(field, row(level));
          }
        }
      }
    }
    return merged;
  }

  /** The renderer would reject the row too, but could not name the line that removed the value. */
  private static void rejectIfRequired(Field removed, Product row) {
    if (!removed.optional() && removed.type() != Field.Type.TEXT && row.range().line() > 0) {
      String message =
          (row.place() + ": " + quote(String.valueOf(row.cell(removed.name()))))
              + (" removes the value of " + quote(removed.name()) + ", which is required.");
      throw RejectedRowException.of(
          List.of(
              Diagnostic.of("missing-field", message)
                  .withField(removed.name())
                  .withRange(row.range())));
    }
  }

  /**
   * Returns doubts about the cells that do not reject the product. A row that cannot be read is
   * among them until its time comes, so that it is noticed on the day on which it is prepared.
   */
  public List<Diagnostic> warnings(List<Field> fields, @Nullable Currency currency) {
    if (layers.isEmpty() && schedule.upcoming.isEmpty()) {
      return base.diagnostics(fields, currency);
    }
    List<Diagnostic> warnings = new ArrayList<>(base.diagnostics(fieldsOf(-1, fields), currency));
    for (int level = 0; level < layers.size(); level++) {
      warnings.addAll(
          located(row(level), row(level).diagnostics(fieldsOf(level, fields), currency)));
    }
    warnings.addAll(schedule.warnings);
    for (Layer later : schedule.upcoming) {
      try {
        later.row.values(part(fields, later.sets), currency);
      } catch (RejectedRowException e) {
        Diagnostic cause = located(later.row, e.diagnostics()).get(0);
        warnings.add(
            Diagnostic.of("bad-override", cause.message() + " The row does not apply yet.")
                .withRange(later.row.range())
                .withField(cause.field().orElse(null)));
      }
    }
    return warnings;
  }

  /** Returns when time alone could change the values, through a mapping or an override. */
  public @Nullable Instant validUntil(List<Field> fields, @Nullable Currency currency) {
    List<Field> ofBase = layers.isEmpty() ? fields : fieldsOf(-1, fields);
    return Instants.earlier(schedule.nextChange, base.validUntil(ofBase, currency).orElse(null));
  }

  /** As {@link Product#isAffectedBy}. */
  public boolean isAffectedBy(Diagnostic warning, List<Field> fields) {
    return base.isAffectedBy(warning, fields)
        || layers.stream().anyMatch(layer -> layer.row.isAffectedBy(warning, fields));
  }

  /** Returns the level of the row that a field comes from. The product's own row has level -1. */
  private int source(String field) {
    int level = layers.size() - 1;
    while (level >= 0 && !layers.get(level).sets.test(field)) {
      level--;
    }
    return level;
  }

  private Product row(int level) {
    return level < 0 ? base : layers.get(level).row;
  }

  private List<Field> fieldsOf(int level, List<Field> fields) {
    return part(fields, name -> source(name) == level);
  }

  /** A quantity's cell may hold its unit too, as in "500 g", so the two are read together. */
  private static List<Field> part(List<Field> fields, Predicate<String> wanted) {
    boolean packSize =
        fields.stream().anyMatch(field -> isPackSize(field) && wanted.test(field.name()));
    List<Field> part = new ArrayList<>();
    for (Field field : fields) {
      if (wanted.test(field.name())) {
        part.add(field);
      } else if (packSize && isPackSize(field)) {
        part.add(new Field(field.name(), field.type(), true, field.members()));
      }
    }
    return FIELD_LISTS.get(part, List::copyOf);
  }

  private static boolean isPackSize(Field field) {
    return field.name().equalsIgnoreCase("quantity") || field.name().equalsIgnoreCase("unit");
  }

  /** A report names the row of the list, so the problems of another row are given its place. */
  public static List<Diagnostic> located(Product row, List<Diagnostic> problems) {
    return problems.isEmpty() || row.range().line() == 0
        ? problems
        : problems.stream()
            .map(problem -> problem.withMessage(row.place() + ": " + problem.message()))
            .toList();
  }
}
