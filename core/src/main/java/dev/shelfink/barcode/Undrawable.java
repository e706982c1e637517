package dev.shelfink.barcode;

/** Why a row gets no barcode. It is thrown before anything is painted. */
final class Undrawable extends Exception {
  private static final long serialVersionUID = 1;

  private final String code;

  private Undrawable(String code, String predicate) {
    super(predicate, null, false, false);
    this.code = code;
  }

  /** The predicate, such as "has 15 digits", follows the quoted value in the warning. */
  static Undrawable badValue(String predicate) {
    return new Undrawable("bad-barcode", predicate);
  }

  /** A library's refusal. */
  static Undrawable refusedBy(String symbology, Exception cause) {
    return badValue("cannot be written as " + symbology + " (" + cause.getMessage() + ")");
  }

  static Undrawable noRoom(String predicate) {
    return new Undrawable("barcode-does-not-fit", predicate);
  }

  String code() {
    return code;
  }
}
