package dev.shelfink.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.support.DigestTable;
import java.net.URI;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** Turns ids into names that are safe and distinct on Linux, macOS and Windows alike. */
public final class FileNames {
  /** The most bytes in a name without its extension. A ustar header holds 100 in all. */
  static final int LONGEST = 95;

  /** Precedes the digest that makes a name unique. An id's own tildes are escaped. */
  static final char MARK = '~';

  private static final String SHEET = "contact-sheet";
  private static final String PLAIN_SIGNS = "-_.+,=@#()[]{}&!'^;$ ";
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** Windows device names, which are reserved with any extension, and contact sheet pages. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "(?i)(con|prn|aux|nul|com\\d|lpt\\d|conin\\$|conout\\$) *(\\..*)?|" + SHEET + "(-\\d+)?");

  private FileNames() {}

  /** Returns the name of a page of the contact sheet. */
  public static String sheet(int page) {
    return SHEET + (page == 1 ? "" : "-" + page) + ".png";
  }

  /** Returns the id itself where that is safe, else with %XX for each byte that is not. */
  static String stem(String id) {
    String escaped = escaped(id);
    return escaped.length() * 3 <= LONGEST || escaped.getBytes(UTF_8).length <= LONGEST
        ? escaped
        : marked(id);
  }

  /** Returns a name for an id whose plain one is too long or taken. */
  static String marked(String id) {
    String digest = MARK + HexFormat.of().toHexDigits(DigestTable.of(id));
    StringBuilder start = new StringBuilder();
    int length = digest.length();
    for (int point : escaped(id).codePoints().limit(LONGEST).toArray()) {
      length += Character.toString(point).getBytes(UTF_8).length;
      if (length <= LONGEST) {
        start.appendCodePoint(point);
      }
    }
    return start + digest;
  }

  /** Returns the same text for all names that some file system takes for one file. */
  static String folded(String name) {
    if (isAscii(name)) {
      return name.toLowerCase(Locale.ROOT);
    }
    String apart = Normalizer.normalize(name, Normalizer.Form.NFKD);
    String lower = apart.toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    return Normalizer.normalize(lower, Normalizer.Form.NFKD);
  }

  /** Returns a file of a folder, with its name in UTF-8 whatever the locale of the process. */
  public static Path resolve(Path folder, String name) {
    if (isAscii(name)) {
      return folder.resolve(name);
    }
    // In the C locale Java refuses such a name as text, but it accepts its bytes in a URI.
    String bytes = HEX.withPrefix("%").formatHex(name.getBytes(UTF_8));
    return folder.resolve(Path.of(URI.create("file:///" + bytes)).getFileName());
  }

  private static String escaped(String id) {
    boolean reserved = "cpalnCPALN".indexOf(id.charAt(0)) >= 0 && RESERVED.matcher(id).matches();
    StringBuilder name = new StringBuilder(id.length());
    for (int at = 0, point; at < id.length(); at += Character.charCount(point)) {
      point = id.codePointAt(at);
      if (isSafe(point) && !(at == 0 && (reserved || point == '.' || point == ' '))) {
        name.appendCodePoint(point);
      } else {
        name.append(HEX.withPrefix("%").formatHex(Character.toString(point).getBytes(UTF_8)));
      }
    }
    return name.toString();
  }

  private static boolean isSafe(int point) {
    return Character.isLetterOrDigit(point)
        || PLAIN_SIGNS.indexOf(point) >= 0
        || Character.getType(point) == Character.NON_SPACING_MARK
        || Character.getType(point) == Character.COMBINING_SPACING_MARK;
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
