package dev.shelfink.raster.bits;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives each stride its own copy of a blitter class, in which the stride is a constant. A loop that
 * walks down RAM rows then has fewer bounds checks and no address arithmetic, and takes about two
 * thirds of the time. Thread-safe.
 *
 * <p>A copy is a hidden class that is defined from the original's class file. The original works
 * for any stride, so its methods are also passed the stride, and start with {@code STRIDE != 0 ?
 * STRIDE : stride}. It serves where the class file cannot be read, as in a native image.
 */
public final class PerStride<T> {
  /** Each copy is compiled on its own, so a server that meets ever-new panels must stop copying. */
  private static final int MAX_COPIES = 32;

  private final Lookup lookup;
  private final T original;
  private final Map<Integer, T> copies = new ConcurrentHashMap<>();

  /**
   * Takes the original and a lookup in its package. Its class must be final, have a constructor
   * without parameters, and do all its work in methods of its own.
   */
  public PerStride(Lookup lookup, T original) {
    this.lookup = lookup;
    this.original = original;
  }

  /** For a blitter's {@code static final} field: the stride of a copy, or 0 in the original. */
  public static int constant(Lookup own) {
    try {
      Integer stride = MethodHandles.classData(own, ConstantDescs.DEFAULT_NAME, Integer.class);
      return stride == null ? 0 : stride;
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException("A blitter must pass its own lookup.", e);
    }
  }

  public T get(int stride) {
    return copies.size() < MAX_COPIES
        ? copies.computeIfAbsent(stride, this::copy)
        : copies.getOrDefault(stride, original);
  }

  @SuppressWarnings("unchecked") // The copy has the original's supertypes.
  private T copy(int stride) {
    Class<?> type = original.getClass();
    try (InputStream file =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (file == null) {
        return original;
      }
      Lookup copy =
          lookup.defineHiddenClassWithClassData(
              file.readAllBytes(), stride, true, Lookup.ClassOption.NESTMATE);
      Constructor<?> constructor = copy.lookupClass().getDeclaredConstructor();
      constructor.setAccessible(true);
      return (T) constructor.newInstance();
    } catch (IOException
        | ReflectiveOperationException
        | LinkageError
        | UnsupportedOperationException e) {
      return original;
    }
  }
}
