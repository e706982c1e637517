package dev.shelfink.driver.sim;

/** Something that a controller's datasheet forbids, or leaves undefined. */
final class Misuse extends RuntimeException {
  private static final long serialVersionUID = 1;

  Misuse(String what) {
    super(what);
  }

  static void unless(boolean allowed, String what) {
    if (!allowed) {
      throw new Misuse(what);
    }
  }
}
