package dev.shelfink.product.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.ProductFileException;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source whose encoding is known. Bytes that do not decode become U+FFFD, which rejects their row
 * if the layout uses the cell.
 *
 * @param start the length of the byte-order mark
 */
public record DecodedText(ByteSource source, Charset charset, int start, List<String> notes) {
  private static final int HEAD = 4096;
  private static final int CHECKED_BYTES = 1 << 18;

  /** So many zero bytes at the end are not part of a character, even in UTF-32. */
  private static final int PADDING = 4;

  /** A byte-order mark wins over {@code asked}, since no code page starts a file that way. */
  public static DecodedText of(ByteSource source, @Nullable Charset asked, OptionNames options)
      throws IOException {
    DecodedText text = detect(source, asked, options);
    if (source.firstGap() >= 0) {
      throw new ProductFileException(
          source.name()
              + " has a gap of zero bytes at byte "
              + MessageText.grouped(source.firstGap())
              + ", so it was not written completely. Export or copy it again.");
    } else if (source.trailingZeros() < PADDING) {
      return text;
    }
    List<String> notes = new ArrayList<>(text.notes);
    notes.add(source.name() + " ends in zero bytes, so its last products may be missing.");
    return new DecodedText(source, text.charset, text.start, notes);
  }

  private static DecodedText detect(ByteSource source, @Nullable Charset asked, OptionNames options)
      throws IOException {
    // Zeros at the end say nothing about the encoding, unless there is nothing else.
    long content = source.size() - source.trailingZeros();
    int length = content == 0 ? HEAD : (int) Math.min(HEAD, content + content % 2);
    String head = new String(source.head(length), ISO_8859_1);
    if (head.startsWith("\u00EF\u00BB\u00BF")) {
      return new DecodedText(source, UTF_8, 3, List.of());
    } else if (head.startsWith("\u00FF\u00FE\0\0")) {
      return new DecodedText(source, Charset.forName("UTF-32LE"), 4, List.of());
    } else if (head.startsWith("\0\0\u00FE\u00FF")) {
      return new DecodedText(source, Charset.forName("UTF-32BE"), 4, List.of());
    } else if (head.startsWith("\u00FF\u00FE")) {
      return new DecodedText(source, UTF_16LE, 2, List.of());
    } else if (head.startsWith("\u00FE\u00FF")) {
      return new DecodedText(source, UTF_16BE, 2, List.of());
    }
    Charset wide = unmarkedUtf16(head);
    if (asked != null && !(wide != null && asked.name().equals("UTF-16"))) {
      String note =
          " has bytes that are not "
              + asked.name()
              + ". Check "
              + options.of(Option.ENCODING)
              + ".";
      List<String> notes = startsValidly(source, asked) ? List.of() : List.of(source.name() + note);
      return new DecodedText(source, asked, 0, notes);
    } else if (wide != null) {
      return new DecodedText(source, wide, 0, List.of());
    } else if (isBinary(head)) {
      throw new ProductFileException(
          source.name() + " is not text. Give " + Dialect.FORMAT_NAMES + ".");
    } else if (isMostlyUtf8(source.open(0))) {
      return new DecodedText(source, UTF_8, 0, List.of());
    }
    String note =
        " is not UTF-8 and is read as windows-1252. "
            + options.capitalised(Option.ENCODING)
            + " names another code page.";
    return new DecodedText(
        source, CodePages.western(source, options), 0, List.of(source.name() + note));
  }

  public ByteSource.Stream bytes() {
    return source.open(start);
  }

  public Reader decode(ByteSource.Stream bytes) {
    return new InputStreamReader(bytes, charset);
  }

  /** Text has hardly any of the control characters below the tab. */
  private static boolean isBinary(String head) {
    int controls = 0;
    for (int i = 0; i < head.length(); i++) {
      controls += head.charAt(i) < '\t' ? 1 : 0;
    }
    return controls * 50 > head.length() + 50;
  }

  private static boolean startsValidly(ByteSource source, Charset charset) throws IOException {
    ByteBuffer head = ByteBuffer.wrap(source.head(CHECKED_BYTES));
    return !charset.newDecoder().decode(head, CharBuffer.allocate(CHECKED_BYTES), false).isError();
  }

  /** Digits, delimiters and line ends have a zero byte in UTF-16, always on the same side. */
  private static @Nullable Charset unmarkedUtf16(String head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i & 1] += head.charAt(i) == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most * 10 <= head.length() || Math.min(zeros[0], zeros[1]) * 10 > most) {
      return null;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  /** A file with a few bad bytes, as where an export cut a name short, still counts as UTF-8. */
  private static boolean isMostlyUtf8(InputStream in) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long good = 0;
    long bad = 0;
    int awaited = 0;
    for (int count; (count = in.read(buffer)) > 0; ) {
      for (int i = 0; i < count; i++) {
        if (buffer[i] >= 0 && awaited == 0) {
          continue;
        }
        int b = buffer[i] & 0xff;
        if (awaited > 0 && (b & 0xc0) == 0x80) {
          good += --awaited == 0 ? 1 : 0;
          continue;
        }
        bad += awaited > 0 ? 1 : 0;
        awaited = b < 0xc2 || b > 0xf4 ? 0 : b < 0xe0 ? 1 : b < 0xf0 ? 2 : 3;
        bad += b >= 0x80 && awaited == 0 ? 1 : 0;
      }
      if (bad == 0 && good > 1000) {
        break;
      }
    }
    return good >= bad;
  }
}
