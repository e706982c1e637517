package dev.shelfink.product.table.csv;

import dev.shelfink.Problem;
import dev.shelfink.ProductFileException;
import dev.shelfink.product.table.DecodedText;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.HeaderSearch;
import dev.shelfink.product.table.HeaderSearch.Candidate;
import dev.shelfink.product.table.InputLimits;
import dev.shelfink.product.table.LineReader;
import dev.shelfink.product.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file of delimited text. This class finds its delimiter and its header. */
public final class CsvTable implements Table {
  static final String DELIMITERS = ",;\t|";

  /** A header, and the delimiter by which its line was split. */
  record Start(char delimiter, Candidate row) {
    /** With no wanted name to go by, the upper row is the header, not the one with more commas. */
    boolean isLikelierThan(Start other) {
      boolean byScore = row.line() == other.row.line() || row.known() + other.row.known() > 0;
      boolean oneIsTitle = Math.min(row.named(), other.row.named()) == 1;
      return (byScore || oneIsTitle) ? row.outscores(other.row) : row.line() < other.row.line();
    }
  }

  record RowWarning(long line, Problem problem) {}

  private final DecodedText text;
  private final Set<String> wanted;

  /** The header with most of the wanted names. */
  private final Start best;

  /** The header of the first products, which is another one only in joined exports. */
  private final Start first;

  private final List<String> notes;

  /** Set by each pass that reaches a last row which may have been cut off. */
  private volatile @Nullable RowWarning lastRowWarning;

  /** Opens the text with the delimiter that was asked for, or else finds it. */
  public CsvTable(DecodedText text, @Nullable Character asked, Set<String> wanted)
      throws IOException {
    this.text = text;
    this.wanted = wanted;
    String top = new LineReader(text).next();
    String declared = top == null ? null : declaredDelimiter(top);
    String choices = asked != null ? asked.toString() : declared != null ? declared : DELIMITERS;
    Start bestSoFar = null;
    Start topmost = null;
    for (int i = 0; i < choices.length(); i++) {
      char delimiter = choices.charAt(i);
      HeaderSearch search = search(delimiter, declared != null);
      Candidate row = search.best();
      if (row != null
          && (bestSoFar == null || new Start(delimiter, row).isLikelierThan(bestSoFar))) {
        bestSoFar = new Start(delimiter, row);
      }
      row = search.first();
      if (row != null && (topmost == null || row.line() < topmost.row.line())) {
        topmost = new Start(delimiter, row);
      }
    }
    String file = text.source().name();
    if (bestSoFar == null) {
      throw new ProductFileException(
          file + " is empty. It needs a row of column names, then the products.");
    }
    best = bestSoFar;
    first = topmost != null && topmost.row.line() < best.row.line() ? topmost : best;
    notes = new ArrayList<>(text.notes());
    if (first.row.line() > (declared == null ? 1 : 2)) {
      notes.add(file + ":" + first.row.line() + " is the header; what is above is left out.");
    }
  }

  /** Returns the delimiter if the line is Excel's {@code sep=;}, else null. */
  static @Nullable String declaredDelimiter(String line) {
    String bare = line.replace("\"", "");
    return bare.length() > 4 && bare.regionMatches(true, 0, "sep=", 0, 4)
        ? bare.substring(4, 5)
        : null;
  }

  private HeaderSearch search(char delimiter, boolean skipsLine) throws IOException {
    LineReader lines = new LineReader(text);
    if (skipsLine) {
      lines.next();
    }
    CsvSplitter splitter = new CsvSplitter(lines, delimiter, 0);
    HeaderSearch search = new HeaderSearch(wanted);
    Object[] cells;
    for (int i = 0; i < InputLimits.HEADER_SEARCH && (cells = splitter.next()) != null; i++) {
      if (InputLimits.ROW_TOO_LONG.equals(splitter.fault())) {
        if (search.best() == null) {
          String place = text.source().name() + ":" + splitter.line();
          throw new ProductFileException(place + ": " + InputLimits.ROW_TOO_LONG.message());
        }
        break;
      }
      search.add(cells, splitter.line());
    }
    return search;
  }

  @Override
  public Header header() {
    return best.row.header();
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Cursor rows() throws IOException {
    return new CsvCursor(text, first, best, wanted, warning -> lastRowWarning = warning);
  }

  @Override
  public @Nullable Problem warningAt(long line) {
    RowWarning warning = lastRowWarning;
    return warning != null && warning.line == line ? warning.problem : null;
  }
}
