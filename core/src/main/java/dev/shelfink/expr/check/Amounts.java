package dev.shelfink.expr.check;

import dev.shelfink.Field;
import dev.shelfink.expr.parse.Op;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The one rule for what is an amount in a layout's text, whatever the layout's format. An amount is
 *
 * <ul>
 *   <li>a call of {@code money} or {@code unitPrice};
 *   <li>a value beside a currency sign, which is then written with the currency's decimals;
 *   <li>a field that is named like a price, a part of it such as {@code floor(price)}, or fixed
 *       text with a currency symbol. These are written as they are, but cents get two digits.
 * </ul>
 *
 * A figure inside a product's own text, such as "Voucher €10" in its name, is no amount.
 */
public final class Amounts {
  /** How far to look for a sign on each side of a value, in characters. */
  private static final int REACH = 16;

  /** These may be any part of a number field's name. */
  private static final String PRICE_WORDS = "price|preis|prix|precio|prezzo|preço|prijs|pris|cena";

  private static final Pattern NUMBER_NAME = Pattern.compile("(?iu)" + PRICE_WORDS + "|cost|money");

  /** A text field must end in one of them, since "priceNote" and "costume" hold no price. */
  private static final Pattern TEXT_NAME =
      Pattern.compile("(?iu)(?:" + PRICE_WORDS + "|cost)[_\\d]*\\z");

  /** Some exports have a price in two columns. */
  private static final Pattern WHOLE_NAME =
      Pattern.compile("(?i)(?:.*\\.)?(?:price[-_ ]?)?(?:whole|euros|dollars|pounds)");

  private static final Pattern CENTS_NAME =
      Pattern.compile("(?i)(?:.*\\.)?(?:price[-_ ]?)?(?:cents|pence)");

  private static final Pattern SIGN_NAME = Pattern.compile("(?i)currency[-_ ]?(?:sign|symbol)?");

  private static final Pattern UNIT_PRICE_NAME =
      Pattern.compile("(?i)unit[-_ ]?price|price[-_ ]?per|grundpreis");

  /** The attribute of a number that is left as it is: the sign beside it. */
  private static final String SIGN = "sign";

  private final List<Template> templates = new ArrayList<>();
  private final List<String> signs = new ArrayList<>();
  private final BitSet spansWithAmount = new BitSet();
  private final boolean separateSign;
  private boolean any;
  private boolean endsInAmount;
  private boolean unsigned;

  /** Applies the rule to the spans of one text. A sign may be in another span than its figure. */
  public Amounts(List<Template> spans) {
    this(spans, false);
  }

  /**
   * As {@link #Amounts(List)}.
   *
   * @param separateSign whether another element of the canvas {@linkplain #isSignAlone is only a
   *     sign}. A text that is only the price then gets the currency's decimals, unless it is a
   *     whole number
   */
  public Amounts(List<Template> spans, boolean separateSign) {
    this.separateSign = separateSign;
    List<Term> terms = spans.stream().map(span -> span.term).toList();
    for (Term term : mark(terms, "", "", "", spansWithAmount)) {
      templates.add(new Template(term));
    }
  }

  /** Whether the spans of a text are nothing but a currency sign. */
  public static boolean isSignAlone(List<Template> spans) {
    return spans.size() == 1
        && outline(spans.get(0).term).length() <= REACH
        && AdjacentSign.isSign(outline(spans.get(0).term));
  }

  /** Whether a template shows an amount. */
  public static boolean in(Template template) {
    return new Amounts(List.of(template)).any;
  }

  /**
   * Whether a template shows a number field or a price as {@code {field}}, with no function around
   * it. A format that has no text boxes gives such a figure room to shrink.
   */
  public static boolean hasBareFigure(Template template) {
    return template.term.args().stream()
        .map(part -> part.op() == Op.PRINT ? part.arg(0) : part)
        .anyMatch(
            part -> part.op() == Op.NAME && (part.type() == Field.Type.NUMBER || isPrice(part)));
  }

  /** The spans, in which each value beside a sign has become an {@link Op#AMOUNT}. */
  public List<Template> templates() {
    return templates;
  }

  /** Whether there is any amount. */
  public boolean any() {
    return any;
  }

  /** Whether one of the spans has an amount, or a part of one. */
  public boolean isIn(int span) {
    return spansWithAmount.get(span);
  }

  /** Whether the last value is an amount, so that all digits near the end are the layout's own. */
  public boolean endsInAmount() {
    return endsInAmount;
  }

  /** Whether an amount has no sign by which it could be found in the finished text. */
  public boolean hasUnsigned() {
    return unsigned;
  }

  /** The signs that the layout spells out beside its amounts. */
  public List<String> signs() {
    return signs;
  }

  private List<Term> mark(List<Term> parts, String before, String between, String after) {
    return mark(parts, before, between, after, new BitSet());
  }

  /** Also notes in {@code found} which of the parts have an amount. */
  private List<Term> mark(
      List<Term> parts, String before, String between, String after, BitSet found) {
    String[] rests = new String[parts.size()];
    String rest = after;
    for (int i = parts.size() - 1; i >= 0; i--) {
      rests[i] = rest;
      rest = between + outline(parts.get(i)) + rest;
      rest = rest.substring(0, Math.min(REACH, rest.length()));
    }
    List<Term> marked = new ArrayList<>();
    String lead = before;
    for (Term part : parts) {
      boolean earlier = any;
      any = false;
      marked.add(mark(part, lead, rests[marked.size()]));
      found.set(marked.size() - 1, any || !marked.get(marked.size() - 1).find(Op.CENTS).isEmpty());
      any |= earlier;
      lead += outline(part) + between;
      lead = lead.substring(Math.max(0, lead.length() - REACH));
    }
    return marked;
  }

  private Term mark(Term term, String before, String after) {
    List<Term> args = new ArrayList<>(term.args());
    switch (term.op()) {
      case TEXT, WORD ->
          any |=
              outline(term)
                  .chars()
                  .anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
      case CONCAT -> args = mark(args, before, "", after);
      case JOIN -> {
        args = mark(args.subList(1, args.size()), before, outline(term.arg(0)), after);
        args.add(0, term.arg(0));
      }
      case IF, DEFAULT -> {
        boolean ends = false;
        boolean ended = endsInAmount;
        for (int i = term.op() == Op.IF ? 1 : 0; i < args.size(); i++) {
          endsInAmount = ended;
          args.set(i, mark(args.get(i), before, after));
          ends |= endsInAmount;
        }
        endsInAmount = ends;
      }
      case UPPER, LOWER, TITLE, TRIM, REPLACE -> args.set(0, mark(args.get(0), before, after));
      case LEFT, RIGHT -> {
        // A part of a figure is not formatted again, whatever stands beside it.
        args.set(0, mark(args.get(0), "", "\uFFFC"));
        Term number = term.arg(0);
        if (term.op() == Op.RIGHT && isLiteral(term.arg(1), "2") && endsInAmount) {
          boolean cents = number.op() == Op.FORMAT_NUMBER && number.args().size() == 2;
          return cents && isLiteral(number.arg(1), "2") ? cents(term, number.arg(0)) : term;
        }
      }
      case MONEY, UNIT_PRICE -> {
        any = true;
        endsInAmount = true;
        signs.addAll(signsOf(term.attributes()));
        unsigned |= term.attributes().containsKey("sign");
      }
      case NAME, PRINT, FORMAT_NUMBER -> {
        return markValue(term, before, after);
      }
      case NOTHING -> {}
      default -> endsInAmount = false;
    }
    return term.withArgs(args);
  }

  private static List<String> signsOf(Map<String, String> options) {
    List<String> signs = new ArrayList<>();
    if (options.containsKey("minorUnits")) {
      // What the signs of minor units start with.
      signs.addAll(List.of("c", "p", "Rp", "gr", "ör", "ør"));
    }
    for (String name : List.of("sign", "minorSign")) {
      signs.add(options.getOrDefault(name, "").strip());
    }
    signs.removeIf(String::isEmpty);
    return signs;
  }

  private Term markValue(Term term, String before, String after) {
    Term value = term.op() == Op.NAME ? term : term.arg(0);
    if (SIGN_NAME.matcher(value.text()).matches()) {
      return term;
    }
    char kind = kind(value);
    String sign = isDateOrTime(value) ? null : AdjacentSign.of(before, kind, after);
    // Any text may stand beside a sign, so only one that is named like a price can end in one.
    endsInAmount = kind == AdjacentSign.PRICE || (sign != null && kind == AdjacentSign.NUMBER);
    any |= endsInAmount || sign != null;
    unsigned |= endsInAmount && sign == null;
    boolean namedCents = isCentsField(value);
    // A layout that writes a 0 before the cents fills them up itself.
    if (term.args().size() < 2 && !before.endsWith("0") && !after.matches("\\h?(¢|[pc]t?\\b).*")) {
      if (kind == AdjacentSign.PRICE && isCents(value)) {
        return cents(term, source(value));
      } else if ((namedCents && AdjacentSign.continuesFigure(before))
          || (value.type() == Field.Type.NUMBER
              && before.matches("(?s).*" + AdjacentSign.PRICE + "[.,]"))) {
        return Term.of(Op.CENTS, Field.Type.TEXT, List.of(term));
      }
    }
    boolean whole = after.matches("(?s)[.,](?:[-\\u2013\\u2014]|00).*");
    if (whole && term.op() == Op.PRINT && kind == AdjacentSign.PRICE) {
      // The layout writes the cents as zero, so the amount must have none.
      return new Term(Op.AMOUNT, term.type(), "", List.of(term), -1, -1, Map.of("decimals", "0"));
    } else if (sign == null) {
      boolean alone = before.isBlank() && after.isBlank() && term.args().size() < 2;
      return separateSign && alone && value.op() == Op.NAME && isSellingPrice(value)
          ? new Term(
              Op.AMOUNT, Field.Type.TEXT, "", List.of(term), -1, -1, Map.of("zeroCents", "drop"))
          : term;
    }
    signs.add(sign);
    // number(x, 3) has the decimals that the layout asks for, and cents have none to fill up.
    boolean settled = term.args().size() > 1 || sign.equals("¢") || namedCents;
    Map<String, String> options =
        // Forints have two decimals in ISO 4217, which no shop writes.
        WHOLE_NAME.matcher(value.text()).matches() || sign.equals("Ft")
            ? Map.of("zeroCents", "drop")
            : Map.of();
    if (!settled) {
      return new Term(Op.AMOUNT, Field.Type.TEXT, sign, List.of(term), -1, -1, options);
    }
    return term.op() == Op.NAME || namedCents
        ? term
        : new Term(term.op(), term.type(), "", term.args(), -1, -1, Map.of(SIGN, sign));
  }

  /** Whether a text field or a printed number of {@link #templates} is an amount. */
  public static boolean isFigure(Term shown) {
    return shown.attributes().containsKey(SIGN)
        || kind(shown.op() == Op.NAME ? shown : shown.arg(0)) == AdjacentSign.PRICE;
  }

  /** Whether such a figure counts cents, as in "99¢". */
  public static boolean isInCents(Term shown) {
    return "¢".equals(shown.attributes().get(SIGN));
  }

  /** The amount whose whole part or cents a value is, or else the value itself. */
  public static Term wholeAmount(Term value) {
    if (value.op() == Op.FLOOR && value.args().size() == 1 && !isCents(value)) {
      return value.arg(0);
    }
    return isCents(value) ? source(value) : value;
  }

  /** Whether a value is a field that holds a price without its cents. */
  public static boolean isWholeField(Term value) {
    return value.op() == Op.NAME && WHOLE_NAME.matcher(value.text()).matches();
  }

  /** Whether a value is a field that holds only the cents of a price. */
  public static boolean isCentsField(Term value) {
    return value.op() == Op.NAME && CENTS_NAME.matcher(value.text()).matches();
  }

  /** Whether a value comes from a field that is named like a unit price. */
  public static boolean isUnitPrice(Term value) {
    return source(value).op() == Op.NAME && UNIT_PRICE_NAME.matcher(source(value).text()).find();
  }

  private static Term cents(Term shown, Term price) {
    return Term.of(Op.CENTS, Field.Type.TEXT, List.of(shown, price));
  }

  /**
   * Whether a number is {@code x * 100 % 100}, {@code x % 1 * 100} or {@code (x - floor(x)) * 100}.
   */
  private static boolean isCents(Term number) {
    Term term = unrounded(number);
    if (term.op() == Op.SUBTRACT) {
      // x * 100 - floor(x) * 100
      Term all = unrounded(term.arg(0));
      return all.op() == Op.MULTIPLY
          && isLiteral(all.arg(1), "100")
          && !term.arg(1).find(Op.FLOOR).isEmpty();
    }
    if (term.args().size() < 2 || !isLiteral(term.arg(1), "100")) {
      return false;
    }
    Term inner = unrounded(term.arg(0));
    if (term.op() == Op.REMAINDER) {
      return inner.op() == Op.MULTIPLY && isLiteral(inner.arg(1), "100");
    }
    return term.op() == Op.MULTIPLY
        && ((inner.op() == Op.REMAINDER && isLiteral(inner.arg(1), "1"))
            || (inner.op() == Op.SUBTRACT && inner.arg(1).op() == Op.FLOOR));
  }

  private static Term unrounded(Term number) {
    boolean rounds = number.op() == Op.ROUND || number.op() == Op.FLOOR;
    return rounds && number.args().size() == 1 ? number.arg(0) : number;
  }

  private static boolean isLiteral(Term term, String number) {
    return term.op() == Op.NUMBER && term.text().equals(number);
  }

  /** What a calculation starts from: the price, in {@code round(price * 100) % 100}. */
  private static Term source(Term value) {
    return switch (value.op()) {
      case ROUND, FLOOR, CEIL, ABS, NEGATE, ADD, SUBTRACT, MULTIPLY, REMAINDER, DEFAULT ->
          source(value.arg(0));
      default -> value;
    };
  }

  /** The text of a term, with a stand-in for each value. A choice counts as its first branch. */
  private static String outline(Term term) {
    return switch (term.op()) {
      case TEXT -> term.text();
      case WORD -> term.attributes().values().stream().findFirst().orElse("");
      case CONCAT -> String.join("", term.args().stream().map(Amounts::outline).toList());
      case IF -> outline(term.arg(1));
      case DEFAULT, UPPER, TRIM -> outline(term.arg(0));
      case PRINT, FORMAT_NUMBER -> String.valueOf(kind(term.arg(0)));
      case NAME -> SIGN_NAME.matcher(term.text()).matches() ? "¤" : String.valueOf(kind(term));
      default -> "\uFFFC";
    };
  }

  private static char kind(Term value) {
    Term core = source(value);
    if (core.op() == Op.NAME && isPrice(core)) {
      return AdjacentSign.PRICE;
    }
    return value.type() == Field.Type.NUMBER ? AdjacentSign.NUMBER : AdjacentSign.TEXT;
  }

  private static boolean isDateOrTime(Term value) {
    return value.type() == Field.Type.DATE || value.type() == Field.Type.TIME;
  }

  /** Whether a field is named as the price itself, and not as a former or a member's price. */
  public static boolean isSellingPrice(Term field) {
    return isSellingPrice(field.text());
  }

  /** The same, by the field's name. */
  public static boolean isSellingPrice(String name) {
    return name.matches("(?iu)(?:.*\\.)?(?:" + PRICE_WORDS + ")");
  }

  /** Whether a field is named like a price. */
  public static boolean isPrice(Term field) {
    Pattern names = field.type() == Field.Type.NUMBER ? NUMBER_NAME : TEXT_NAME;
    return !isDateOrTime(field)
        && (names.matcher(field.text()).find()
            || WHOLE_NAME.matcher(field.text()).matches()
            || CENTS_NAME.matcher(field.text()).matches());
  }
}
