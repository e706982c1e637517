package dev.shelfink.compile;

import dev.shelfink.Diagnostic;
import dev.shelfink.compile.CompileContext.Purpose;
import dev.shelfink.compile.flex.Arrangement;
import dev.shelfink.compile.flex.BoxCache;
import dev.shelfink.compile.flex.FlexLayout;
import dev.shelfink.compile.flex.MeasureContext;
import dev.shelfink.compile.flex.MeasurePass;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.geom.Area;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.paint.LengthResolver;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.raster.SolidBackground;
import dev.shelfink.render.Layer;
import dev.shelfink.render.Step;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a row or column on whole pixels, whose elements may be sized by their content.
 *
 * <p>For each product, {@link FlexLayout} works out a box for each element. An element is compiled
 * when it first gets a box, and is kept in the {@link BoxCache}, so that a run of products soon
 * compiles nothing more. It is then painted in one of two ways, which give the same bytes. If there
 * are few arrangements, each is a branch of a {@link Step.Choice} and so gets a plan whose
 * background holds the fixed parts. Otherwise the elements are painted one by one.
 */
final class FlexCompiler {
  /**
   * The arrangements that get a branch of their own, in the order in which rows meet them. They are
   * few where each row has to search them for its own.
   */
  private static final int MAX_SEARCHED_BRANCHES = 31;

  /** The same where the outcome of the conditions is an index into a table of branches. */
  private static final int MAX_INDEXED_BRANCHES = 255;

  /** An entry of that table holds an outcome above the 8 bits of its branch. */
  private static final double MAX_SELECTIONS = 0x1p54;

  /** A prime, since outcomes beyond the table's size share its entries by their remainder. */
  private static final int MAX_TABLE_SIZE = 2039;

  /** Roughly the memory of one compiled element. */
  private static final int ELEMENT_BYTES = 2048;

  private final FlexLayout layout;
  private final List<List<Node>> forms;
  private final LayoutBox inner;
  private final CompileContext.Snapshot snapshot;

  /** Whether conditions alone decide the arrangement. */
  private final boolean indexed;

  private final int maxBranches;

  /** By element and form. */
  private final List<List<BoxCache.Key<List<Step>>>> stepKeys;

  /** The placements of the arrangements that have a branch. It is replaced, and never changed. */
  private volatile long[][] branches = {};

  private FlexCompiler(Flow flow, LayoutBox space, CompileContext.Snapshot snapshot) {
    this.snapshot = snapshot;
    layout = FlexLayout.of(flow, new Measuring(space, snapshot.setting()));
    forms = layout.forms();
    Bounds box = layout.inner(space.viewport().width(), space.viewport().height());
    inner = space.inside(box.left(), box.top(), box.width(), box.height());
    stepKeys = newKeys();
    indexed = !layout.measuresContent() && layout.selections() <= MAX_SELECTIONS;
    maxBranches =
        indexed ? (int) Math.min(layout.selections(), MAX_INDEXED_BRANCHES) : MAX_SEARCHED_BRANCHES;
  }

  static List<Step> compile(Flow flow, LayoutBox space, CompileContext compilation) {
    FlexCompiler compiler = new FlexCompiler(flow, space, compilation.snapshot());
    if (!compiler.layout.dependsOnRow()) {
      return compiler.compileTypical(compilation.typicalSizes, true, compilation);
    }
    Bounds bounds = compiler.inner.viewport().ramClip();
    if (compiler.check(compilation)) {
      compilation.markColoured(bounds);
    }
    Step perElement = new Step.Draw(compiler.new PerElementPainter(null), false, bounds);
    if (compiler.layout.variesFreely()) {
      return List.of(perElement);
    }
    return List.of(
        new Step.Choice(
            null,
            compiler.selector(),
            compiler.maxBranches + 1,
            branch ->
                branch == compiler.maxBranches ? List.of(perElement) : compiler.stepsOf(branch),
            bounds));
  }

  /**
   * Compiles every form of every element once, which finds their mistakes and their inks, and
   * returns whether they may paint colour. It is left out during a render, where each level of
   * nesting would do it again for all the levels inside.
   */
  private boolean check(CompileContext compilation) {
    boolean measured = layout.measuresContent();
    if (compilation.purpose != Purpose.LAYOUT
        && (compilation.purpose != Purpose.TRIAL || measured)) {
      return true;
    }
    int colouredCount = compilation.colouredCount();
    int warnings = compilation.diagnostics.warningCount();
    compileTypical(compilation.typicalSizes, true, compilation);
    // No product need have the typical sizes, so where content is measured a lack of room is
    // reported for each row instead.
    CrowdingWarnings.withdraw(
        compilation,
        warnings,
        measured ? 0 : layout.conditionalCount(),
        (trial, i) -> compileTypical(layout.passShowingOnly(i), false, trial));
    return compilation.colouredCount() > colouredCount;
  }

  private List<Step> compileTypical(
      MeasurePass pass, boolean withCases, CompileContext compilation) {
    Arrangement typical = pass.acquire(forms.size());
    try {
      arrange(pass, typical);
      List<Step> steps = new ArrayList<>();
      for (int i = 0; i < forms.size(); i++) {
        boolean shown = typical.placements[2 * i] != Arrangement.HIDDEN;
        Area area = BoxCache.area(typical.placements[2 * i + 1]);
        for (Node form : withCases ? forms.get(i) : forms.get(i).subList(0, shown ? 1 : 0)) {
          steps.addAll(ElementCompiler.compileAt(form, area, inner, compilation));
        }
      }
      return steps;
    } finally {
      typical.release();
    }
  }

  private void arrange(MeasurePass pass, Arrangement out) {
    layout.arrange(pass, inner.viewport().width(), inner.viewport().height(), out);
  }

  private int branchFor(Row row) {
    MeasurePass pass = MeasurePass.of(row);
    Arrangement arrangement = pass.acquire(forms.size());
    try {
      arrange(pass, arrangement);
      long[][] known = branches;
      int branch = indexOf(known, arrangement.placements);
      return branch < known.length || branch == maxBranches
          ? branch
          : addBranch(arrangement.placements);
    } finally {
      arrangement.release();
    }
  }

  /** Where only conditions matter, a table gives the branch for their outcome. */
  private ToIntFunction<Row> selector() {
    if (!indexed) {
      return this::branchFor;
    }
    int size = (int) Math.min(layout.selections(), MAX_TABLE_SIZE);
    AtomicLongArray known = new AtomicLongArray(size);
    return row -> {
      long selection = layout.selection(row);
      int index = (int) (selection < size ? selection : selection % size);
      // Selections are stored plus 1, so that an empty entry matches none.
      long entry = known.get(index);
      if (entry >>> Byte.SIZE != selection + 1) {
        entry = (selection + 1) << Byte.SIZE | branchFor(row);
        known.set(index, entry);
      }
      return (int) entry & 0xFF;
    };
  }

  /** The index of an arrangement among the known ones, or their number if it is new. */
  private int indexOf(long[][] known, long[] placements) {
    int length = 2 * forms.size();
    int index = 0;
    while (index < known.length && !Arrays.equals(known[index], 0, length, placements, 0, length)) {
      index++;
    }
    return index;
  }

  private synchronized int addBranch(long[] placements) {
    long[][] known = branches;
    int branch = indexOf(known, placements);
    if (branch == known.length && branch < maxBranches) {
      long[][] more = Arrays.copyOf(known, branch + 1);
      more[branch] = Arrays.copyOf(placements, 2 * forms.size());
      branches = more;
    }
    return branch;
  }

  private List<Step> stepsOf(int branch) {
    long[] placements = branches[branch];
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      int form = (int) placements[2 * i];
      if (form != Arrangement.HIDDEN) {
        steps.addAll(steps(i, form, placements[2 * i + 1]));
      }
    }
    return steps;
  }

  /** The steps of one form of an element in a box, from the cache if they are there. */
  private List<Step> steps(int element, int form, long box) {
    BoxCache cache = snapshot.setting().boxes();
    BoxCache.Key<List<Step>> key = stepKeys.get(element).get(form);
    List<Step> cached = cache.get(key, box);
    if (cached != null) {
      return cached;
    }
    Node node = forms.get(element).get(form);
    return snapshot.compile(
        Purpose.ROW_WITH_WARNINGS,
        compilation -> {
          List<Step> steps =
              new ArrayList<>(
                  ElementCompiler.compileAt(node, BoxCache.area(box), inner, compilation));
          for (Diagnostic warning : compilation.diagnostics.warnings()) {
            if (warning.code().equals("not-visible")) {
              steps.add(new Step.Draw(new SqueezedOut(warning), true, Bounds.EMPTY));
            }
          }
          return compilation.diagnostics.errors().isEmpty()
              ? cache.put(key, box, steps, compilation.compiledCount() * ELEMENT_BYTES)
              : steps;
        });
  }

  /** Lets the layout measure elements as this compiler would draw them in {@code space}. */
  private record Measuring(LayoutBox space, CompileContext.Setting setting)
      implements MeasureContext {
    @Override
    public LengthResolver across() {
      return space.across();
    }

    @Override
    public LengthResolver down() {
      return space.down();
    }

    @Override
    public MeasureContext turned(int degrees) {
      return new Measuring(space.turned(degrees), setting);
    }

    @Override
    public List<Node> fold(List<Node> nodes) {
      return ConstantConditions.fold(nodes, setting.binder());
    }

    @Override
    public Binder.Condition condition(Expression when, Node owner) {
      return setting.binder().condition(when, setting.origin(owner));
    }

    @Override
    public boolean measuresRejectedRows() {
      return setting.listing();
    }

    @Override
    public int listSlot(String list) {
      return setting.scope().listSlot(list);
    }

    @Override
    public Painter painter(Node node, int width, int height) {
      ElementContext element =
          new CompileContext(setting, List.of())
              .element(setting.origin(node), space.inside(0, 0, width, height), true);
      return ElementCompiler.painter(node.content(), element, setting.fonts());
    }

    @Override
    public BoxCache cache() {
      return setting.boxes();
    }

    @Override
    public IdentityHashMap<Flow, FlexLayout> layouts() {
      return setting.layouts();
    }
  }

  /** Reports fixed text for which this row leaves no room. */
  private record SqueezedOut(Diagnostic warning) implements Painter {
    @Override
    public void paint(RenderContext context) {
      context.row().warn(warning);
    }
  }

  private <T> List<List<BoxCache.Key<T>>> newKeys() {
    return forms.stream()
        .map(own -> own.stream().map(form -> new BoxCache.Key<T>()).toList())
        .toList();
  }

  /** Paints each element as a layer of its own, so that the cache holds boxes, not arrangements. */
  private final class PerElementPainter implements Painter {
    private final List<List<BoxCache.Key<Painter>>> keys = newKeys();
    private final @Nullable SolidBackground background;

    /** Plans with the same background share one painter, and so its cached layers. */
    private final Map<Integer, PerElementPainter> byInk = new ConcurrentHashMap<>();

    PerElementPainter(@Nullable SolidBackground background) {
      this.background = background;
    }

    @Override
    public boolean mayShowMoney() {
      return true;
    }

    /** The elements do not overlap, so each lies on the background that the whole flow lies on. */
    @Override
    public Painter over(SolidBackground known) {
      return byInk.computeIfAbsent(known.ink(), ink -> new PerElementPainter(known));
    }

    @Override
    public void paint(RenderContext context) {
      MeasurePass pass = MeasurePass.of(context.row());
      Arrangement arrangement = pass.acquire(forms.size());
      try {
        arrange(pass, arrangement);
        for (int i = 0; i < forms.size(); i++) {
          int form = (int) arrangement.placements[2 * i];
          if (form != Arrangement.HIDDEN) {
            painter(i, form, arrangement.placements[2 * i + 1]).paint(context);
          }
        }
      } finally {
        arrangement.release();
      }
    }

    private Painter painter(int element, int form, long box) {
      BoxCache cache = snapshot.setting().boxes();
      BoxCache.Key<Painter> key = keys.get(element).get(form);
      Painter cached = cache.get(key, box);
      if (cached != null) {
        return cached;
      }
      Layer layer = new Layer(steps(element, form, box), inner.viewport().format());
      Layer placed = background == null ? layer : layer.over(background);
      return cache.put(key, box, placed, placed.sizeInBytes());
    }
  }
}
