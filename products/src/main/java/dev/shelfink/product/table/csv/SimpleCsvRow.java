package dev.shelfink.product.table.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.InputLimits;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.product.table.TextHash;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The fast path for nearly all rows: one line with exactly the header's cells, and no quotes but
 * those around a whole cell. The row keeps the line's bytes, and decodes a cell only when it is
 * asked for. So unused columns cost little, and the one thread that reads the file does least.
 */
final class SimpleCsvRow extends TableRow {
  private static final Object[] NO_CELLS = {};

  private final byte[] bytes;
  private final Charset charset;

  /** Where each cell ends. In {@code ab,"c",} the three cells end at 2, 6 and 7. */
  private final short[] ends;

  private SimpleCsvRow(long line, Header header, byte[] bytes, Charset charset, short[] ends) {
    super(line, header, NO_CELLS, null);
    this.bytes = bytes;
    this.charset = charset;
    this.ends = ends;
  }

  /** Returns null if the line is not that simple, and needs {@link CsvSplitter}. */
  static @Nullable TableRow of(
      long line, Header header, byte[] bytes, Charset charset, char delimiter) {
    if (bytes.length > Math.min(InputLimits.CELL, Short.MAX_VALUE) || delimiter >= 0x80) {
      return null;
    }
    short[] ends = new short[header.names().size()];
    int at = -1;
    for (int i = 0; i < ends.length; i++) {
      at = at == bytes.length ? -1 : cellEnd(bytes, at + 1, delimiter);
      if (at < 0) {
        return null;
      }
      ends[i] = (short) at;
    }
    return at == bytes.length ? new SimpleCsvRow(line, header, bytes, charset, ends) : null;
  }

  /** Returns the index of the delimiter or the line's end after a cell, or -1 at an odd quote. */
  private static int cellEnd(byte[] bytes, int start, char delimiter) {
    boolean quoted = start < bytes.length && bytes[start] == '"';
    int stop = quoted ? '"' : delimiter;
    int at = quoted ? start + 1 : start;
    while (at < bytes.length && bytes[at] != stop && bytes[at] != '"') {
      at++;
    }
    if (quoted && at++ == bytes.length) {
      return -1;
    }
    return at == bytes.length || bytes[at] == delimiter ? at : -1;
  }

  @Override
  public long hash(long seed, int index) {
    int start = index == 0 ? 0 : ends[index - 1] + 1;
    int end = ends[index];
    if (start < end && bytes[start] == '"') {
      start++;
      end--;
    }
    // Anything but printable ASCII at either end may be a space that is no part of the text.
    boolean trimmed = start == end || (bytes[start] > ' ' && bytes[end - 1] > ' ');
    return trimmed && charset.equals(UTF_8)
        ? TextHash.of(seed, bytes, start, end)
        : super.hash(seed, index);
  }

  @Override
  public boolean mayHoldHtml(int index) {
    if (index >= 0 && index < ends.length) {
      for (int at = index == 0 ? 0 : ends[index - 1] + 1; at < ends[index]; at++) {
        if (bytes[at] == ';' || bytes[at] == '>') {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public @Nullable Object cell(int index) {
    if (index < 0 || index >= ends.length) {
      return null;
    }
    int start = index == 0 ? 0 : ends[index - 1] + 1;
    int length = ends[index] - start;
    if (length == 0) {
      return "";
    }
    return bytes[start] == '"'
        ? new String(bytes, start + 1, length - 2, charset)
        : new String(bytes, start, length, charset);
  }
}
