package dev.shelfink.expr.parse;

import dev.shelfink.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a term does. A signature has a letter for each argument and, after the colon, one for the
 * result: Text, Number, Date, Instant (a time), Flag, List, Printable (made text), or * where the
 * checker decides. Lower case is an argument that may be left out, and + repeats the one before.
 */
public enum Op {
  NUMBER("", ":N"),
  TEXT("", ":T"),
  DATE("", ":D"),
  TIME("", ":I"),
  FLAG("", ":F"),
  NAME("", ":*"),
  WORD("", ":T"),
  PARAMETER("", ":N"),
  PRINT("", "*:T"),
  /** A date where a time is needed. */
  WHOLE_DAY("", "D:I"),
  /** A value beside a currency sign, which is the term's text. */
  AMOUNT("", "*:T"),
  /** The cents of a price, which have two digits. A second argument is that price. */
  CENTS("", "*n:T"),
  /** A named argument, with its name as the node's text. */
  OPTION("", "*:*"),
  CONCAT("", "p+:T"),
  IF("if", "F**:*"),
  NOTHING("", ":*"),
  DEFAULT("??", "**:*"),
  OR("or", "FF:F"),
  AND("and", "FF:F"),
  NOT("not", "F:F"),
  EQUAL("==", "**:F"),
  UNEQUAL("!=", "**:F"),
  LESS("<", "**:F"),
  AT_MOST("<=", "**:F"),
  MORE(">", "**:F"),
  AT_LEAST(">=", "**:F"),
  ADD("+", "**:*"),
  SUBTRACT("-", "**:*"),
  MULTIPLY("*", "NN:N"),
  DIVIDE("/", "NN:N"),
  REMAINDER("%", "NN:N"),
  NEGATE("-", "N:N"),

  HAS("has(value)", "*:F"),
  COUNT("count(list)", "L:N"),
  MONEY("money(amount)", "N:T"),
  UNIT_PRICE("unitPrice(price, quantity, unit[, base])", "NNTt:T"),
  PACK("pack(quantity, unit)", "NT:T"),
  PERCENT_OFF("percentOff(was, price)", "NN:N"),
  FORMAT_NUMBER("number(value[, decimals])", "Nn:T"),
  ROUND("round(value[, decimals])", "Nn:N"),
  FLOOR("floor(value[, decimals])", "Nn:N"),
  CEIL("ceil(value[, decimals])", "Nn:N"),
  MIN("min(a, b, ...)", "NN+:N"),
  MAX("max(a, b, ...)", "NN+:N"),
  ABS("abs(value)", "N:N"),
  FORMAT_DATE("date(day[, style or pattern])", "Dt:T"),
  FORMAT_TIME("time(time[, pattern])", "It:T"),
  NOW("now()", ":I"),
  TODAY("today()", ":D"),
  STARTED("started(from)", "I:F"),
  UPCOMING("upcoming(from)", "I:F"),
  ENDED("ended(until)", "I:F"),
  DAY("day(time)", "I:D"),
  LAST_DAY("lastDay(until)", "I:D"),
  HAS_TIME("hasTime(time)", "I:F"),
  UPPER("upper(text)", "T:T"),
  LOWER("lower(text)", "T:T"),
  TITLE("title(text)", "T:T"),
  TRIM("trim(text)", "T:T"),
  LEFT("left(text, count)", "TN:T"),
  RIGHT("right(text, count)", "TN:T"),
  REPLACE("replace(text, old, new)", "TTT:T"),
  TEXT_BEFORE("textBefore(text, part)", "TT:T"),
  TEXT_AFTER("textAfter(text, part)", "TT:T"),
  JOIN("join(separator, a, b, ...)", "TP+:T"),
  LENGTH("length(text)", "T:N"),
  CONTAINS("contains(text, part)", "TT:F"),
  CONTAINS_WORD("containsWord(text, word)", "TT:F"),
  STARTS_WITH("startsWith(text, part)", "TT:F"),
  ENDS_WITH("endsWith(text, part)", "TT:F"),
  IS_GTIN("isGtin(text)", "T:F"),
  DIGITAL_LINK("digitalLink([base, ]gtin)", "Tt:T");

  /** How it is written: a sign, or a call with its parameters. */
  public final String usage;

  private final String parameters;
  private final boolean repeats;
  private final char result;

  Op(String usage, String signature) {
    this.usage = usage;
    repeats = signature.indexOf('+') >= 0;
    parameters = signature.substring(0, signature.length() - (repeats ? 3 : 2));
    result = signature.charAt(signature.length() - 1);
  }

  public static @Nullable Op function(String name) {
    for (Op op : values()) {
      if (op.isFunction() && op.word().equals(name)) {
        return op;
      }
    }
    return null;
  }

  static List<String> functionNames() {
    List<String> names = new ArrayList<>();
    for (Op op : values()) {
      if (op.isFunction()) {
        names.add(op.word());
      }
    }
    return names;
  }

  public boolean isFunction() {
    return usage.endsWith(")");
  }

  public boolean isComparison() {
    return compareTo(EQUAL) >= 0 && compareTo(AT_LEAST) <= 0;
  }

  /** Whether it is the moment, or compares its argument with the moment. */
  public boolean readsMoment() {
    return compareTo(NOW) >= 0 && compareTo(ENDED) <= 0;
  }

  boolean isArithmetic() {
    return compareTo(ADD) >= 0 && compareTo(REMAINDER) <= 0;
  }

  String word() {
    return isFunction() ? usage.substring(0, usage.indexOf('(')) : usage;
  }

  boolean takes(int count) {
    return count < parameters.length()
        ? Character.isLowerCase(parameters.charAt(count))
        : count == parameters.length() || repeats;
  }

  boolean prints(int index) {
    return letter(index) == 'P';
  }

  /** The type of an argument, or null where several will do. */
  public Field.@Nullable Type parameter(int index) {
    return type(letter(index));
  }

  public Field.@Nullable Type result() {
    return type(result);
  }

  private char letter(int index) {
    return Character.toUpperCase(parameters.charAt(Math.min(index, parameters.length() - 1)));
  }

  private static Field.@Nullable Type type(char letter) {
    return switch (letter) {
      case 'T' -> Field.Type.TEXT;
      case 'N' -> Field.Type.NUMBER;
      case 'D' -> Field.Type.DATE;
      case 'I' -> Field.Type.TIME;
      case 'F' -> Field.Type.FLAG;
      case 'L' -> Field.Type.LIST;
      default -> null;
    };
  }
}
