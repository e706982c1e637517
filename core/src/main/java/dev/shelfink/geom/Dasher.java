package dev.shelfink.geom;

import dev.shelfink.support.Limits;
import java.util.List;

/** Cuts chains into dashes (SVG 2, section 13.5.6). */
final class Dasher {
  /** The length given to a dash of none, so that its square caps still know their direction. */
  private static final double SPECK = 1e-6;

  private final Contours line;
  private final List<Double> pattern;
  private final Contours dashes = new Contours();
  private int index;
  private double remaining;

  private Dasher(Contours line, List<Double> pattern) {
    this.line = line;
    this.pattern = pattern;
  }

  /** Returns the dashes. A pattern that is invalid, or too fine to count, leaves the line solid. */
  static Contours dashed(Contours line, Pen pen) {
    double period = 0;
    for (double length : pen.dashes()) {
      period += length >= 0 ? length : Double.NaN;
    }
    if (!(period > 0) || !(length(line) / period * pen.dashes().size() < Limits.PATH_SEGMENTS)) {
      return line;
    }
    // An odd list swaps dashes and gaps each time round, so two rounds always make a whole cycle.
    double phase = (pen.dashOffset() % (2 * period) + 2 * period) % (2 * period);
    Dasher dasher = new Dasher(line, pen.dashes());
    for (int contour = 0; contour < line.count(); contour++) {
      dasher.seek(phase);
      dasher.cut(contour);
    }
    return dasher.dashes;
  }

  private static double length(Contours line) {
    double length = 0;
    for (int contour = 0; contour < line.count(); contour++) {
      int start = line.start(contour);
      int last = line.end(contour) - 1;
      for (int i = start; i <= last; i++) {
        length += line.distance(i, i == last ? start : i + 1);
      }
    }
    return length;
  }

  private void seek(double phase) {
    index = 0;
    remaining = pattern.get(0) - phase;
    while (remaining < 0 || (remaining == 0 && phase > 0)) {
      remaining += pattern.get(++index % pattern.size());
    }
  }

  private boolean isDash() {
    return index % 2 == 0;
  }

  private void cut(int contour) {
    int start = line.start(contour);
    int last = line.end(contour) - 1;
    boolean closed = line.isClosed(contour);
    // On a closed chain the first dash is held back, to be joined to a dash that ends there.
    Contours first = new Contours();
    Contours target = closed && isDash() ? first : dashes;
    if (isDash()) {
      target.add(line, start);
    }
    for (int from = start; from < (closed ? last + 1 : last); from++) {
      int to = from == last ? start : from + 1;
      double length = line.distance(from, to);
      double done = 0;
      // A dash that ends exactly at a corner does not turn it.
      while (length - done > remaining
          || (length - done == remaining && remaining > 0 && isDash())) {
        done += remaining;
        double t = (done + (isDash() && remaining == 0 ? SPECK : 0)) / length;
        target.add(
            line.x(from) + (line.x(to) - line.x(from)) * t,
            line.y(from) + (line.y(to) - line.y(from)) * t,
            false);
        if (isDash()) {
          target.finish(false);
          target = dashes;
        }
        remaining = pattern.get(++index % pattern.size());
      }
      remaining -= length - done;
      if (isDash()) {
        target.add(line, to);
      }
    }
    boolean unbroken = target == first;
    if (unbroken) {
      first.finish(true);
    }
    for (int i = 0; first.count() > 0 && i < first.end(0); i++) {
      dashes.add(first, i);
    }
    if (isDash() || first.count() > 0) {
      dashes.finish(unbroken);
    }
  }
}
