package dev.shelfink.paint;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.geom.Bounds;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.raster.glyph.Sprite;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks that text can be seen. A painter that does not know its background announces its lines and
 * glyphs here before it draws them, and amounts are judged once the tag is finished. A painter on a
 * known, contrasting ink with nothing near it announces nothing, and pays nothing. Reused by one
 * thread.
 */
public final class OcclusionChecks {
  /** A pool, of which the first {@link #count} are in use. */
  private final List<DrawnGlyph> glyphs = new ArrayList<>();

  private final LegibilityRules rules = new LegibilityRules(glyphs);
  private int count;
  private int depth;
  private @Nullable List<Announcement> recording;

  /** What a fixed painter announced, to be repeated for each row in place of running it. */
  public sealed interface Announcement extends Painter {}

  private record Line(Viewport view, Bounds area, Brush brush, Origin origin)
      implements Announcement {
    @Override
    public void paint(RenderContext context) {
      context
          .occlusionChecks()
          .line(context, view, area.left(), area.top(), area.width(), area.height(), brush, origin);
    }
  }

  /** A glyph with its pen at (x, y). */
  public record GlyphAt(
      Viewport view, Sprite sprite, int x, int y, Brush brush, GlyphRole role, Origin origin)
      implements Announcement {
    @Override
    public void paint(RenderContext context) {
      context.occlusionChecks().glyph(context, view, sprite, x, y, brush, role, origin);
    }

    /** The RAM pixels around its ink. */
    public Bounds bounds() {
      int depth = view.format.bitsPerPixel();
      int left = view.ramX(x, y) + sprite.offsetBits / depth;
      return Bounds.of(left, view.ramY(x, y) + sprite.offsetRows, sprite.bits / depth, sprite.rows)
          .intersection(view.clip);
    }
  }

  /** Whether every glyph is to be announced, and not only those of amounts. */
  public boolean isOn() {
    return depth > 0 || recording != null;
  }

  /** Warns if the area where a run of text is about to be drawn has that text's ink all over. */
  public void line(
      RenderContext context,
      Viewport view,
      int x,
      int y,
      int width,
      int height,
      Brush brush,
      Origin origin) {
    if (recording != null) {
      recording.add(new Line(view, Bounds.of(x, y, width, height), brush, origin));
    } else if (view.isFilled(context.ram(), x, y, width, height, brush)) {
      context
          .row()
          .warn(
              origin.problem(
                  "invisible-ink",
                  "on this panel it has the same ink as its background, and cannot be seen."));
    }
  }

  /** Announces a glyph with its pen at (x, y). One that is part of an amount may also be drawn. */
  public void glyph(
      RenderContext context,
      Viewport view,
      Sprite sprite,
      int x,
      int y,
      Brush brush,
      GlyphRole role,
      Origin origin) {
    if (sprite.rows == 0 || (role == GlyphRole.LETTER && !isOn())) {
      return;
    } else if (recording != null) {
      recording.add(new GlyphAt(view, sprite, x, y, brush, role, origin));
      return;
    } else if (count == glyphs.size()) {
      glyphs.add(new DrawnGlyph());
    }
    DrawnGlyph glyph = glyphs.get(count);
    glyph.place(view, sprite, x, y, brush, role, origin);
    glyph.watched = depth > 0;
    if (!glyph.watched && glyph.isOnOtherInk(context.ram())) {
      return;
    } else if (role != GlyphRole.LETTER) {
      glyph.draw(context.ram(), x, y);
    }
    if (glyph.watched || LegibilityRules.hasPoorBackground(glyph)) {
      count++;
    }
  }

  /** Runs a painter whose glyphs may be painted over, clipped or run into. */
  public void over(Painter painter, RenderContext context) {
    depth++;
    try {
      painter.paint(context);
    } finally {
      depth--;
    }
  }

  /** Runs a painter, and adds what it announces to a list instead of checking it. */
  public void record(Painter painter, RenderContext context, List<Announcement> into) {
    recording = into;
    try {
      painter.paint(context);
    } finally {
      recording = null;
    }
  }

  /** Starts a tag, forgetting what a rejected row left behind. */
  public void begin() {
    count = 0;
  }

  /** Judges the finished tag. It may warn, or throw a {@code Rejection}. */
  public void end(RenderContext context) {
    if (count > 0) {
      rules.judge(count, context.ram(), context.row());
    }
  }
}
