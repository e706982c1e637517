package dev.shelfink.tag;

import dev.shelfink.Diagnostic;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a run would change for one label. */
public final class PriceChange {
  /** The kinds of change. */
  public enum Kind {
    /** The tag shows another price, or no longer any. */
    CHANGED,

    /** The row had a tag, and is now rejected. */
    REJECTED,

    /** The row is drawn, and had no tag or a neutral one. */
    NEW,

    /** The list no longer has the row, so its label keeps what it shows. */
    GONE
  }

  /** A price that rises or falls by this factor or more is likely a slip. */
  private static final BigDecimal JUMP = BigDecimal.valueOf(5);

  private final Kind kind;
  private final String id;
  private final String name;
  private final @Nullable BigDecimal oldPrice;
  private final @Nullable BigDecimal newPrice;
  private final @Nullable Diagnostic reason;

  PriceChange(
      Kind kind,
      String id,
      String name,
      @Nullable BigDecimal oldPrice,
      @Nullable BigDecimal newPrice,
      @Nullable Diagnostic reason) {
    this.kind = kind;
    this.id = id;
    this.name = name;
    this.oldPrice = oldPrice;
    this.newPrice = newPrice;
    this.reason = reason;
  }

  static boolean isJump(BigDecimal before, BigDecimal after) {
    BigDecimal larger = before.abs().max(after.abs());
    return before.signum() != after.signum()
        || (larger.signum() > 0
            && larger.compareTo(before.abs().min(after.abs()).multiply(JUMP)) >= 0);
  }

  /** Returns the factor between the prices, so that half and double are equally large changes. */
  double size() {
    return oldPrice == null || newPrice == null || oldPrice.signum() * newPrice.signum() <= 0
        ? Double.POSITIVE_INFINITY
        : Math.abs(Math.log(newPrice.doubleValue() / oldPrice.doubleValue()));
  }

  /** Returns the kind. */
  public Kind kind() {
    return kind;
  }

  /** Returns the id of the label or the product. */
  public String id() {
    return id;
  }

  /** Returns the product's field {@code name}. It is empty if there is none, or the row is gone. */
  public String name() {
    return name;
  }

  /** Returns the price that the label showed, if that is known. */
  public Optional<BigDecimal> oldPrice() {
    return Optional.ofNullable(oldPrice);
  }

  /** Returns the price that it would show. */
  public Optional<BigDecimal> newPrice() {
    return Optional.ofNullable(newPrice);
  }

  /** Returns the first reason for a rejection. */
  public Optional<Diagnostic> reason() {
    return Optional.ofNullable(reason);
  }

  @Override
  public String toString() {
    String before = oldPrice == null ? "" : oldPrice.toPlainString() + " ";
    String after = newPrice == null ? "no price" : newPrice.toPlainString();
    return (id + (name.isEmpty() ? "" : " (" + name + ")") + ": " + before + "-> " + after)
        + (reason == null ? "" : ": " + reason);
  }
}
