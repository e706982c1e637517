package dev.shelfink.product.table.csv;

import dev.shelfink.Problem;
import dev.shelfink.product.table.InputLimits;
import dev.shelfink.product.table.LineReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines into cells after RFC 4180. A strict reader lets a quote that is never closed swallow
 * the rows below it; this one rejects only the line with that quote. That is why no library does
 * the job: FastCSV cannot go back to the next line, nor tell such a row from a cell of many lines.
 *
 * <p>PHP programs such as WooCommerce may write a quote as \" instead of doubling it. A row is read
 * that way if it does not fit the header by the RFC's rules.
 */
final class CsvSplitter {
  private static final Problem UNCLOSED =
      new Problem(
          "unclosed-quote",
          "A cell opens a quote (\") and does not close it. Close it, and write a quote inside a"
              + " quoted cell twice.");

  private enum Quoting {
    DOUBLED,
    BACKSLASH,
    NONE
  }

  private final LineReader lines;
  private final char delimiter;
  private final int width;
  private final List<Object> cells = new ArrayList<>();

  /** The lines after the first that a quoted cell has taken. */
  private final List<String> taken = new ArrayList<>();

  private String first = "";
  private String line = "";
  private int rowLength;

  /** The cells that start with a quote, but are not quoted as a whole. */
  private int literalQuotes;

  /** Whether the quoted cell that was read last ran into the end of the file. */
  private boolean reachedEnd;

  private long firstLine;
  private @Nullable Problem fault;

  /** The width is the header's number of cells, or 0 while that is not known. */
  CsvSplitter(LineReader lines, char delimiter, int width) {
    this.lines = lines;
    this.delimiter = delimiter;
    this.width = width;
  }

  /** Returns the cells of the next row, or null at the end. */
  Object @Nullable [] next() throws IOException {
    String next = lines.next();
    if (next == null) {
      return null;
    }
    first = next;
    firstLine = lines.number();
    fault = null;
    taken.clear();
    boolean valid = split(Quoting.DOUBLED);
    if ((!valid || misfit() > 0) && hasBackslashQuote()) {
      int doubledMisfit = valid ? misfit() : Integer.MAX_VALUE;
      valid = (split(Quoting.BACKSLASH) && misfit() < doubledMisfit) || split(Quoting.DOUBLED);
    }
    if (!valid) {
      // The cells still serve to name the row.
      split(Quoting.NONE);
      fault = UNCLOSED;
    }
    if (rowLength > InputLimits.ROW || cells.size() > InputLimits.COLUMNS) {
      fault = InputLimits.ROW_TOO_LONG;
    }
    return cells.toArray();
  }

  /** Returns the line on which the last row began. */
  long line() {
    return firstLine;
  }

  @Nullable Problem fault() {
    return fault;
  }

  /** Returns the first line of the last row, as the file has it. */
  String firstLineText() {
    return first;
  }

  /** Returns the last line of the last row, as the file has it. */
  String lastLineText() {
    return line;
  }

  /** Returns whether the last row opens a quote that is still open at the end of the file. */
  boolean quoteReachesEnd() {
    return reachedEnd && UNCLOSED.equals(fault);
  }

  /** Splits a single line that is no more than a header, without regard to quoted delimiters. */
  static Object[] names(String line, char delimiter) {
    return line.replace("\"", "").split(Pattern.quote(String.valueOf(delimiter)), -1);
  }

  private boolean hasBackslashQuote() {
    return first.contains("\\\"") || taken.stream().anyMatch(more -> more.contains("\\\""));
  }

  /** Rates a reading of the row; less is better. The width counts most. */
  private int misfit() {
    int offBy = width == 0 ? 0 : Math.abs(cells.size() - width);
    return Math.min(offBy, 1000) * 2 * InputLimits.ROW + taken.size() + literalQuotes;
  }

  /** Reads the row from its first line, and returns whether its quotes are in order. */
  private boolean split(Quoting quoting) throws IOException {
    while (!taken.isEmpty()) {
      lines.putBack(taken.remove(taken.size() - 1));
    }
    cells.clear();
    literalQuotes = 0;
    line = first;
    rowLength = first.length();
    boolean quotes = quoting != Quoting.NONE && first.indexOf('"') >= 0;
    for (int at = 0; at <= line.length() && cells.size() <= InputLimits.COLUMNS; at++) {
      int quote = quotes ? skipSpaces(at) : line.length();
      if (quote < line.length() && line.charAt(quote) == '"') {
        int takenBefore = taken.size();
        int end = quoted(quote + 1, quoting == Quoting.BACKSLASH);
        if (end >= 0) {
          at = end;
          continue;
        }
        if (taken.size() > takenBefore || reachedEnd || !isQuotedWord(quote)) {
          return false;
        }
        literalQuotes++;
      }
      int end = line.indexOf(delimiter, at);
      end = end < 0 ? line.length() : end;
      cells.add(InputLimits.cell(line.substring(at, end)));
      at = end;
    }
    return taken.isEmpty() || !spansWholeRows();
  }

  /** Adds the cell that starts at {@code from}, and returns its end in the line, or -1. */
  private int quoted(int from, boolean backslashes) throws IOException {
    StringBuilder text = new StringBuilder();
    reachedEnd = false;
    for (int at = from; ; ) {
      int quote = line.indexOf('"', at);
      if (quote < 0) {
        String more = rowLength > InputLimits.ROW ? null : lines.next();
        if (more == null) {
          reachedEnd = rowLength <= InputLimits.ROW;
          return -1;
        }
        text.append(line, at, line.length()).append('\n');
        taken.add(more);
        rowLength += more.length() + 1;
        line = more;
        at = 0;
      } else if (backslashes && isEscaped(quote, at)) {
        text.append(line, at, quote - 1).append('"');
        at = quote + 1;
      } else if (line.startsWith("\"", quote + 1)) {
        text.append(line, at, quote + 1);
        at = quote + 2;
      } else {
        int end = skipSpaces(quote + 1);
        if (end < line.length() && line.charAt(end) != delimiter) {
          return -1;
        }
        cells.add(InputLimits.cell(text.append(line, at, quote).toString()));
        return end;
      }
    }
  }

  /** Of two backslashes, the first escapes the second. */
  private boolean isEscaped(int quote, int from) {
    int at = quote;
    while (at > from && line.charAt(at - 1) == '\\') {
      at--;
    }
    return (quote - at) % 2 == 1;
  }

  /** A cell such as {@code "Best" milk} was never quoted: its quotes are part of its text. */
  private boolean isQuotedWord(int quote) {
    int close = line.indexOf('"', quote + 1);
    int next = line.indexOf(delimiter, quote);
    return close > 0 && !isEscaped(close, quote) && (next < 0 || close < next);
  }

  /**
   * An inch mark further down may close a stray quote, and one product would get another's price.
   * The sign of this is that the first and the last line are each a whole row with a number.
   */
  private boolean spansWholeRows() {
    return width > 1 && isWholeRow(first) && isWholeRow(taken.get(taken.size() - 1));
  }

  private boolean isWholeRow(String text) {
    String unquoted = text.replaceAll("\"[^\"]*+\"", "");
    String[] pieces = unquoted.split(Pattern.quote(String.valueOf(delimiter)), -1);
    for (String piece : pieces) {
      if (piece.matches("[^\\p{L}\\d]*+\\d\\P{L}*+")) {
        return pieces.length == width;
      }
    }
    return false;
  }

  private int skipSpaces(int from) {
    int at = from;
    while (at < line.length() && line.charAt(at) == ' ' && delimiter != ' ') {
      at++;
    }
    return at;
  }
}
