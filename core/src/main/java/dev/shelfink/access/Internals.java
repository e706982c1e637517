package dev.shelfink.access;

import static java.lang.invoke.MethodType.methodType;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Problem;
import dev.shelfink.panel.Orientation;
import dev.shelfink.panel.PanelSpec;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;

/**
 * Reaches the private parts of the public types for Shelfink's other packages, so that those parts
 * need not be public. The JIT inlines these constant handles.
 */
public final class Internals {
  private static final MethodHandle SPEC;
  private static final MethodHandle NEW_PANEL;
  private static final MethodHandle RAM;
  private static final MethodHandle ORIENTATION;
  private static final MethodHandle RENDERED;

  static {
    try {
      var panel = MethodHandles.privateLookupIn(Panel.class, MethodHandles.lookup());
      var frame = MethodHandles.privateLookupIn(Frame.class, MethodHandles.lookup());
      SPEC = panel.findGetter(Panel.class, "spec", PanelSpec.class);
      NEW_PANEL = panel.findConstructor(Panel.class, methodType(void.class, PanelSpec.class));
      RAM = frame.findGetter(Frame.class, "ram", byte[].class);
      ORIENTATION = frame.findGetter(Frame.class, "orientation", Orientation.class);
      RENDERED =
          frame.findVirtual(
              Frame.class, "rendered", methodType(void.class, Orientation.class, List.class));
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

  /** The frame's own bytes, followed by {@code RamFormat.SLACK}. */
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

  /** Records how a render left the frame. */
  public static void rendered(Frame frame, Orientation orientation, List<Problem> warnings) {
    try {
      RENDERED.invokeExact(frame, orientation, warnings);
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
