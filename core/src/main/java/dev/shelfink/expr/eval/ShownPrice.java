package dev.shelfink.expr.eval;

import static dev.shelfink.expr.number.Decimals.MISSING;

import dev.shelfink.expr.number.Decimals;

/**
 * Picks the amount that a tag shows as its price from those that its elements draw. Amounts are
 * {@link Decimals} that fit a long.
 */
public final class ShownPrice {
  private static final int NONE = -1;

  /** The size of an amount in a text, which is less than that of any price element. */
  private static final int IN_TEXT = 0;

  private long amount = MISSING;
  private int size = NONE;
  private int element;

  /** Whether the amount is a field of whole euros, to which a field of cents belongs. */
  private boolean whole;

  private long cents = MISSING;

  /** An amount that was drawn ahead of any row. */
  public record Fixed(long amount, int size, int element) {
    public boolean isEmpty() {
      return size == NONE;
    }

    public void offerTo(ShownPrice price) {
      price.offer(amount, size, element);
    }
  }

  /** The price, or {@link Decimals#MISSING}. */
  public long amount() {
    if (!whole || cents == MISSING) {
      return amount;
    }
    long units = Decimals.shift(Decimals.digits(amount), 2);
    long digits = units + (units < 0 ? -1 : 1) * Decimals.digits(cents);
    return Decimals.fit(units) && Decimals.fit(digits) ? Decimals.of(digits, 2) : MISSING;
  }

  public Fixed fixed() {
    return new Fixed(amount, size, element);
  }

  /**
   * Takes the amount of a price element if it is drawn larger than all before it.
   *
   * @param element the same for each item of a list, so that the first stays the price even if a
   *     shorter amount after it has room to be larger
   */
  public void offer(long amount, int size, int element) {
    if (size > this.size && (this.size <= IN_TEXT || element != this.element)) {
      this.amount = amount;
      this.size = size;
      this.element = element;
      whole = false;
    }
  }

  /** Whether an amount in a text could still become the price, or its cents. */
  public boolean isOpen() {
    return size == NONE || (whole && cents == MISSING);
  }

  void offerFromText(long amount, boolean wholePart) {
    if (size == NONE && amount != MISSING) {
      offer(amount, IN_TEXT, 0);
      whole = wholePart && Decimals.scale(amount) == 0;
    }
  }

  void offerCents(long count) {
    if (cents == MISSING && Decimals.scale(count) == 0) {
      cents = count;
    }
  }

  public void clear() {
    amount = MISSING;
    cents = MISSING;
    size = NONE;
    whole = false;
  }
}
