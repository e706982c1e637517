package dev.shelfink.support;

/** A position in a user's file. Line and column count from 1; 0 means not known. */
public record Place(String file, int line, int column) {
  /** The same line, {@code columns} further right. */
  public Place shifted(int columns) {
    return new Place(file, line, column == 0 ? 0 : column + columns);
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
  }
}
