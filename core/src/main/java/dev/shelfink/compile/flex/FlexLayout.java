package dev.shelfink.compile.flex;

import static dev.shelfink.compile.flex.Arrangement.CROSS_POSITION;
import static dev.shelfink.compile.flex.Arrangement.CROSS_SIZE;
import static dev.shelfink.compile.flex.Arrangement.FORM;
import static dev.shelfink.compile.flex.Arrangement.HIDDEN;
import static dev.shelfink.compile.flex.Arrangement.POSITION;
import static dev.shelfink.compile.flex.Arrangement.SIZE;
import static dev.shelfink.compile.flex.PixelLength.FAR;

import dev.shelfink.expr.eval.Row;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.Extent;
import dev.shelfink.paint.LengthResolver;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Flow.CrossAlign;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Sizing;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.box.Box;
import dev.shelfink.scene.box.Length;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Places the elements of a row or column for one product, much as a single line of CSS flexbox
 * does. The main axis runs along the flow, and the cross axis across it. The stages are: base
 * sizes, shrinking, growing, cross sizes, positions. All sizes are whole pixels. Immutable.
 */
public final class FlexLayout implements Measurer {
  /**
   * One form of an element, with what does not depend on the row worked out.
   *
   * @param measuresMain whether its content decides its size along the flow
   * @param measuresCross whether its content decides its size across the flow
   */
  private record Rule(
      Measurer measurer,
      PixelLength basis,
      PixelLength min,
      PixelLength max,
      PixelLength crossOffset,
      PixelLength crossLength,
      PixelLength crossMin,
      PixelLength crossMax,
      double grow,
      CrossAlign align,
      boolean hasContentSize,
      boolean measuresMain,
      boolean measuresCross) {}

  private final FlexItem[] items;
  private final FlexItem[] conditional;
  private final Rule[][] rules;
  private final Align justify;
  private final PixelLength gapLength;
  private final PixelLength paddingTop;
  private final PixelLength paddingRight;
  private final PixelLength paddingBottom;
  private final PixelLength paddingLeft;

  /**
   * If the flow only puts padding around one element that fills it, that element's measurer. Such
   * flows are common, since any padded element becomes one, and they need no arranging.
   */
  private final @Nullable Measurer wrapped;

  private final Flow.Flex flex;
  private final boolean vertical;
  private final LengthResolver mainAxis;
  private final LengthResolver crossAxis;
  private final int sides;
  private final int freeSides;

  /** Stands for this layout in a pass, which may outlive the renderer and must not retain it. */
  private final Object key = new Object();

  /**
   * Returns the layout of a flow. It does not depend on the flow's box, so one serves the flows
   * around it and each box that it is compiled for, and they share what it has measured.
   */
  public static FlexLayout of(Flow flow, MeasureContext space) {
    IdentityHashMap<Flow, FlexLayout> layouts = space.layouts();
    synchronized (layouts) {
      FlexLayout layout = layouts.get(flow);
      if (layout == null) {
        layout = new FlexLayout(flow, space);
        layouts.put(flow, layout);
      }
      return layout;
    }
  }

  private FlexLayout(Flow flow, MeasureContext space) {
    justify = flow.justify();
    paddingTop = PixelLength.of(flow.padding().top(), space.down());
    paddingRight = PixelLength.of(flow.padding().right(), space.across());
    paddingBottom = PixelLength.of(flow.padding().bottom(), space.down());
    paddingLeft = PixelLength.of(flow.padding().left(), space.across());
    flex = Objects.requireNonNull(flow.flex());
    vertical = flow.vertical();
    mainAxis = vertical ? space.down() : space.across();
    crossAxis = vertical ? space.across() : space.down();
    gapLength = PixelLength.of(flow.gap(), mainAxis);
    items = FlexItem.of(flow.children(), space);
    conditional = Arrays.stream(items).filter(FlexItem::isConditional).toArray(FlexItem[]::new);
    rules = new Rule[items.length][];
    for (int i = 0; i < items.length; i++) {
      rules[i] = Arrays.stream(items[i].forms).map(this::rule).toArray(Rule[]::new);
    }
    wrapped = items.length == 1 && fillsAlone(items[0], rules[0][0]) ? rules[0][0].measurer : null;
    sides = FlexItem.sides(items);
    freeSides = FlexItem.freeSides(items);
  }

  private static boolean fillsAlone(FlexItem item, Rule rule) {
    Node node = item.forms[0].node();
    return !item.isConditional()
        && rule.grow > 0
        && rule.measuresMain
        && !rule.measuresCross
        && node.box().equals(Box.FULL)
        && Stream.of(node.sizing().width(), node.sizing().height())
            .allMatch(side -> side.min() == null && side.max() == null);
  }

  private Rule rule(FlexItem.Form form) {
    Node node = form.node();
    Box box = node.box();
    Sizing.Side main = node.sizing().side(vertical);
    Sizing.Side cross = node.sizing().side(!vertical);
    int own = form.measurer().sides();
    boolean measuresMain = main.auto() && (own & Measurer.side(vertical)) != 0;
    CrossAlign align = Objects.requireNonNullElse(node.sizing().align(), flex.alignItems());
    // Content without a size of its own, such as a barcode, takes the room that is left.
    boolean fills = main.auto() && !measuresMain;
    return new Rule(
        form.measurer(),
        side(fills ? Length.ZERO : vertical ? box.height() : box.width(), mainAxis),
        limit(main.min(), mainAxis, 0),
        limit(main.max(), mainAxis, FAR),
        PixelLength.of(vertical ? box.x() : box.y(), crossAxis),
        side(vertical ? box.width() : box.height(), crossAxis),
        limit(cross.min(), crossAxis, 0),
        limit(cross.max(), crossAxis, FAR),
        fills && node.grow() == 0 ? 1 : node.grow(),
        align,
        own != 0,
        measuresMain,
        (cross.auto() || align == CrossAlign.BASELINE) && (own & Measurer.side(!vertical)) != 0);
  }

  private PixelLength side(Length length, LengthResolver axis) {
    PixelLength side = PixelLength.of(length, axis);
    return flex.correctsRounding() ? side.atLeastOnePixel() : side;
  }

  /** For each element that can be shown, its forms: the element itself and then its cases. */
  public List<List<Node>> forms() {
    return Arrays.stream(items)
        .map(item -> Arrays.stream(item.forms).map(FlexItem.Form::node).toList())
        .toList();
  }

  /** Whether rows can be arranged differently. */
  public boolean dependsOnRow() {
    return Arrays.stream(items).anyMatch(FlexItem::isConditional) || measuresContent();
  }

  /** Whether content is measured. If not, the {@link #selection} alone decides the arrangement. */
  public boolean measuresContent() {
    return Arrays.stream(rules).flatMap(Arrays::stream).anyMatch(rule -> measured(rule) != 0);
  }

  /** The number of values that {@link #selection} can have, which may be very large. */
  public double selections() {
    double count = 1;
    for (FlexItem item : conditional) {
      count *= item.forms.length + 1;
    }
    return count;
  }

  /** How many elements have a condition or cases. */
  public int conditionalCount() {
    return conditional.length;
  }

  /** A pass without a row, which of those elements hides all that it can but one. */
  public MeasurePass passShowingOnly(int conditionalIndex) {
    MeasurePass pass = MeasurePass.typical();
    pass.onlyShown = conditional[conditionalIndex];
    return pass;
  }

  /** The forms that a row selects, as one number with a digit for each conditional element. */
  public long selection(Row row) {
    long selection = 0;
    for (FlexItem item : conditional) {
      selection = selection * (item.forms.length + 1) + item.select(row) + 1;
    }
    return selection;
  }

  /** Whether there are too many arrangements to give each a plan of its own. */
  public boolean variesFreely() {
    return Arrays.stream(rules)
        .flatMap(Arrays::stream)
        .anyMatch(rule -> (measured(rule) & rule.measurer.freeSides()) != 0);
  }

  private int measured(Rule rule) {
    return (rule.measuresMain && wrapped == null ? Measurer.side(vertical) : 0)
        | (rule.measuresCross ? Measurer.side(!vertical) : 0);
  }

  @Override
  public int sides() {
    return sides;
  }

  @Override
  public int freeSides() {
    return freeSides;
  }

  /** The part of a box that the padding leaves. */
  public Bounds inner(int width, int height) {
    int left = paddingLeft.in(width);
    int top = paddingTop.in(height);
    return Bounds.of(
        left,
        top,
        Math.max(0, width - left - paddingRight.in(width)),
        Math.max(0, height - top - paddingBottom.in(height)));
  }

  @Override
  public long measure(MeasurePass pass, int width, int height, int wanted) {
    if (wrapped != null) {
      return measureAnew(pass, width, height, wanted);
    }
    KnownExtents known = pass.extentsOf(key);
    long extent = known.get(width, height, wanted);
    if (extent == KnownExtents.UNKNOWN) {
      extent = measureAnew(pass, width, height, wanted);
      known.put(width, height, wanted, extent);
    }
    return extent;
  }

  private long measureAnew(MeasurePass pass, int width, int height, int wanted) {
    pass.countMeasurement();
    int top = paddingTop.in(height);
    int padX = paddingLeft.in(width) + paddingRight.in(width);
    int padY = top + paddingBottom.in(height);
    if (wrapped != null) {
      long inner =
          wrapped.measure(pass, Math.max(0, width - padX), Math.max(0, height - padY), wanted);
      return inner == Extent.EMPTY
          ? inner
          : Extent.of(
              Math.min(width, padX + Extent.width(inner)),
              Math.min(height, padY + Extent.height(inner)),
              top + Extent.baseline(inner));
    }
    Arrangement out = pass.acquire(items.length);
    try {
      if (!arrange(pass, Math.max(0, width - padX), Math.max(0, height - padY), wanted, out)) {
        return Extent.EMPTY;
      }
      return Extent.of(
          Math.min(width, padX + (vertical ? out.contentCrossSize : out.contentSize)),
          Math.min(height, padY + (vertical ? out.contentSize : out.contentCrossSize)),
          top + out.baseline);
    } finally {
      out.release();
    }
  }

  /** Gives each element its box, counted from the top left of the {@link #inner} box. */
  public void arrange(MeasurePass pass, int innerWidth, int innerHeight, Arrangement out) {
    arrange(pass, innerWidth, innerHeight, 0, out);
    for (int i = 0; i < items.length; i++) {
      int position = out.get(i, POSITION);
      int size = out.get(i, SIZE);
      int crossPosition = out.get(i, CROSS_POSITION);
      int crossSize = out.get(i, CROSS_SIZE);
      out.placements[2 * i] = out.get(i, FORM);
      out.placements[2 * i + 1] =
          vertical
              ? BoxCache.box(crossPosition, position, crossSize, size)
              : BoxCache.box(position, crossPosition, size, crossSize);
    }
  }

  /**
   * Arranges the elements inside the padding, and returns whether any is shown.
   *
   * @param wanted the sides of the flow's own content size that the caller reads. It is 0 if the
   *     flow has its final size, and only then are the positions in {@code out} of use
   */
  private boolean arrange(MeasurePass pass, int width, int height, int wanted, Arrangement out) {
    int room = vertical ? height : width;
    int crossRoom = vertical ? width : height;
    boolean crossWanted = (wanted & Measurer.side(!vertical)) != 0;
    out.contentCrossSize = 0;
    int shown = baseSizes(pass, room, crossRoom, crossWanted, out);
    int gap = gapLength.in(room);
    int available = room - gap * Math.max(0, shown - 1);
    int used = total(out);
    if (used > available) {
      shrink(pass, available, crossRoom, crossWanted, out);
      used = total(out);
    }
    if (used > available && flex.correctsRounding()) {
      used -= takeBackRounding(used - available, room, shown, out);
    }
    out.contentSize = room - available + used;
    if (used < available && (wanted == 0 || crossWanted)) {
      grow(available, room, out);
    }
    if (wanted == 0 || crossWanted) {
      crossSizes(pass, crossRoom, crossWanted, out);
      alignAcross(crossWanted ? out.contentCrossSize : crossRoom, out);
    }
    if (wanted == 0) {
      place(Math.max(0, available - total(out)), gap, shown, out);
    } else {
      out.baseline = firstBaseline(out);
    }
    return shown > 0;
  }

  /** Chooses each element's form and its size before growing. Returns how many are shown. */
  private int baseSizes(
      MeasurePass pass, int room, int crossRoom, boolean crossWanted, Arrangement out) {
    int shown = 0;
    for (int i = 0; i < items.length; i++) {
      int form = items[i].select(pass);
      if (form == HIDDEN) {
        out.hide(i);
        continue;
      }
      Rule rule = rules[i][form];
      out.set(i, FORM, form);
      out.set(i, CROSS_POSITION, 0);
      out.min[i] = rule.min.in(room);
      out.max[i] = Math.max(out.min[i], rule.max.in(room));
      out.extents[i] = Extent.EMPTY;
      int size = clamp(rule.basis.in(room), out.min[i], out.max[i]);
      if (rule.measuresMain && wrapped == null) {
        out.extents[i] = measure(pass, rule, size, crossRoom, crossWanted);
        if (out.extents[i] == Extent.EMPTY) {
          out.hide(i);
          continue;
        }
        size = clamp(mainOf(out.extents[i]), out.min[i], size);
      }
      out.set(i, SIZE, size);
      shown++;
    }
    return shown;
  }

  /**
   * Takes the missing room from the largest elements first, down to a common size. So a long name
   * gives way before the "2/" beside it does, which shrinking all in proportion would cut.
   */
  private void shrink(
      MeasurePass pass, int available, int crossRoom, boolean crossWanted, Arrangement out) {
    int low = 0;
    for (int high = Math.max(0, available); low < high; ) {
      int middle = (low + high + 1) / 2;
      int used = 0;
      for (int i = 0; i < items.length; i++) {
        used += capped(i, middle, out);
      }
      if (used <= available) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    int spare = available;
    for (int i = 0; i < items.length; i++) {
      spare -= capped(i, low, out);
    }
    for (int i = 0; i < items.length; i++) {
      if (capped(i, low, out) < out.get(i, SIZE)) {
        // Wrapped or smaller content seldom fills its room, and the rest goes to the next element.
        int offered = Math.min(out.get(i, SIZE), capped(i, low, out) + Math.max(0, spare));
        Rule rule = rules[i][out.get(i, FORM)];
        int size = offered;
        if (rule.measuresMain) {
          out.extents[i] = measure(pass, rule, offered, crossRoom, crossWanted);
          size = clamp(mainOf(out.extents[i]), out.min[i], offered);
        }
        spare += capped(i, low, out) - size;
        out.set(i, SIZE, size);
      }
    }
  }

  /**
   * Lengths that fit exactly may overflow once each is rounded, as four quarters of 250 pixels come
   * to 252. Then the last elements each give up a pixel. Returns how many pixels that makes.
   */
  private int takeBackRounding(int excess, int room, int shown, Arrangement out) {
    double roundedUp = (shown - 1) * gapLength.roundedUp(room);
    for (int i = 0; i < items.length; i++) {
      int form = out.get(i, FORM);
      if (form != HIDDEN && out.get(i, SIZE) == rules[i][form].basis.in(room)) {
        roundedUp += rules[i][form].basis.roundedUp(room);
      }
    }
    // The room and the padding around it have been rounded too, by up to a pixel together.
    boolean fitsExactly = roundedUp > 0 && excess < roundedUp + 1;
    int taken = 0;
    for (int i = items.length - 1; fitsExactly && i >= 0 && taken < excess; i--) {
      if (out.get(i, SIZE) > Math.max(1, out.min[i])) {
        out.set(i, SIZE, out.get(i, SIZE) - 1);
        taken++;
      }
    }
    return taken;
  }

  /** The size of an element if none that can shrink may be larger than {@code cap}. */
  private int capped(int index, int cap, Arrangement out) {
    int form = out.get(index, FORM);
    int size = out.get(index, SIZE);
    boolean yields =
        form != HIDDEN && (rules[index][form].measuresMain || rules[index][form].grow > 0);
    return yields ? clamp(cap, out.min[index], size) : size;
  }

  /**
   * Shares out the room that is left by {@code grow}. As in CSS Flexbox 9.7, elements whose share
   * would break a limit are frozen at that limit, and the others share again.
   */
  private void grow(int available, int room, Arrangement out) {
    for (int i = 0; i < items.length; i++) {
      out.frozen[i] = out.get(i, FORM) == HIDDEN || rules[i][out.get(i, FORM)].grow == 0;
    }
    while (true) {
      double growth = 0;
      int spare = available;
      for (int i = 0; i < items.length; i++) {
        growth += out.frozen[i] ? 0 : rules[i][out.get(i, FORM)].grow;
        spare -= out.frozen[i] ? out.get(i, SIZE) : basis(i, room, out);
      }
      if (growth == 0) {
        return;
      }
      int violation = share(spare, growth, room, out);
      if (violation == 0) {
        return;
      }
      for (int i = 0; i < items.length; i++) {
        if (!out.frozen[i] && out.shares[i] == (violation > 0 ? out.min[i] : out.max[i])) {
          out.set(i, SIZE, out.shares[i]);
          out.frozen[i] = true;
        }
      }
    }
  }

  /**
   * Works out the share of each element that is not frozen, and returns the sum of what their
   * limits add. If that is 0, the shares become their sizes.
   */
  private int share(int spare, double growth, int room, Arrangement out) {
    int violation = 0;
    double grown = 0;
    int given = 0;
    for (int i = 0; i < items.length; i++) {
      if (!out.frozen[i]) {
        // Rounding the running sum, and not each share, leaves no pixel over.
        grown += rules[i][out.get(i, FORM)].grow;
        int upTo = (int) Math.round(spare * grown / growth);
        int size = basis(i, room, out) + upTo - given;
        out.shares[i] = clamp(size, out.min[i], out.max[i]);
        given = upTo;
        violation += out.shares[i] - size;
      }
    }
    for (int i = 0; violation == 0 && i < items.length; i++) {
      if (!out.frozen[i]) {
        out.set(i, SIZE, out.shares[i]);
      }
    }
    return violation;
  }

  /** The size from which an element grows, which its minimum does not raise. */
  private int basis(int index, int room, Arrangement out) {
    Rule rule = rules[index][out.get(index, FORM)];
    int size = out.get(index, SIZE);
    return rule.measuresMain ? size : Math.min(size, rule.basis.in(room));
  }

  /** Finds each element's size across the flow, and the cross size that all of them need. */
  private void crossSizes(MeasurePass pass, int crossRoom, boolean crossWanted, Arrangement out) {
    int needed = 0;
    int above = 0;
    int below = 0;
    for (int i = 0; i < items.length; i++) {
      if (out.get(i, FORM) == HIDDEN) {
        continue;
      }
      Rule rule = rules[i][out.get(i, FORM)];
      int size = crossLimit(rule, crossRoom);
      int least = rule.crossMin.in(crossRoom);
      if (needsCross(rule, crossWanted)) {
        if (out.extents[i] == Extent.EMPTY) {
          out.extents[i] = measure(pass, rule, out.get(i, SIZE), crossRoom, crossWanted);
        }
        size = clamp(crossOf(out.extents[i]), least, size);
      } else if (crossWanted && rule.crossLength.isRelative()) {
        size = least;
      }
      int offset = rule.crossOffset.in(crossRoom);
      out.set(i, CROSS_SIZE, size);
      out.set(i, CROSS_POSITION, offset);
      needed = Math.max(needed, offset + size);
      if (rule.align == CrossAlign.BASELINE) {
        above = Math.max(above, baselineOf(i, out));
        below = Math.max(below, size - baselineOf(i, out));
      }
    }
    out.contentCrossSize = Math.min(crossRoom, Math.max(needed, above + below));
    out.baseline = above;
  }

  private void alignAcross(int crossRoom, Arrangement out) {
    for (int i = 0; i < items.length; i++) {
      if (out.get(i, FORM) != HIDDEN) {
        int spare = Math.max(0, crossRoom - out.get(i, CROSS_SIZE));
        int shift =
            switch (rules[i][out.get(i, FORM)].align) {
              case STRETCH, START -> 0;
              case CENTER -> spare / 2;
              case END -> spare;
              // In a row that is too low, staying whole counts for more than staying level.
              case BASELINE -> Math.min(out.baseline - baselineOf(i, out), spare);
            };
        out.set(i, CROSS_POSITION, out.get(i, CROSS_POSITION) + shift);
      }
    }
  }

  private void place(int spare, int gap, int shown, Arrangement out) {
    boolean spread = flex.spaceBetween() && shown > 1;
    int at = justify.offset(spare);
    for (int i = 0, placed = 0; i < items.length; i++) {
      if (out.get(i, FORM) != HIDDEN) {
        out.set(i, POSITION, Math.min(at + (spread ? spare * placed++ / (shown - 1) : 0), FAR));
        at += out.get(i, SIZE) + gap;
      }
    }
  }

  /** The baseline of the first element, or in a row of the first that was measured. */
  private int firstBaseline(Arrangement out) {
    for (int i = 0; i < items.length; i++) {
      if (out.get(i, FORM) != HIDDEN && vertical) {
        return out.extents[i] == Extent.EMPTY ? out.get(i, SIZE) : Extent.baseline(out.extents[i]);
      } else if (out.get(i, FORM) != HIDDEN
          && out.extents[i] != Extent.EMPTY
          && needsCross(rules[i][out.get(i, FORM)], true)) {
        return out.get(i, CROSS_POSITION) + Extent.baseline(out.extents[i]);
      }
    }
    return out.contentCrossSize;
  }

  /** An element of a row that has no text stands on the baseline with its lower edge. */
  private int baselineOf(int index, Arrangement out) {
    return rules[index][out.get(index, FORM)].measuresCross
        ? Extent.baseline(out.extents[index])
        : out.get(index, CROSS_SIZE);
  }

  /** An element that is stretched across is measured too when the flow's own size is asked for. */
  private boolean needsCross(Rule rule, boolean crossWanted) {
    return rule.measuresCross
        || (crossWanted && rule.crossLength.isRelative() && rule.hasContentSize);
  }

  private long measure(MeasurePass pass, Rule rule, int room, int crossRoom, boolean crossWanted) {
    int wanted = measured(rule) | (needsCross(rule, crossWanted) ? Measurer.side(!vertical) : 0);
    int cross = crossLimit(rule, crossRoom);
    return rule.measurer.measure(pass, vertical ? cross : room, vertical ? room : cross, wanted);
  }

  private int crossLimit(Rule rule, int crossRoom) {
    return clamp(
        rule.crossLength.in(crossRoom), rule.crossMin.in(crossRoom), rule.crossMax.in(crossRoom));
  }

  private int total(Arrangement out) {
    int total = 0;
    for (int i = 0; i < items.length; i++) {
      total += out.get(i, SIZE);
    }
    return total;
  }

  private int mainOf(long extent) {
    return vertical ? Extent.height(extent) : Extent.width(extent);
  }

  private int crossOf(long extent) {
    return vertical ? Extent.width(extent) : Extent.height(extent);
  }

  private static PixelLength limit(@Nullable Length given, LengthResolver axis, int otherwise) {
    return given == null ? new PixelLength(otherwise, otherwise, 0) : PixelLength.of(given, axis);
  }

  /** The minimum wins over the maximum. */
  private static int clamp(int value, int min, int max) {
    return Math.max(min, Math.min(value, max));
  }
}
