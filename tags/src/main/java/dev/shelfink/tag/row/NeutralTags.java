package dev.shelfink.tag.row;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.LayoutException;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import dev.shelfink.tag.select.LayoutName;
import dev.shelfink.tag.select.LayoutSelector;
import dev.shelfink.tag.select.Selection;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;

/**
 * Draws the tag that replaces the old price of a rejected row. Only text fields are filled, so no
 * number of such a row reaches the shelf. Thread-safe.
 */
public final class NeutralTags {
  private final LayoutSelector selector;
  private final String name;

  /** The text fields of one version of the layout. A reader prepares itself anew for each list. */
  private record TextFields(List<Field> all, List<Field> texts) {}

  private volatile TextFields cached = new TextFields(List.of(), List.of());

  /** Throws a {@link LayoutException} if the layout cannot do without a number or a date. */
  public NeutralTags(LayoutName layout, LayoutSelector others) {
    name = layout.text();
    selector = others.withDefaultLayout(layout);
    for (Field field : selector.defaultFields()) {
      if (!field.optional() && field.type() != Field.Type.TEXT) {
        String message =
            ("The neutral layout " + layout.text() + " needs the field \"" + field.name() + "\",")
                + " but a rejected row gives it only text. Use a layout such as stock:no-price.";
        throw LayoutException.of(
            List.of(Diagnostic.of("bad-neutral-layout", message).withField(field.name())));
      }
    }
  }

  public String name() {
    return name;
  }

  /** Returns the fields that the layout takes from a row. */
  public List<Field> fields() {
    return textFields(selector.defaultFields());
  }

  private List<Field> textFields(List<Field> all) {
    TextFields known = cached;
    if (!known.all.equals(all)) {
      List<Field> texts =
          all.stream()
              .filter(field -> field.type() == Field.Type.TEXT)
              .map(field -> new Field(field.name(), field.type(), true, List.of()))
              .toList();
      known = new TextFields(all, texts);
      cached = known;
    }
    return known.texts;
  }

  /**
   * Returns a new frame with the neutral tag of a row that was rejected for the reasons.
   *
   * @throws dev.shelfink.tag.select.SelectionFailure if its panel is unknown
   * @throws RejectedRowException if the layout needs a text that the row lacks
   */
  public Frame render(TagRow row, List<Diagnostic> reasons, ZonedDateTime now) {
    Selection selection = row.selectNeutral(selector);
    Renderer renderer = selection.renderer().at(now);
    // Rows that share an id may be different products, so none of their names is shown.
    if (reasons.stream().noneMatch(problem -> problem.code().equals("duplicate-id"))) {
      try {
        return renderer.render(row.texts(textFields(selection.fields())));
      } catch (RejectedRowException e) {
        // The name itself may be what the row was rejected for.
      }
    }
    return renderer.render(Map.of());
  }
}
