package dev.shelfink.geom;

import dev.shelfink.support.Limits;
import org.jspecify.annotations.Nullable;

/** Reads SVG path data (SVG 2, section 9.3). */
public final class PathData {
  /**
   * The path up to the first mistake, which is what SVG draws.
   *
   * @param mistake what is wrong and at which character, or null
   */
  public record Result(Path path, @Nullable String mistake) {}

  private static final class Mistake extends Exception {
    private static final long serialVersionUID = 1;

    Mistake(String message) {
      super(message, null, false, false);
    }
  }

  /** Up to 15 digits, and these powers, are exact in a double, so one division rounds right. */
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private static final double LARGEST = 1e15;

  /** Smaller numbers count as 0: as an arc's radius, their reciprocals overflow when squared. */
  private static final double SMALLEST = 1e-30;

  private final char[] text;
  private final int end;
  private final Path.Builder path = new Path.Builder();
  private int at;
  private char previous;
  private double controlX;
  private double controlY;

  private PathData(char[] text, int length) {
    this.text = text;
    this.end = length;
  }

  public static Result parse(String text) {
    return parse(text.toCharArray(), text.length());
  }

  /** Reads the first {@code length} characters. */
  public static Result parse(char[] text, int length) {
    PathData reader = new PathData(text, length);
    try {
      reader.commands();
      return new Result(reader.path.build(), null);
    } catch (Mistake e) {
      return new Result(reader.path.build(), e.getMessage());
    }
  }

  private void commands() throws Mistake {
    char command = 0;
    for (skipSpace(); at < end; skipSpace()) {
      char next = text[at];
      if (command == 0 && next != 'M' && next != 'm') {
        throw expected("M or m");
      } else if (next >= 'A') {
        if ("MmLlHhVvCcSsQqTtAaZz".indexOf(next) < 0) {
          throw expected("one of the commands M, L, H, V, C, S, Q, T, A and Z");
        }
        command = next;
        at++;
      } else if (command == 'Z' || command == 'z') {
        throw expected("a command");
      } else if (command == 'M' || command == 'm') {
        command = command == 'M' ? 'L' : 'l';
      }
      if (path.size() >= Limits.PATH_SEGMENTS) {
        throw new Mistake("the path has more than " + Limits.PATH_SEGMENTS + " segments");
      }
      boolean relative = command >= 'a';
      segment((char) (command & ~0x20), relative ? path.x() : 0, relative ? path.y() : 0);
    }
  }

  private void segment(char command, double baseX, double baseY) throws Mistake {
    switch (command) {
      case 'M' -> path.moveTo(baseX + number(), baseY + number());
      case 'L' -> path.lineTo(baseX + number(), baseY + number());
      case 'H' -> path.lineTo(baseX + number(), path.y());
      case 'V' -> path.lineTo(path.x(), baseY + number());
      case 'C', 'S' -> {
        boolean smooth = previous == 'C' || previous == 'S';
        double x1 = command == 'C' ? baseX + number() : reflected(path.x(), controlX, smooth);
        double y1 = command == 'C' ? baseY + number() : reflected(path.y(), controlY, smooth);
        controlX = baseX + number();
        controlY = baseY + number();
        path.cubicTo(x1, y1, controlX, controlY, baseX + number(), baseY + number());
      }
      case 'Q', 'T' -> {
        boolean smooth = previous == 'Q' || previous == 'T';
        controlX = command == 'Q' ? baseX + number() : reflected(path.x(), controlX, smooth);
        controlY = command == 'Q' ? baseY + number() : reflected(path.y(), controlY, smooth);
        path.quadTo(controlX, controlY, baseX + number(), baseY + number());
      }
      case 'A' ->
          Arcs.append(
              path,
              number(),
              number(),
              number(),
              flag(),
              flag(),
              baseX + number(),
              baseY + number());
      default -> path.close();
    }
    previous = command;
  }

  private static double reflected(double point, double control, boolean smooth) {
    return smooth ? 2 * point - control : point;
  }

  private boolean flag() throws Mistake {
    skipSpace();
    char flag = peek();
    if (flag != '0' && flag != '1') {
      throw expected("the arc flag 0 or 1");
    }
    at++;
    skipComma();
    return flag == '1';
  }

  private double number() throws Mistake {
    skipSpace();
    int start = at;
    boolean negative = peek() == '-';
    if (negative || peek() == '+') {
      at++;
    }
    long digits = 0;
    int count = 0;
    int point = -1;
    for (; at < end; at++) {
      char c = text[at];
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
        count++;
      } else if (c == '.' && point < 0) {
        point = count;
      } else {
        break;
      }
    }
    if (count == 0) {
      at = start;
      throw expected("a number");
    }
    double value;
    if (skipExponent() || count >= POWERS_OF_TEN.length) {
      value = Double.parseDouble(new String(text, start, at - start));
      if (Math.abs(value) > LARGEST) {
        at = start;
        throw expected("a number no larger than 1e15");
      }
      value = Math.abs(value) < SMALLEST ? 0 : value;
    } else {
      value = (negative ? -digits : digits) / POWERS_OF_TEN[point < 0 ? 0 : count - point];
    }
    skipComma();
    return value;
  }

  private boolean skipExponent() {
    if (peek() != 'e' && peek() != 'E') {
      return false;
    }
    int start = at++;
    if (peek() == '-' || peek() == '+') {
      at++;
    }
    int firstDigit = at;
    while (peek() >= '0' && peek() <= '9') {
      at++;
    }
    if (at == firstDigit) {
      at = start;
    }
    return at > start;
  }

  private void skipComma() {
    skipSpace();
    if (peek() == ',') {
      at++;
    }
  }

  private void skipSpace() {
    while (at < end && text[at] <= ' ') {
      at++;
    }
  }

  private char peek() {
    return at < end ? text[at] : 0;
  }

  private Mistake expected(String what) {
    String found = at < end ? "\"" + new String(text, at, Math.min(8, end - at)) + "\"" : "the end";
    return new Mistake("expected " + what + " at character " + (at + 1) + ", but found " + found);
  }
}
