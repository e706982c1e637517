package dev.shelfink;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a user's file. Lines and columns count from 1, columns in UTF-16 code units, and the
 * end is exclusive. A number that is not known is 0: a product's row has a line but no column.
 */
public final class SourceRange {
  private final String file;
  private final int line;
  private final int column;
  private final int endLine;
  private final int endColumn;

  private SourceRange(String file, int line, int column, int endLine, int endColumn) {
    this.file = file;
    this.line = line;
    this.column = column;
    this.endLine = endLine;
    this.endColumn = endColumn;
  }

  /** Returns the range from one position of a file up to another. */
  public static SourceRange of(String file, int line, int column, int endLine, int endColumn) {
    return new SourceRange(file, line, column, endLine, endColumn);
  }

  /** Returns the file's name as messages give it, such as {@code stock:price}. */
  public String file() {
    return file;
  }

  /** Returns the line of the first character. */
  public int line() {
    return line;
  }

  /** Returns the column of the first character. */
  public int column() {
    return column;
  }

  /** Returns the line on which the range ends. */
  public int endLine() {
    return endLine;
  }

  /** Returns the column after the last character. */
  public int endColumn() {
    return endColumn;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SourceRange range
        && file.equals(range.file)
        && line == range.line
        && column == range.column
        && endLine == range.endLine
        && endColumn == range.endColumn;
  }

  @Override
  public int hashCode() {
    return Objects.hash(file, line, column, endLine, endColumn);
  }

  /** Returns the start as {@code file:line:column}, without the parts that are not known. */
  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
  }
}
