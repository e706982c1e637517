package dev.shelfink.compile;

import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.Job;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.Scratch;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.Overlay;
import dev.shelfink.raster.Stencil;
import dev.shelfink.scene.Node;
import java.util.ArrayDeque;
import java.util.List;

/** Clipped groups. A clip that comes out as a rectangle only narrows the viewport, at no cost. */
final class Clips {
  private Clips() {}

  static List<Step> compile(List<Node> children, List<Node> clip, Space space, Pass pass) {
    RamFormat format = pass.format();
    Overlay mask = mask(clip, space, pass);
    Stencil stencil = Stencil.paintedBy(format, mask::paint);
    Bounds bounds = stencil.bounds();
    Space inside = space.clipped(bounds);
    if (stencil.contains(bounds)) {
      return Elements.compile(children, inside, pass);
    }
    List<Step> steps = Elements.compile(children, inside.masked(stencil), pass);
    Layer layer = new Layer(steps, format);
    boolean fixed = steps.stream().allMatch(Step::isFixed);
    return List.of(new Step.Draw(new Masked(mask, layer), fixed, Step.boundsOf(steps)));
  }

  private static Overlay mask(List<Node> clip, Space space, Pass pass) {
    Pass own = pass.aside(space.viewport().ramClip());
    List<Painter> painters =
        Elements.compile(clip, space, own).stream()
            .map(step -> Layer.painter(step, pass.format()))
            .toList();
    FixedRun run = new FixedRun();
    return Overlay.of(ram -> run.paint(painters, ram), pass.format());
  }

  /** Paints on a copy of the frame, and takes back only what is inside the mask. */
  record Masked(Overlay mask, Painter painter) implements Painter {
    private static final Scratch<ArrayDeque<byte[]>> SPARE_FRAMES = new Scratch<>(ArrayDeque::new);

    @Override
    public boolean mayShowMoney() {
      return true;
    }

    @Override
    public void paint(Job job) {
      byte[] ram = job.ram();
      ArrayDeque<byte[]> spares = job.scratch(SPARE_FRAMES);
      byte[] spare = spares.poll();
      byte[] copy = spare != null && spare.length >= ram.length ? spare : new byte[ram.length];
      System.arraycopy(ram, 0, copy, 0, ram.length);
      painter.paint(job.on(copy));
      job.on(ram);
      mask.copyThrough(copy, ram);
      spares.push(copy);
    }
  }
}
