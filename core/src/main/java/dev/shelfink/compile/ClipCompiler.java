package dev.shelfink.compile;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.Overlay;
import dev.shelfink.raster.Stencil;
import dev.shelfink.render.Layer;
import dev.shelfink.render.StaticPainting;
import dev.shelfink.render.Step;
import dev.shelfink.scene.Node;
import dev.shelfink.support.ScratchKey;
import java.util.ArrayDeque;
import java.util.List;

/** Clipped groups. A clip that comes out as a rectangle only narrows the viewport, at no cost. */
final class ClipCompiler {
  private ClipCompiler() {}

  static List<Step> compile(
      List<Node> children,
      List<Node> clip,
      Origin origin,
      LayoutBox space,
      CompileContext compilation) {
    RamFormat format = compilation.format();
    Overlay mask = mask(clip, origin, space, compilation);
    Stencil stencil = Stencil.paintedBy(format, mask::paint);
    Bounds bounds = stencil.bounds();
    LayoutBox inside = space.clipped(bounds);
    if (stencil.contains(bounds)) {
      return ElementCompiler.compile(children, inside, compilation);
    }
    List<Step> steps = ElementCompiler.compile(children, inside.masked(stencil), compilation);
    Layer layer = new Layer(steps, format);
    boolean fixed = steps.stream().allMatch(Step::isFixed);
    return List.of(new Step.Draw(new Masked(mask, layer), fixed, Step.boundsOf(steps)));
  }

  private static Overlay mask(
      List<Node> clip, Origin origin, LayoutBox space, CompileContext compilation) {
    CompileContext own = compilation.unlisted(origin, space.viewport().ramClip());
    List<Painter> painters =
        ElementCompiler.compile(clip, space, own).stream()
            .map(step -> Layer.painter(step, compilation.format()))
            .toList();
    StaticPainting run = new StaticPainting();
    return Overlay.of(ram -> run.paint(painters, ram), compilation.format());
  }

  /** Paints on a copy of the frame, and takes back only what is inside the mask. */
  record Masked(Overlay mask, Painter painter) implements Painter {
    private static final ScratchKey<ArrayDeque<byte[]>> SPARE_FRAMES =
        new ScratchKey<>(ArrayDeque::new);

    @Override
    public boolean mayShowMoney() {
      return true;
    }

    @Override
    public void paint(RenderContext context) {
      byte[] ram = context.ram();
      ArrayDeque<byte[]> spares = context.scratch(SPARE_FRAMES);
      byte[] spare = spares.poll();
      byte[] copy = spare != null && spare.length >= ram.length ? spare : new byte[ram.length];
      System.arraycopy(ram, 0, copy, 0, ram.length);
      // Watched, so that a digit which the mask takes away counts as covered.
      context.occlusionChecks().over(painter, context.on(copy));
      context.on(ram);
      mask.copyThrough(copy, ram);
      spares.push(copy);
    }
  }
}
