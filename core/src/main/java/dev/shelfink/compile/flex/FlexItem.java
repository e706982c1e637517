package dev.shelfink.compile.flex;

import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.box.Length;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element that can be measured, with its conditions bound and its cases listed. Immutable. */
final class FlexItem {
  /** The element itself or one of its cases, with its box. */
  record Form(
      Node node,
      Measurer measurer,
      PixelLength x,
      PixelLength y,
      PixelLength width,
      PixelLength height) {}

  /** The element and its cases, depth first. */
  final Form[] forms;

  /** The sides for which any form has a size, from its box, its limits or its content. */
  final int sides;

  /** By form: its condition, or null. */
  private final Binder.@Nullable Condition[] conditions;

  /** By form: the index of the first form that is not one of its cases. */
  private final int[] ends;

  private FlexItem(Node node, MeasureContext space) {
    List<Node> nodes = new ArrayList<>();
    flatten(node, nodes);
    forms = new Form[nodes.size()];
    conditions = new Binder.Condition[forms.length];
    ends = new int[forms.length];
    int sized = 0;
    for (int i = 0; i < forms.length; i++) {
      Node form = nodes.get(i);
      Expression when = form.when();
      forms[i] =
          new Form(
              form,
              Measurers.of(form, space),
              PixelLength.of(form.box().x(), space.across()),
              PixelLength.of(form.box().y(), space.down()),
              PixelLength.of(form.box().width(), space.across()),
              PixelLength.of(form.box().height(), space.down()));
      if (when != null) {
        conditions[i] = space.condition(when, form);
      }
      ends[i] = i + count(form);
      sized |= forms[i].measurer.sides() | givenSide(form, false) | givenSide(form, true);
    }
    sides = sized;
  }

  static FlexItem[] of(List<Node> nodes, MeasureContext space) {
    return space.fold(nodes).stream()
        .map(node -> new FlexItem(node, space))
        .toArray(FlexItem[]::new);
  }

  static int sides(FlexItem[] items) {
    int sides = 0;
    for (FlexItem item : items) {
      sides |= item.sides;
    }
    return sides;
  }

  static int freeSides(FlexItem[] items) {
    int sides = 0;
    for (FlexItem item : items) {
      for (Form form : item.forms) {
        sides |= form.measurer.freeSides();
      }
    }
    return sides;
  }

  boolean isConditional() {
    return forms.length > 1 || conditions[0] != null;
  }

  /** The index of the form to draw, or -1 if the element is hidden. Cases need a row. */
  int select(MeasurePass pass) {
    Row row = pass.row();
    if (row != null) {
      return select(row);
    }
    return pass.onlyShown == null || pass.onlyShown == this || conditions[0] == null ? 0 : -1;
  }

  int select(Row row) {
    if (conditions.length == 1) {
      Binder.Condition condition = conditions[0];
      return condition == null || condition.test(row) ? 0 : -1;
    }
    int chosen = -1;
    for (int i = 0, end = forms.length; i < end; ) {
      Binder.Condition condition = conditions[i];
      if (condition == null || condition.test(row)) {
        chosen = i;
        end = ends[i++];
      } else {
        i = ends[i];
      }
    }
    return chosen;
  }

  private static int givenSide(Node node, boolean vertical) {
    Length side = vertical ? node.box().height() : node.box().width();
    boolean given =
        node.sizing().side(vertical).min() != null
            || (side.unit() != Length.Unit.PERCENT && side.value() > 0);
    return given ? Measurer.side(vertical) : 0;
  }

  private static void flatten(Node node, List<Node> into) {
    into.add(node);
    node.cases().forEach(form -> flatten(form, into));
  }

  private static int count(Node node) {
    return 1 + node.cases().stream().mapToInt(FlexItem::count).sum();
  }
}
