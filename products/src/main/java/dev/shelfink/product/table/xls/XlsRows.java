package dev.shelfink.product.table.xls;

import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.InputLimits;
import dev.shelfink.product.table.sheet.SheetRows;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UnknownRecord;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** One pass over the records of a sheet of an XLS file. */
final class XlsRows extends SheetRows {
  private record PlacedCell(long row, int column, Object cell) {}

  private static final Cell LOST_TEXT =
      new Cell.Broken(
          "cell-error",
          "",
          "has a formula with texts whose result was saved as 0. Save the file as XLSX or ODS");

  private final XlsWorkbook book;
  private final ByteArrayInputStream bytes;
  private final int size;
  private final RecordFactoryInputStream records;

  /** 1 within the sheet, 2 within a chart on it, and 0 after its end. */
  private int depth = 1;

  /** The first cell of the next row. */
  private @Nullable PlacedCell pending;

  /** A formula whose text result follows in a record of its own. */
  private @Nullable FormulaRecord formula;

  XlsRows(XlsWorkbook book, ByteArrayInputStream bytes) throws IOException {
    this.book = book;
    this.bytes = bytes;
    this.size = bytes.available();
    this.records = new RecordFactoryInputStream(bytes, false);
    if (!(records.nextRecord() instanceof BOFRecord start)) {
      throw XlsWorkbook.damaged(new IOException("A sheet has no start."));
    }
    depth = start.getType() == BOFRecord.TYPE_WORKSHEET ? 1 : 0;
  }

  @Override
  protected long readRow(long previous) throws IOException {
    try {
      PlacedCell next = pending != null ? pending : nextCell();
      if (next == null) {
        return -1;
      }
      long number = next.row;
      if (number <= previous) {
        throw new IOException(
            "Its cells are not stored row by row. Open it in a spreadsheet and save it again.");
      }
      for (; next != null && next.row == number; next = nextCell()) {
        put(next.column, next.cell);
      }
      pending = next;
      return number;
    } catch (RuntimeException e) {
      throw XlsWorkbook.damaged(e);
    }
  }

  @Override
  protected double progress() {
    return depth == 0 ? 1 : 1 - (double) bytes.available() / size;
  }

  private @Nullable PlacedCell nextCell() throws IOException {
    while (depth > 0) {
      Object record = records.nextRecord();
      // No record has the type 0, which is what a part of the file that was never written holds.
      if (record == null || (record instanceof UnknownRecord unknown && unknown.getSid() == 0)) {
        throw XlsWorkbook.damaged(new EOFException());
      } else if (record instanceof BOFRecord) {
        depth++;
      } else if (record instanceof EOFRecord) {
        depth--;
      } else if (depth == 1 && record instanceof StringRecord result && formula != null) {
        return placed(formula, InputLimits.cell(result.getString()));
      } else if (depth == 1 && record instanceof CellValueRecordInterface place) {
        Object cell = cell(place);
        if (cell != null) {
          return placed(place, cell);
        }
      }
    }
    return null;
  }

  private static PlacedCell placed(CellValueRecordInterface place, Object cell) {
    return new PlacedCell(place.getRow() + 1L, Short.toUnsignedInt(place.getColumn()), cell);
  }

  private @Nullable Object cell(CellValueRecordInterface record) {
    if (record instanceof LabelSSTRecord label) {
      return book.texts.cell(label.getSSTIndex());
    } else if (record instanceof LabelRecord label) {
      return InputLimits.cell(label.getValue());
    } else if (record instanceof NumberRecord number) {
      return number(record, number.getValue());
    } else if (record instanceof BoolErrRecord flag) {
      return flag.isError()
          ? errorOf(flag.getErrorValue())
          : String.valueOf(flag.getBooleanValue());
    } else if (record instanceof FormulaRecord result) {
      formula = result;
      return switch (result.getCachedResultTypeEnum()) {
        case NUMERIC -> numericResult(result);
        case BOOLEAN -> String.valueOf(result.getCachedBooleanValue());
        case ERROR -> errorOf(result.getCachedErrorValue());
        default -> null;
      };
    }
    return null;
  }

  /**
   * A stored 0 may stand for another result. Libraries that cannot calculate store it and ask Excel
   * to recalculate, and LibreOffice can store it for a formula whose result is a text.
   */
  private Object numericResult(FormulaRecord record) {
    if (record.getValue() == 0) {
      if (record.isCalcOnLoad()) {
        return NO_RESULT;
      }
      for (Ptg token : record.getParsedExpression()) {
        if (token instanceof StringPtg || token instanceof ConcatPtg) {
          return LOST_TEXT;
        }
      }
    }
    return number(record, record.getValue());
  }

  private Object number(CellValueRecordInterface record, double value) {
    return book.format(record.getXFIndex()).cell(Double.toString(value), book.from1904);
  }

  private static Object errorOf(int code) {
    return error(
        FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#ERROR!");
  }
}
