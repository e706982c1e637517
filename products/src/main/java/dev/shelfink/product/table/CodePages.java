package dev.shelfink.product.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.shelfink.ProductFileException;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides whether a file that is not UTF-8 can safely be taken for Windows-1252. */
final class CodePages {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /**
   * Letters that are safe to assume. Most have the same byte in the Central European and Turkish
   * code pages. The bytes of à and å are rare letters there, and a file in which the byte of ñ is
   * Polish ń has other Polish letters that are not in this list.
   */
  private static final String LETTERS = "ÄÖÜßäöüÉéÁáÍíÓóÚúÂâÎîÔôËëÇçÀàÅåÑñ";

  private static final String SIGNS = "€„“”‘’–—…•™\u00A0\u00AD§©®°±µ·«»×´²½";

  /**
   * è and ê where French puts them. In Windows-1250 their bytes are č and ę, which stand elsewhere
   * in a word.
   */
  private static final Pattern FRENCH =
      Pattern.compile("(?<=[b-df-np-z])[èê](?=[b-df-np-tv-z]{1,2}e|s\\b)|(?<=ff)è");

  private CodePages() {}

  /** Returns Windows-1252, or throws at the first word that could be of another code page. */
  static Charset western(ByteSource source, OptionNames options) throws IOException {
    Reader in = new InputStreamReader(source.open(0), ISO_8859_1);
    char[] buffer = new char[1 << 14];
    StringBuilder word = new StringBuilder();
    boolean foreign = false;
    long line = 1;
    for (int count; (count = in.read(buffer)) > 0; ) {
      for (int i = 0; i < count; i++) {
        char c = buffer[i];
        if ((c >= 0x80 || Character.isLetter(c)) && word.length() < 200) {
          foreign |= c >= 0x80;
          word.append(c);
          continue;
        }
        if (foreign) {
          requireWestern(source, line, word, options);
        }
        foreign = false;
        word.setLength(0);
        line += c == '\n' ? 1 : 0;
      }
    }
    requireWestern(source, line, word, options);
    return WESTERN;
  }

  private static void requireWestern(
      ByteSource source, long line, StringBuilder word, OptionNames options) {
    byte[] bytes = word.toString().getBytes(ISO_8859_1);
    if (!isWestern(new String(bytes, WESTERN))) {
      StringBuilder readings = new StringBuilder();
      for (String name : new String[] {"windows-1252", "windows-1250", "windows-1251", "cp850"}) {
        String reading = MessageText.printable(new String(bytes, Charset.forName(name)));
        readings.append(readings.length() == 0 ? "\"" : ", \"");
        readings.append(reading).append("\" in ").append(name);
      }
      throw new ProductFileException(
          source.name()
              + ":"
              + line
              + ": The file is not UTF-8, and its encoding cannot be told: one word is "
              + readings
              + ". Name the code page, as with "
              + options.of(Option.ENCODING, "windows-1252")
              + ", or save the file as UTF-8.");
    }
  }

  private static boolean isWestern(String word) {
    Matcher french = FRENCH.matcher(word);
    String rest = french.replaceAll("e");
    int run = 0;
    for (int i = 0; i < rest.length(); i++) {
      char c = rest.charAt(i);
      boolean atEdge = i == 0 || i == rest.length() - 1;
      if (c < 0x80) {
        run = 0;
      } else if (LETTERS.indexOf(c) >= 0) {
        // Cyrillic, Greek, Hebrew and Asian text turns into runs of accented letters.
        if (++run > 2 || (run == rest.length() && !rest.equals("à") && !rest.equals("á"))) {
          return false;
        }
      } else if (c == '£' && rest.length() == 1) {
        return true;
      } else if (SIGNS.indexOf(c) < 0 || !(atEdge || "’´–\u00A0\u00AD®°×".indexOf(c) >= 0)) {
        // DOS and Mac code pages keep their letters where Windows has its punctuation.
        return false;
      }
    }
    return true;
  }
}
