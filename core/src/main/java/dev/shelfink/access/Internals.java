package dev.shelfink.access;

import static java.lang.invoke.MethodType.methodType;

import dev.shelfink.Diagnostic;
import dev.shelfink.DrawnElement;
import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.SourceElement;
import dev.shelfink.geom.Bounds;
import dev.shelfink.panel.Orientation;
import dev.shelfink.panel.PanelSpec;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the private parts of the public types for Shelfink's other packages, so that those parts
 * need not be public. The JIT inlines these constant handles.
 */
public final class Internals {
  /** The renderer id of a frame that is not known to hold any renderer's complete tag. */
  public static final long NO_RENDERER = 0;

  private static final MethodHandle SPEC;
  private static final MethodHandle NEW_PANEL;
  private static final MethodHandle RAM;
  private static final MethodHandle ORIENTATION;
  private static final MethodHandle RENDERER_ID;
  private static final MethodHandle RENDERED;
  private static final MethodHandle CHOSEN;
  private static final MethodHandle NEW_ELEMENT;

  static {
    try {
      var panel = MethodHandles.privateLookupIn(Panel.class, MethodHandles.lookup());
      var frame = MethodHandles.privateLookupIn(Frame.class, MethodHandles.lookup());
      SPEC = panel.findGetter(Panel.class, "spec", PanelSpec.class);
      NEW_PANEL = panel.findConstructor(Panel.class, methodType(void.class, PanelSpec.class));
      RAM = frame.findGetter(Frame.class, "ram", byte[].class);
      ORIENTATION = frame.findGetter(Frame.class, "orientation", Orientation.class);
      RENDERER_ID = frame.findVirtual(Frame.class, "rendererId", methodType(long.class));
      RENDERED =
          frame.findVirtual(
              Frame.class,
              "rendered",
              methodType(
                  void.class, long.class, Orientation.class, List.class, long.class, long.class));
      CHOSEN =
          frame.findVirtual(
              Frame.class, "chosen", methodType(void.class, String.class, List.class, long.class));
      NEW_ELEMENT =
          MethodHandles.privateLookupIn(DrawnElement.class, MethodHandles.lookup())
              .findConstructor(
                  DrawnElement.class,
                  methodType(
                      void.class,
                      String.class,
                      String.class,
                      SourceRange.class,
                      List.class,
                      List.class,
                      SourceRange.class,
                      String.class,
                      int.class,
                      int.class,
                      int.class,
                      int.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Shelfink's classes do not match each other", e);
    }
  }

  private Internals() {}

  public static PanelSpec spec(Panel panel) {
    try {
      return (PanelSpec) SPEC.invokeExact(panel);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  public static Panel panel(PanelSpec spec) {
    try {
      return (Panel) NEW_PANEL.invokeExact(spec);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** The frame's own bytes, followed by {@code RamFormat.SLACK}. Only a renderer writes them. */
  public static byte[] ram(Frame frame) {
    try {
      return (byte[]) RAM.invokeExact(frame);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** How the picture that the shopper sees lies in the frame's RAM. */
  public static Orientation orientation(Frame frame) {
    try {
      return (Orientation) ORIENTATION.invokeExact(frame);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** The id of the renderer whose complete tag the frame holds, or {@link #NO_RENDERER}. */
  public static long rendererId(Frame frame) {
    try {
      return (long) RENDERER_ID.invokeExact(frame);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Records what a render found out, at its end. The last two are as a {@code Row} has them. */
  public static void rendered(
      Frame frame,
      long rendererId,
      Orientation orientation,
      List<Diagnostic> warnings,
      long validUntil,
      long price) {
    try {
      RENDERED.invokeExact(frame, rendererId, orientation, warnings, validUntil, price);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Adds what a chooser knows to a frame that one of its layouts has just drawn. */
  public static void chosen(
      Frame frame, String layout, List<Diagnostic> warnings, long validUntil) {
    try {
      CHOSEN.invokeExact(frame, layout, warnings, validUntil);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  public static DrawnElement element(
      String id, SourceElement source, @Nullable String parent, Bounds box) {
    try {
      return (DrawnElement)
          NEW_ELEMENT.invokeExact(
              id,
              source.type(),
              source.range(),
              source.styles(),
              source.cases(),
              source.alternative(),
              parent,
              box.left(),
              box.top(),
              box.width(),
              box.height());
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  private static RuntimeException unchecked(Throwable e) {
    if (e instanceof Error error) {
      throw error;
    }
    return e instanceof RuntimeException runtime ? runtime : new IllegalStateException(e);
  }
}
