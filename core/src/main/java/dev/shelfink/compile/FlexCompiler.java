package dev.shelfink.compile;

import dev.shelfink.Diagnostic;
import dev.shelfink.compile.flex.Arrangement;
import dev.shelfink.compile.flex.BoxCache;
import dev.shelfink.compile.flex.FlexLayout;
import dev.shelfink.compile.flex.MeasureContext;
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
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a row or column whose elements are sized by their content.
 *
 * <p>For each product, {@link FlexLayout} works out a box for each element. An element is compiled
 * when it first gets a box, and is kept in the {@link BoxCache}, so that a run of products soon
 * compiles nothing more. It is then painted in one of two ways, which give the same bytes. If there
 * are few arrangements, each is a branch of a {@link Step.Choice} and so gets a plan whose
 * background holds the fixed parts. Otherwise the elements are painted one by one.
 */
final class FlexCompiler {
  /** The arrangements that get a branch of their own, in the order in which rows meet them. */
  private static final int MAX_BRANCHES = 31;

  private static final int MAX_SELECTIONS = 1024;

  /** Roughly the memory of one compiled element. */
  private static final int ELEMENT_BYTES = 2048;

  private final FlexLayout layout;
  private final List<List<Node>> forms;
  private final LayoutBox inner;
  private final CompileContext.Snapshot snapshot;

  /** By element and form. */
  private final List<List<BoxCache.Key<List<Step>>>> stepKeys;

  /** The placements of the arrangements that have a branch. It is replaced, and never changed. */
  private volatile long[][] branches = {};

  private FlexCompiler(Flow flow, LayoutBox space, CompileContext.Snapshot snapshot) {
    this.snapshot = snapshot;
    layout = new FlexLayout(flow, new Measuring(space, snapshot.setting()));
    forms = layout.forms();
    Bounds box = layout.inner(space.viewport().width(), space.viewport().height());
    inner = space.inside(box.left(), box.top(), box.width(), box.height());
    stepKeys = newKeys();
  }

  static List<Step> compile(Flow flow, LayoutBox space, CompileContext compilation) {
    FlexCompiler compiler = new FlexCompiler(flow, space, compilation.snapshot());
    int colouredCount = compilation.colouredCount();
    int warnings = compilation.diagnostics.warningCount();
    List<Step> typical = compiler.compileTypical(compilation);
    if (!compiler.layout.dependsOnRow()) {
      return typical;
    }
    // No product need have the typical sizes, so a lack of room is reported for each row instead.
    compilation.diagnostics.withdraw(
        compilation.diagnostics.warnings().stream()
            .skip(warnings)
            .filter(warning -> FlowCompiler.NO_ROOM.contains(warning.code()))
            .toList());
    Bounds bounds = compiler.inner.viewport().ramClip();
    if (compilation.colouredCount() > colouredCount) {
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
            MAX_BRANCHES + 1,
            branch -> branch == MAX_BRANCHES ? List.of(perElement) : compiler.stepsOf(branch),
            bounds));
  }

  /** Compiles every form of every element once, which finds their mistakes and their inks. */
  private List<Step> compileTypical(CompileContext compilation) {
    Arrangement typical = Arrangement.acquire(null, forms.size());
    try {
      arrange(null, typical);
      List<Step> steps = new ArrayList<>();
      for (int i = 0; i < forms.size(); i++) {
        for (Node form : forms.get(i)) {
          Area area = BoxCache.area(typical.placements[2 * i + 1]);
          steps.addAll(ElementCompiler.compileAt(form, area, inner, compilation));
        }
      }
      return steps;
    } finally {
      typical.release();
    }
  }

  private void arrange(@Nullable Row row, Arrangement out) {
    layout.arrange(row, inner.viewport().width(), inner.viewport().height(), out);
  }

  private int branchFor(Row row) {
    Arrangement arrangement = Arrangement.acquire(row, forms.size());
    try {
      arrange(row, arrangement);
      long[][] known = branches;
      int branch = indexOf(known, arrangement.placements);
      return branch < known.length || branch == MAX_BRANCHES
          ? branch
          : addBranch(arrangement.placements);
    } finally {
      arrangement.release();
    }
  }

  /** Where only conditions matter, each of their outcomes is arranged just once. */
  private ToIntFunction<Row> selector() {
    if (layout.measuresContent() || layout.selections() > MAX_SELECTIONS) {
      return this::branchFor;
    }
    // An entry is its branch plus 1, so that 0 means not known yet.
    AtomicIntegerArray known = new AtomicIntegerArray((int) layout.selections());
    return row -> {
      int selection = layout.selection(row);
      if (known.get(selection) == 0) {
        known.set(selection, branchFor(row) + 1);
      }
      return known.get(selection) - 1;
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
    if (branch == known.length && branch < MAX_BRANCHES) {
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
      Arrangement arrangement = Arrangement.acquire(context.row(), forms.size());
      try {
        arrange(context.row(), arrangement);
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
