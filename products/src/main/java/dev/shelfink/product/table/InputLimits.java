package dev.shelfink.product.table;

import dev.shelfink.Problem;
import dev.shelfink.support.Limits;
import dev.shelfink.support.MessageText;

/** The limits on product files. docs/product-files.md lists them. */
public final class InputLimits {
  /** Characters of one cell, as in Excel. */
  public static final int CELL = Limits.VALUE_LENGTH;

  /** Characters of one row. */
  public static final int ROW = 1_000_000;

  /** Cells of one row, as in Excel. */
  public static final int COLUMNS = 16_384;

  /** Rows at the top among which the header is sought. */
  public static final int HEADER_SEARCH = 100;

  /** Visible sheets among which the products are sought. Each may mean reading the whole file. */
  public static final int SHEET_SEARCH = 100;

  /** Levels of arrays and objects in JSON. */
  public static final int JSON_DEPTH = 32;

  /** Bytes that one part of a workbook unpacks to. */
  public static final long ZIP_PART = 2L << 30;

  /** Times its packed size that a part may unpack to. Real sheets reach about 20. */
  public static final int ZIP_RATIO = 200;

  /** Bytes of a workbook's table of texts, which is held in memory. */
  public static final int SHARED_TEXTS = 128 << 20;

  /** Bytes of an XLS file, which is held in memory. */
  public static final int XLS_FILE = 64 << 20;

  /** Rows of an ODS sheet, as in LibreOffice. */
  public static final int ODS_ROWS = 1 << 24;

  /** Rows that an ODS sheet adds by repeating filled ones, which takes it only a few bytes. */
  public static final int REPEATED_ROWS = 10_000;

  /** Cells that the rows of a sheet may span in any case, empty and repeated ones included. */
  public static final long SPANNED_CELLS = 20_000_000;

  /** Further cells that they may span for each cell that the file stores. */
  public static final int SPANNED_PER_STORED = 256;

  /** Levels of elements in XML. */
  public static final int XML_DEPTH = 64;

  /** Characters of one XML tag, comment or CDATA section. */
  public static final int XML_MARKUP = 8_000_000;

  public static final Problem ROW_TOO_LONG =
      new Problem(
          "row-too-long",
          "The row has more than "
              + MessageText.grouped(ROW)
              + " characters or "
              + MessageText.grouped(COLUMNS)
              + " cells.");

  private static final Cell.Broken CELL_TOO_LONG =
      new Cell.Broken(
          "value-too-long", "", "has more than " + MessageText.grouped(CELL) + " characters");

  private InputLimits() {}

  /** Returns the text as a cell. A long one harms its row only if the layout uses its column. */
  public static Object cell(String text) {
    return text.length() > CELL ? CELL_TOO_LONG : text;
  }
}
