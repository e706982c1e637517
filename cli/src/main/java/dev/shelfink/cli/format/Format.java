package dev.shelfink.cli.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A kind of file that holds one tag. */
public enum Format {
  BIN("bin", "bin"),
  PNG("png", "png"),
  BMP("bmp", "bmp"),
  JPEG("jpeg", "jpg"),
  HEADER("h", "h");

  public static final List<Format> ALL = List.of(values());

  /** The bytes at the start of a file that {@link #isSigned} needs. */
  public static final int SIGNED_LENGTH = 64;

  /** Every format with room for it names its maker, so that a run can tell whose a file is. */
  static final String MAKER = "Shelfink";

  private final String word;
  private final String extension;

  Format(String word, String extension) {
    this.word = word;
    this.extension = "." + extension;
  }

  /** Finds a format by its word, its extension or another usual name, in any letter case. */
  public static Optional<Format> named(String name) {
    return Optional.ofNullable(
        switch (name.toLowerCase(Locale.ROOT)) {
          case "bin" -> BIN;
          case "png" -> PNG;
          case "bmp" -> BMP;
          case "jpeg", "jpg" -> JPEG;
          case "h", "c", "header", "c-header" -> HEADER;
          default -> null;
        });
  }

  /** Finds the format that a file's name ends in. */
  public static Optional<Format> ofFile(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? Optional.empty() : named(name.substring(dot + 1));
  }

  /** Returns its name on the command line and in a manifest. */
  public String word() {
    return word;
  }

  /** Returns the end of its files' names, with the dot. */
  public String extension() {
    return extension;
  }

  /** Returns whether a file with this start was made by Shelfink. Raw planes carry no such mark. */
  public boolean isSigned(byte[] start) {
    String text = new String(start, 0, Math.min(start.length, SIGNED_LENGTH), ISO_8859_1);
    return switch (this) {
      case BIN -> false;
      case PNG -> text.contains(Png.SIGNATURE_TEXT);
      case BMP -> text.startsWith("BM") && text.startsWith(Bmp.MARK, 6);
      case JPEG -> text.startsWith(MAKER, Jpeg.COMMENT_AT);
      case HEADER -> text.startsWith(CHeader.FIRST_LINE);
    };
  }
}
