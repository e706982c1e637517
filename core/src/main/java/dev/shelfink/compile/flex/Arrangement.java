package dev.shelfink.compile.flex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The working memory of {@link FlexLayout}: where each element of a row or column lies for one
 * product. A {@link MeasurePass} keeps a stack of these, one for each level of nesting.
 */
public final class Arrangement {
  /** The results for an element are five numbers in {@link #results}, in this order. */
  static final int FORM = 0;

  static final int POSITION = 1;
  static final int SIZE = 2;
  static final int CROSS_POSITION = 3;
  static final int CROSS_SIZE = 4;
  private static final int STRIDE = 5;

  /** The form of an element that is not drawn. Its other results are 0. */
  public static final int HIDDEN = -1;

  private int[] results = {};

  /** The outcome: for each element its form, and then its box as {@link BoxCache#box} packs it. */
  public long[] placements = {};

  /** By element: its limits along the flow, and its measured extent. */
  int[] min = {};

  int[] max = {};
  long[] extents = {};

  /** By element, while growing: whether its size is settled, and else the size on offer. */
  boolean[] frozen = {};

  int[] shares = {};

  /** The size that the content needs along and across the flow, and its first baseline. */
  int contentSize;

  int contentCrossSize;
  int baseline;

  private boolean inUse;
  private @Nullable Arrangement inner;

  /** Takes the first free arrangement from this one inwards. */
  Arrangement acquire(int elements) {
    Arrangement free = this;
    while (free.inUse) {
      if (free.inner == null) {
        free.inner = new Arrangement();
      }
      free = free.inner;
    }
    if (free.min.length < elements) {
      free.results = new int[elements * STRIDE];
      free.placements = new long[2 * elements];
      free.shares = new int[elements];
      free.min = new int[elements];
      free.max = new int[elements];
      free.extents = new long[elements];
      free.frozen = new boolean[elements];
    }
    free.inUse = true;
    return free;
  }

  public void release() {
    inUse = false;
  }

  int get(int element, int result) {
    return results[element * STRIDE + result];
  }

  void set(int element, int result, int value) {
    results[element * STRIDE + result] = value;
  }

  void hide(int element) {
    Arrays.fill(results, element * STRIDE, (element + 1) * STRIDE, 0);
    set(element, FORM, HIDDEN);
  }
}
