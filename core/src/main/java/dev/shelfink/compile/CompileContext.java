package dev.shelfink.compile;

import dev.shelfink.ElementBox;
import dev.shelfink.compile.flex.BoxCache;
import dev.shelfink.compile.flex.FlexLayout;
import dev.shelfink.compile.flex.MeasurePass;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.paint.InkChooser;
import dev.shelfink.paint.Palette;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.Viewport;
import dev.shelfink.render.Step;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Parameters;
import dev.shelfink.scene.Picture;
import dev.shelfink.text.font.FontLibrary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one walk over elements in paint order. It is used by one thread. */
final class CompileContext {
  /**
   * What all contexts of a renderer share.
   *
   * @param tag the panel as the shopper sees it
   * @param items the current item of each repeat around the elements
   * @param owner the element whose clip or SVG picture is being compiled
   * @param listing whether the steps are for an {@link ElementLister}
   */
  record Setting(
      Viewport tag,
      InkChooser inks,
      Scope scope,
      Binder binder,
      FontLibrary fonts,
      BoxCache boxes,
      Map<Picture, Picture.Image> fixedPictures,
      IdentityHashMap<Flow, FlexLayout> layouts,
      List<Origin.Item> items,
      @Nullable Origin owner,
      boolean listing) {
    Setting(
        Viewport tag,
        InkChooser inks,
        Scope scope,
        Binder binder,
        FontLibrary fonts,
        BoxCache boxes) {
      this(
          tag,
          inks,
          scope,
          binder,
          fonts,
          boxes,
          Collections.synchronizedMap(new IdentityHashMap<>()),
          new IdentityHashMap<>(),
          List.of(),
          null,
          false);
    }

    /** A node's origin in the current cells of its repeats. */
    Origin origin(Node node) {
      return owner == null ? node.origin().inItems(items) : node.origin().partOf(owner);
    }

    Setting withItem(Origin.Item item) {
      List<Origin.Item> more = new ArrayList<>(items);
      more.add(item);
      Binder bound = binder.with(Parameters.index(item.alias()), BigDecimal.valueOf(item.number()));
      // A layout has its conditions bound, and each cell binds them to another item.
      IdentityHashMap<Flow, FlexLayout> layoutsOfItem = new IdentityHashMap<>();
      return new Setting(
          tag,
          inks,
          scope,
          bound,
          fonts,
          boxes,
          fixedPictures,
          layoutsOfItem,
          List.copyOf(more),
          owner,
          listing);
    }

    /** For the parts of a clip or an SVG picture, whose problems are those of its element. */
    Setting withOwner(Origin element) {
      return new Setting(
          tag, inks, scope, binder, fonts, boxes, fixedPictures, layouts, items, element, false);
    }

    /**
     * With caches of its own, as its flows are measured differently and must take no room from
     * renders.
     */
    Setting forListing() {
      return new Setting(
          tag,
          inks,
          scope,
          binder,
          fonts,
          new BoxCache(),
          fixedPictures,
          new IdentityHashMap<>(),
          items,
          owner,
          true);
    }
  }

  /** Why elements are compiled. */
  enum Purpose {
    /** For the renderer: each element is compiled, to find its mistakes and its inks. */
    LAYOUT,
    /** Only to find out which warnings some elements give. */
    TRIAL,
    /** During a render. Warnings are dropped, so only what the row shows need be compiled. */
    ROW,
    /** During a render, by a caller that hands warnings on to the row. */
    ROW_WITH_WARNINGS
  }

  /** Beyond this many coloured boxes, each new one is merged with the oldest. */
  private static final int MAX_COLOURED_BOXES = 64;

  Setting setting;
  final Diagnostics diagnostics;
  final List<ElementBox> elements = new ArrayList<>();
  Purpose purpose = Purpose.LAYOUT;

  /** Shared by nested flows, so that each finds what those around it have measured. */
  final MeasurePass typicalSizes = MeasurePass.typical();

  /** How many elements its trials have compiled. */
  int trialElements;

  /** The RAM boxes in which an earlier element may have left colour. */
  private final List<Bounds> coloured;

  private final AtomicInteger compiled;
  private int colouredCount;

  CompileContext(Setting setting, List<Bounds> coloured) {
    this(setting, coloured, new Diagnostics(), new AtomicInteger());
  }

  private CompileContext(
      Setting setting, List<Bounds> coloured, Diagnostics diagnostics, AtomicInteger compiled) {
    this.setting = setting;
    this.coloured = new ArrayList<>(coloured);
    this.diagnostics = diagnostics;
    this.compiled = compiled;
  }

  /**
   * A context for the parts of a clip or an SVG picture. They are not listed among the renderer's
   * elements, and they write both planes.
   */
  CompileContext unlisted(Origin owner, Bounds ram) {
    return new CompileContext(setting.withOwner(owner), List.of(ram), diagnostics, compiled);
  }

  /** A context with diagnostics of its own, to find out which warnings some elements give. */
  CompileContext trial() {
    CompileContext compilation = new CompileContext(setting, coloured);
    compilation.purpose = Purpose.TRIAL;
    return compilation;
  }

  /** Compiles the elements of a repeat for one of its items. */
  List<Step> withItem(Origin.Item item, Supplier<List<Step>> compile) {
    Setting outer = setting;
    setting = outer.withItem(item);
    try {
      return compile.get();
    } finally {
      setting = outer;
    }
  }

  /** How many elements have been compiled so far. */
  int compiledCount() {
    return compiled.get();
  }

  RamFormat format() {
    return setting.tag().format();
  }

  Palette palette(boolean overColour) {
    return new Palette(format(), setting.tag().order().orientation(), setting.inks(), overColour);
  }

  ElementContext element(Origin origin, LayoutBox space, boolean overColour) {
    return new ElementContext(
        origin,
        space.viewport(),
        space.across(),
        space.down(),
        palette(overColour),
        setting.binder(),
        diagnostics);
  }

  /** Counts an element, and returns how many have been compiled so far. */
  int count() {
    return compiled.incrementAndGet();
  }

  void record(Origin origin, Bounds ram) {
    if (!ram.isEmpty()) {
      Bounds box = setting.tag().fromRam(ram);
      elements.add(
          new ElementBox(origin.toString(), box.left(), box.top(), box.width(), box.height()));
    }
  }

  boolean isColoured(Bounds ram) {
    for (Bounds box : coloured) {
      if (box.overlaps(ram)) {
        return true;
      }
    }
    return false;
  }

  void markColoured(Bounds ram) {
    colouredCount++;
    coloured.add(coloured.size() < MAX_COLOURED_BOXES ? ram : ram.union(coloured.remove(0)));
  }

  /** How often {@link #markColoured} was called, to tell whether some children paint colour. */
  int colouredCount() {
    return colouredCount;
  }

  /** A snapshot of this point in the paint order, for compiling elements later on any thread. */
  Snapshot snapshot() {
    return new Snapshot(setting, List.copyOf(coloured));
  }

  /** A point in the paint order. */
  record Snapshot(Setting setting, List<Bounds> coloured) {
    /** Compiles during a render. An error then rejects the row that needed these elements. */
    List<Step> compile(Function<CompileContext, List<Step>> elements) {
      return compile(Purpose.ROW, elements);
    }

    List<Step> compile(Purpose purpose, Function<CompileContext, List<Step>> elements) {
      CompileContext compilation = new CompileContext(setting, coloured);
      compilation.purpose = purpose;
      List<Step> steps = elements.apply(compilation);
      if (!compilation.diagnostics.errors().isEmpty()) {
        throw new Rejection(compilation.diagnostics.errors());
      }
      return steps;
    }
  }
}
