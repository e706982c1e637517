package dev.shelfink.cli.input.table;

import dev.shelfink.Problem;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.common.Terminal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Delimited text: finds the delimiter and the header, and holds each row to the header's width. */
final class CsvTable implements Table {
  private static final String DELIMITERS = ",;\t|";

  private final Text text;
  private final char delimiter;
  private final Header header;

  /** The lines up to the end of the header. */
  private final long skipped;

  /** The cells up to the last that has a name. */
  private final int named;

  /** The width of the rows, which is more than the header's where each ends in a delimiter. */
  private final int usualWidth;

  private final List<String> notes;

  private record Candidate(char delimiter, Header header, long line, long lastLine, long score) {
    /** With no wanted name to go by, the upper row is the header, not the one with more commas. */
    boolean beats(Candidate other) {
      boolean byScore = line == other.line || Header.knowsAny(Math.max(score, other.score));
      return byScore || Math.min(score, other.score) == 1 ? score > other.score : line < other.line;
    }
  }

  CsvTable(Text text, @Nullable Character asked, Set<String> wanted) throws IOException {
    this.text = text;
    String declared = declaredDelimiter(text);
    String choices = asked != null ? asked.toString() : declared != null ? declared : DELIMITERS;
    int top = declared == null ? 0 : 1;
    Candidate best = null;
    for (int i = 0; i < choices.length(); i++) {
      Candidate candidate = bestHeader(choices.charAt(i), top, wanted);
      if (candidate != null && (best == null || candidate.beats(best))) {
        best = candidate;
      }
    }
    if (best == null) {
      throw new CommandException(
          text.source().name() + " is empty. It needs a row of column names, then the products.");
    }
    delimiter = best.delimiter;
    header = best.header;
    skipped = best.lastLine;
    int last = header.names().size();
    while (header.names().get(last - 1).isEmpty()) {
      last--;
    }
    named = last;
    usualWidth = usualWidth();
    notes = new ArrayList<>(text.notes());
    if (best.line > top + 1) {
      notes.add(text.source().name() + ":" + best.line + " is the header; what is above is left out.");
    }
  }

  /** Excel's first line {@code sep=;}. */
  private static @Nullable String declaredDelimiter(Text text) throws IOException {
    String first = new Lines(text).next();
    String bare = first == null ? "" : first.replace("\"", "");
    return bare.length() > 4 && bare.regionMatches(true, 0, "sep=", 0, 4)
        ? bare.substring(4, 5)
        : null;
  }

  private @Nullable Candidate bestHeader(char tried, long top, Set<String> wanted)
      throws IOException {
    Lines lines = linesAfter(top);
    CsvSplitter splitter = new CsvSplitter(lines, tried, 0);
    Candidate best = null;
    Object[] cells;
    for (int i = 0; i < InputLimits.HEADER_SEARCH && (cells = splitter.next()) != null; i++) {
      if (InputLimits.ROW_TOO_LONG.equals(splitter.fault())) {
        if (best == null) {
          throw new CommandException(
              text.source().name() + ":" + splitter.line() + ": " + InputLimits.ROW_TOO_LONG.message());
        }
        break;
      }
      long score = Header.score(cells, wanted);
      if (score > 0 && (best == null || Header.isBetter(score, best.score))) {
        best = new Candidate(tried, Header.of(cells), splitter.line(), lines.number(), score);
      }
    }
    return best;
  }

  private int usualWidth() throws IOException {
    int width = header.names().size();
    CsvSplitter splitter = new CsvSplitter(linesAfter(skipped), delimiter, width);
    int least = Integer.MAX_VALUE;
    Object[] cells;
    for (int i = 0; i < InputLimits.HEADER_SEARCH && (cells = splitter.next()) != null; i++) {
      if (!Row.isBlank(cells, 0) && splitter.fault() == null && cells.length >= named) {
        least = Math.min(least, cells.length);
      }
    }
    return least == Integer.MAX_VALUE ? width : Math.max(width, least);
  }

  private Lines linesAfter(long count) throws IOException {
    Lines lines = new Lines(text);
    for (long i = 0; i < count; i++) {
      lines.next();
    }
    return lines;
  }

  @Override
  public Header header() {
    return header;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Cursor rows() throws IOException {
    Lines lines = linesAfter(skipped);
    CsvSplitter splitter = new CsvSplitter(lines, delimiter, usualWidth);
    return new Cursor() {
      private long fullRows;
      private long shortRows;

      @Override
      public @Nullable Row next() throws IOException {
        for (Object[] cells; (cells = splitter.next()) != null; ) {
          Problem fault = splitter.fault();
          if (fault == null && (Row.isBlank(cells, 0) || header.isRepeatedBy(cells))) {
            continue;
          }
          if (cells.length >= named) {
            fullRows++;
          } else if (shortRows++ == 0 && fullRows > 0 && lines.unended() && fault == null) {
            fault = ragged(cells, "The file stops in this row, so it may have been cut off.");
          }
          if (fault == null && cells.length > named) {
            fault = overflow(cells);
          }
          return new Row(splitter.line(), header, cells, fault);
        }
        return null;
      }

      @Override
      public double progress() {
        return lines.progress();
      }
    };
  }

  /** Judges a row that runs past the last name. Even an empty last cell may have been pushed. */
  private @Nullable Problem overflow(Object[] cells) {
    int width = header.names().size();
    if (cells.length <= width && Row.isBlank(cells, named)) {
      return null;
    }
    String number = delimiter == ',' ? splitNumber(cells) : null;
    if (number != null) {
      return ragged(
          cells,
          "If " + number + " is one number, put it in quotes, or part the cells by semicolons.");
    }
    if (cells.length <= usualWidth && Row.isBlank(cells, width)) {
      return null;
    }
    String shown = delimiter == '\t' ? "a tab" : "\"" + delimiter + "\"";
    return ragged(cells, "Put a cell that holds " + shown + " in quotes.");
  }

  private static @Nullable String splitNumber(Object[] cells) {
    for (int i = 1; i < cells.length; i++) {
      if (cells[i - 1] instanceof String whole
          && cells[i] instanceof String rest
          && isDigitAt(whole, whole.length() - 1)
          && isDigitAt(rest, 0)
          && whole.matches("[^\\p{L}\\d]*(\\d{1,6}|\\d{1,3}\\.\\d{3})")
          && rest.matches("(\\d{1,3}|\\d{3}\\.\\d+)[^\\p{L}\\d.]*")) {
        return Terminal.printable(whole + "," + rest);
      }
    }
    return null;
  }

  private static boolean isDigitAt(String text, int index) {
    return !text.isEmpty() && Character.isDigit(text.charAt(index));
  }

  private Problem ragged(Object[] cells, String cure) {
    return new Problem(
        "ragged-row",
        "The row has "
            + Terminal.count(cells.length, "cell")
            + ", but the header names "
            + named
            + ". "
            + cure);
  }
}
