package dev.shelfink.expr.eval;

import dev.shelfink.expr.number.Decimals;

/** The amount that a tag shows as its price, picked from those that its elements draw. */
public final class ShownPrice {
  /** The size of an amount in a text, which is less than that of any price element. */
  public static final int IN_TEXT = 0;

  private static final int NONE = -1;

  private long amount = Decimals.MISSING;
  private int size = NONE;

  /** One of {@link Decimals} that fits a long, or {@link Decimals#MISSING}. */
  public long amount() {
    return amount;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == NONE;
  }

  /** Takes a drawn amount if it is larger on the tag than all before it. */
  public void offer(long amount, int size) {
    if (size > this.size) {
      this.amount = amount;
      this.size = size;
    }
  }

  public void clear() {
    amount = Decimals.MISSING;
    size = NONE;
  }
}
