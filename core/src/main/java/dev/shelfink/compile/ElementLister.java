package dev.shelfink.compile;

import dev.shelfink.DrawnElement;
import dev.shelfink.access.Internals;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.diagnostics.SourceElement;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.Stencil;
import dev.shelfink.render.Layer;
import dev.shelfink.render.Step;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Repeat;
import dev.shelfink.scene.Shape;
import dev.shelfink.support.ScratchKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Lists the elements that a row's tag shows. Thread-safe.
 *
 * <p>On its first use it compiles the canvas once more, to steps that note an element's box where
 * the renderer's would paint it. Conditions, rows, columns and repeats come from the same compilers
 * for both, so the boxes cannot differ from the tag's, and a render does no work for them.
 */
final class ElementLister implements BiFunction<Map<String, ?>, Moment, List<DrawnElement>> {
  private static final ScratchKey<List<Shown>> SHOWN = new ScratchKey<>(ArrayList::new);

  private final List<Node> nodes;
  private final LayoutBox canvas;
  private final CompileContext.Setting setting;
  private @Nullable List<Painter> painters;

  /** A node that the row shows, in these RAM pixels. As a painter, it notes itself. */
  private record Shown(Origin origin, Bounds ram) implements Painter {
    @Override
    public void paint(RenderContext context) {
      context.scratch(SHOWN).add(this);
    }
  }

  /** An element, with the RAM pixels around all of its nodes so far. */
  private record Entry(SourceElement source, @Nullable String parent, Bounds ram) {}

  ElementLister(List<Node> nodes, LayoutBox canvas, CompileContext.Setting setting) {
    this.nodes = nodes;
    this.canvas = canvas;
    this.setting = setting;
  }

  /** The steps that note a node, and then the nodes inside it. */
  static List<Step> steps(
      Content content, Origin origin, LayoutBox space, CompileContext compilation) {
    Bounds box = space.viewport().ramClip();
    List<Step> steps = new ArrayList<>();
    if (content instanceof Group || content instanceof Flow || content instanceof Repeat) {
      if (origin.boxed()) {
        steps.add(noting(origin, box));
      }
      steps.addAll(ElementCompiler.compileContent(content, origin, space, compilation));
    } else if (!origin.boxed() && content instanceof Shape) {
      steps.add(
          noting(
              origin,
              Step.boundsOf(ElementCompiler.compileContent(content, origin, space, compilation))));
    } else if (!origin.boxed() && ElementCompiler.isAnchored(content)) {
      Painter text =
          ElementCompiler.painter(
              content, compilation.element(origin, space, true), compilation.setting.fonts());
      steps.add(
          new Step.Draw(
              new InkedText(text, new Shown(origin, box), compilation.format()), false, box));
    } else {
      steps.add(noting(origin, box));
    }
    return steps;
  }

  private static Step noting(Origin origin, Bounds ram) {
    return new Step.Draw(new Shown(origin, ram), false, ram);
  }

  /** Text that has no box, and so is noted with its ink, or with its room if it rejects the row. */
  private record InkedText(Painter text, Shown room, RamFormat format) implements Painter {
    @Override
    public void paint(RenderContext context) {
      byte[] ram = context.ram();
      try {
        Bounds ink = Stencil.paintedBy(format, spare -> text.paint(context.on(spare))).bounds();
        new Shown(room.origin, ink).paint(context);
      } catch (Rejection e) {
        room.paint(context);
      } finally {
        context.on(ram);
      }
    }
  }

  @Override
  public List<DrawnElement> apply(Map<String, ?> values, Moment moment) {
    RenderContext context = new RenderContext().on(setting.tag().format().blank());
    try {
      context.row().load(setting.scope(), values, moment);
    } catch (Rejection expected) {
      // The row holds its other values all the same, and it is for a render to report these.
    }
    for (Painter painter : painters()) {
      try {
        painter.paint(context);
      } catch (Rejection expected) {
        // A condition has a number that is too large, so what depends on it is not shown.
      }
    }
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Shown shown : context.scratch(SHOWN)) {
      if (!shown.ram.isEmpty()) {
        add(shown.origin.element(), shown, entries);
      }
    }
    List<DrawnElement> elements = new ArrayList<>();
    entries.forEach(
        (id, entry) ->
            elements.add(
                Internals.element(
                    id, entry.source, entry.parent, setting.tag().fromRam(entry.ram))));
    return List.copyOf(elements);
  }

  /** Adds a node to an element, and first to those around that. Returns the element's id. */
  private static @Nullable String add(
      @Nullable SourceElement element, Shown node, Map<String, Entry> entries) {
    if (element == null) {
      return null;
    }
    String id = node.origin.idOf(element);
    Entry known = entries.get(id);
    Bounds ram = known == null ? node.ram : known.ram.union(node.ram);
    if (known == null || !ram.equals(known.ram)) {
      entries.put(id, new Entry(element, add(element.parent(), node, entries), ram));
    }
    return id;
  }

  private synchronized List<Painter> painters() {
    if (painters == null) {
      CompileContext compilation = new CompileContext(setting.forListing(), List.of());
      painters =
          ElementCompiler.compile(nodes, canvas, compilation).stream()
              .map(step -> Layer.painter(step, compilation.format()))
              .toList();
    }
    return painters;
  }
}
