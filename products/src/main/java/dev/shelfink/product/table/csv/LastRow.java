package dev.shelfink.product.table.csv;

import dev.shelfink.Problem;
import dev.shelfink.product.spelling.CellWords;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.FileMessages;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Judges a row in which the file stops without a line end. Many programs end a whole file that way,
 * so the row counts as cut off only if it ends unlike every row above it. The caller passes those
 * rows to {@link #compare}, which in a whole file is mostly done after the first.
 */
final class LastRow {
  /** Fewer rows may agree by chance, as in a short list that someone typed. */
  private static final int SEVERAL = 5;

  /** A weak sign needs so many rows, such as a whole number below 1.29, 2.5 and 0.99. */
  private static final int MANY = 20;

  /** A unit or a currency's code has at most this length. */
  private static final int SHORT_WORD = 3;

  private final int width;
  private final boolean quoted;
  private final String text;
  private final CellForm form;
  private final boolean columnIsRead;
  private final boolean endsInDamage;

  private long rows;
  private boolean anyAsShort;
  private boolean anyAlike;
  private long quotedCells;
  private long filledCells;
  private long texts;

  /** The cells that hold amounts or dates, and the first of them. */
  private long figures;

  private String example = "";
  private final BitSet decimals = new BitSet();
  private int fewestDigits = Integer.MAX_VALUE;
  private boolean allWhole = true;
  private boolean anyCode;
  private boolean anyLongerSuffix;

  /** The first text that starts with the row's last cell, and how often it occurs. */
  private String longer = "";

  private long longerCount;

  /**
   * Takes the row.
   *
   * @param line its last line, as the file has it
   * @param columnIsRead whether the tags use the column of its last cell. Weak signs count only
   *     there
   */
  LastRow(Object[] cells, String line, boolean columnIsRead) {
    this.width = cells.length;
    this.quoted = line.endsWith("\"");
    this.text = Cell.textOf(cells[width - 1]);
    this.form = CellForm.of(text);
    this.columnIsRead = columnIsRead;
    this.endsInDamage = line.endsWith("\0") || line.endsWith("\uFFFD");
  }

  /** Takes a row above, with its last line. Returns whether more rows could change the result. */
  boolean compare(Object[] cells, String line) {
    rows++;
    anyAsShort |= cells.length <= width;
    if (cells.length >= width && !anyAlike) {
      quotedCells += cells.length == width && line.endsWith("\"") ? 1 : 0;
      anyAlike = quoted || isAlike(Cell.textOf(cells[width - 1]));
    }
    return !(anyAsShort && anyAlike);
  }

  private boolean isAlike(String cell) {
    if (cell.isEmpty() || text.isEmpty()) {
      filledCells += cell.isEmpty() ? 0 : 1;
      example = example.isEmpty() ? cell : example;
      return cell.equals(text) && quotedCells < rows;
    } else if (cell.equals(text) || cell.equals("0")) {
      // Programs write a bare 0 for no amount, however they write the others.
      return cell.equals(text);
    }
    CellForm other = CellForm.of(cell);
    if (other.kind() == CellForm.Kind.TEXT || form.kind() == CellForm.Kind.TEXT) {
      longer = longer.isEmpty() && cell.startsWith(text) ? cell : longer;
      longerCount += cell.equals(longer) ? 1 : 0;
      texts += CellWords.meansNothing(cell) ? 0 : 1;
      return false;
    }
    example = figures == 0 ? cell : example;
    figures++;
    decimals.set(other.kind() == CellForm.Kind.AMOUNT && other.mark() != 0 ? other.lastGroup() : 0);
    anyLongerSuffix |= other.kind() == CellForm.Kind.DATE || hasLongerSuffix(other);
    allWhole &= other.isWhole();
    if (other.isWhole() && form.isWhole()) {
      anyCode |= other.isCode() && other.digits() > form.digits();
      fewestDigits = Math.min(fewestDigits, other.digits());
      return (other.isCode() || form.isCode())
          ? other.digits() == form.digits()
          : other.digits() <= form.digits();
    }
    return form.endsLike(other);
  }

  private boolean hasLongerSuffix(CellForm other) {
    return other.suffix().startsWith(form.suffix()) && !other.suffix().equals(form.suffix());
  }

  /** Returns whether the row has fewer cells than each of the rows above. */
  boolean isShortest() {
    return rows > 0 && !anyAsShort;
  }

  /** Returns whether {@link #problem} is sure enough to reject the row, and is not a warning. */
  boolean isConclusive() {
    boolean weak = figures <= texts || allWhole;
    return endsInDamage || form.endsInMark() || rows >= (weak ? MANY : SEVERAL);
  }

  /** Returns the problem of a row whose last cell looks cut off, or null. */
  @Nullable Problem problem() {
    String sign = endsInDamage ? "ends in zero bytes or half a character" : difference();
    return sign == null
        ? null
        : new Problem(
            "cut-off",
            "The file stops in this row without a line end, and the last cell "
                + sign
                + ", so it may have been cut off. Export the list again, or end it with a line"
                + " break if it is complete.");
  }

  private @Nullable String difference() {
    String cell = FileMessages.quote(text);
    if (quoted) {
      return null;
    } else if (rows > 0 && quotedCells == rows && text.isEmpty()) {
      return "lacks the quotes that the others of its column have";
    } else if (anyAlike) {
      return null;
    } else if (text.isEmpty()) {
      return columnIsRead && filledCells >= SEVERAL ? "is the only empty one of its column" : null;
    } else if (figures > texts && isUnlikeFigures()) {
      return cell
          + " is written unlike the others of its column, such as "
          + FileMessages.quote(example);
    } else if (form.endsInMark() && columnIsRead) {
      return cell + " ends in a decimal mark";
    }
    // "Tea" may follow "Teapot" in a whole file, but "m" hardly follows "ml".
    boolean isTerm = longerCount > 1 || (longerCount == 1 && longer.length() <= SHORT_WORD);
    return columnIsRead && isTerm ? cell + " is the start of " + FileMessages.quote(longer) : null;
  }

  private boolean isUnlikeFigures() {
    if (form.endsInMark()) {
      return true;
    } else if (!form.suffix().isEmpty() || anyLongerSuffix) {
      return anyLongerSuffix;
    } else if (fewestDigits < Integer.MAX_VALUE) {
      boolean muchShorter = fewestDigits > form.digits() + (figures >= SEVERAL ? 0 : 1);
      return columnIsRead && (anyCode || (allWhole && muchShorter));
    }
    return decimals.cardinality() == 1 || figures >= MANY;
  }
}
