package dev.shelfink.layout.source;

import dev.shelfink.diagnostics.Diagnostics;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells the encoding of a layout from its first bytes. */
public final class Encodings {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final int SNIFFED_BYTES = 4096;

  private Encodings() {}

  /** Whether a file starts with {@code <}, as SVG does and neither JSON nor a photo can. */
  public static boolean isMarkup(byte[] bytes) {
    if (bytes.length > 1 && bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xD8) {
      return false; // A JPEG, of which there may be one for each tag.
    }
    String start = new String(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES), charset(bytes));
    return withoutMark(start).stripLeading().startsWith("<");
  }

  /** Decodes UTF-8, -16 or -32. A code page is refused, since a guess could misspell the tag. */
  public static String decode(byte[] bytes, String file, Diagnostics mistakes) {
    Charset charset = charset(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError();
    String text = withoutMark(out.flip().toString());
    if (failed) {
      // The replacement character stands for the bytes, as it does in an editor.
      throw mistakes.fatal(
          new SourceText(file, text + '\uFFFD').range(text.length(), text.length() + 1),
          "bad-encoding",
          "this is not " + charset + " text. Save the file with the encoding UTF-8.");
    }
    return text;
  }

  private static String withoutMark(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    return text.substring(start);
  }

  /**
   * A file starts with a byte-order mark or with ASCII, so the positions of its zero bytes tell the
   * encoding (RFC 4627, section 3).
   */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 4) {
      return StandardCharsets.UTF_8;
    }
    int start = ByteBuffer.wrap(bytes).getInt();
    int first = start >>> 16;
    if (first == 0 || (start & 0xFFFF) == 0) {
      return Charset.forName(first == 0 ? "UTF-32BE" : "UTF-32LE");
    } else if (first == 0xFEFF || bytes[0] == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return first == 0xFFFE || bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }
}
