package dev.shelfink.expr.format;

import dev.shelfink.expr.format.MoneyOptions.MinorUnits;
import dev.shelfink.expr.format.MoneyOptions.ZeroCents;
import dev.shelfink.expr.format.NumberStyle.Affixes;
import dev.shelfink.expr.number.Arithmetic;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.parse.Unicode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A layout's {@link MoneyOptions}, applied to a locale and a currency. Immutable.
 *
 * @param major how an amount is written in euros, dollars or pounds
 * @param minor how it is written in cents or pence; null if it never is
 */
public record MoneyFormat(MoneyOptions options, Form major, @Nullable Form minor) {
  /** Signs that follow the figure, although their locales put ¥ or ₩ before it. */
  private static final String TRAILING_SIGNS = "円元圓원";

  /**
   * One way to write an amount.
   *
   * @param whole the style of an amount whose decimals are all zero; null if it is the usual one
   * @param decimals the decimals of the figure as it is written
   * @param shift the figure is the amount times ten to this power: 2 for cents
   */
  public record Form(
      NumberStyle style,
      @Nullable NumberStyle whole,
      ZeroCents zeroCents,
      int decimals,
      int shift) {
    /** The decimals that an amount may have in the major unit: 3 for 24.9¢. */
    public int scale() {
      return decimals + shift;
    }

    /** Appends an amount that is given in the major unit. It is never rounded. */
    public void append(long amount, Arithmetic math, TextBuffer out) {
      long figure =
          shift == 0 ? amount : math.multiply(amount, Decimals.of(Decimals.power(shift), 0));
      if (whole != null && math.isExactAt(figure, 0)) {
        whole.append(figure, 0, 0, math, out);
      } else {
        style.append(figure, decimals, Decimals.MAX_SCALE, math, out);
      }
    }

    /**
     * An amount in the major unit with the decimals that are shown, from its digits at {@link
     * #scale}.
     */
    public long shown(long digits) {
      long amount = Decimals.of(digits, scale());
      return whole != null && digits % Decimals.power(decimals) == 0
          ? Decimals.trim(amount, shift)
          : amount;
    }

    /** As {@link #shown(long)}, for any amount; missing if it does not fit a long. */
    public long shown(long amount, Arithmetic math) {
      if (!math.isExactAt(amount, scale())) {
        return Decimals.isSmall(amount) ? Decimals.trim(amount, scale()) : Decimals.MISSING;
      }
      long digits = math.unscaled(amount, scale());
      return Decimals.fit(digits) ? shown(digits) : Decimals.MISSING;
    }

    /** The same facts, for a price element, which draws each part by itself. */
    public MoneyStyle parts() {
      return MoneyStyle.of(style, decimals);
    }
  }

  public static MoneyFormat of(MoneyOptions options, Notation notation) {
    int usual = notation.moneyDecimals();
    int decimals = Objects.requireNonNullElse(options.decimals(), usual);
    Form major = form(majorStyle(options, notation), decimals, 0, options.zeroCents());
    String minorSign = options.minorSign() != null ? options.minorSign() : notation.minorSign();
    if (options.minorUnits() == MinorUnits.NEVER || minorSign == null || usual == 0) {
      return new MoneyFormat(options, major, null);
    }
    int implied =
        options.minorUnits() == MinorUnits.ALWAYS
            ? Objects.requireNonNullElse(options.decimals(), 0)
            : Math.max(0, decimals - usual);
    Form minor =
        form(
            signed(notation, minorSign, false, false),
            Objects.requireNonNullElse(options.minorDecimals(), implied),
            usual,
            options.zeroCents() == ZeroCents.SHOW ? ZeroCents.SHOW : ZeroCents.DROP);
    return new MoneyFormat(options, major, minor);
  }

  /** The form in which an amount is written. */
  public Form formOf(long amount, Arithmetic math) {
    if (minor == null) {
      return major;
    }
    long size = math.signum(amount) < 0 ? math.negate(amount) : amount;
    return options.minorUnits() == MinorUnits.ALWAYS || math.compare(size, Decimals.ONE) < 0
        ? minor
        : major;
  }

  /** The most decimals that an amount may have in either form, in the major unit. */
  public int scale() {
    return minor == null ? major.scale() : Math.max(major.scale(), minor.scale());
  }

  public static Form form(NumberStyle style, int decimals, int shift, ZeroCents zeroCents) {
    if (zeroCents == ZeroCents.SHOW || decimals == 0) {
      return new Form(style, null, ZeroCents.SHOW, decimals, shift);
    }
    String dash = zeroCents == ZeroCents.DASH ? style.separator() + "\u2013" : "";
    return new Form(style, style.followedBy(dash), zeroCents, decimals, shift);
  }

  private static NumberStyle majorStyle(MoneyOptions options, Notation notation) {
    Boolean side = options.signFirst();
    if (notation.isForMachines() || (options.sign() == null && side == null)) {
      return notation.money();
    }
    MoneyStyle usual = notation.moneyStyle();
    String sign = Objects.requireNonNullElse(options.sign(), usual.sign());
    String bare = Unicode.trim(sign);
    boolean trailing = !bare.isEmpty() && TRAILING_SIGNS.contains(bare);
    boolean first =
        side != null ? side : !trailing && (usual.signFirst() || usual.sign().isEmpty());
    return signed(notation, sign, first, !trailing && usual.signSpaced());
  }

  /** A sign that is written with a space keeps it, as a no-break space. */
  private static NumberStyle signed(Notation notation, String sign, boolean first, boolean spaced) {
    String bare = notation.isForMachines() ? "" : Unicode.trim(sign);
    String gap = !bare.isEmpty() && (spaced || bare.length() < sign.length()) ? "\u00a0" : "";
    Affixes positive = first ? new Affixes(bare + gap, "") : new Affixes("", gap + bare);
    String minus = notation.numbers().negative().before();
    return notation
        .money()
        .with(positive, new Affixes(minus + positive.before(), positive.after()));
  }
}
