package dev.shelfink;

/**
 * Something wrong with a layout or a row.
 *
 * @param code a stable name for the kind of problem, such as {@code missing-glyph}
 * @param message the place, the cause and, where there is one, the cure; its wording may change
 */
public record Problem(String code, String message) {
  @Override
  public String toString() {
    return message + " [" + code + "]";
  }
}
