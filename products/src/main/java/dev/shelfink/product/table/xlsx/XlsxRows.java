package dev.shelfink.product.table.xlsx;

import dev.shelfink.product.table.InputLimits;
import dev.shelfink.product.table.sheet.SheetRows;
import dev.shelfink.product.table.sheet.XmlPart;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One pass over a worksheet of an XLSX file. */
final class XlsxRows extends SheetRows {
  private final XlsxWorkbook book;
  private final XmlPart part;

  XlsxRows(XlsxWorkbook book, XmlPart part) {
    this.book = book;
    this.part = part;
  }

  @Override
  protected long readRow(long previous) throws IOException {
    for (String tag; (tag = part.next("worksheet")) != null; ) {
      if (tag.equals("row")) {
        long number = Math.max(previous + 1, XmlPart.whole(part.attribute("r")));
        int column = -1;
        for (String inner; (inner = part.next("row")) != null; ) {
          if (inner.equals("c")) {
            column = column(part.attribute("r"), column + 1);
            put(column, cell());
          }
        }
        return number;
      }
    }
    return -1;
  }

  @Override
  protected double progress() {
    return part.progress();
  }

  /** Returns 0 for A1 and 26 for AA1. */
  private static int column(String reference, int otherwise) {
    int column = 0;
    for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + (reference.charAt(i) & 31);
    }
    return column == 0 ? otherwise : column - 1;
  }

  private @Nullable Object cell() throws IOException {
    String type = part.attribute("t");
    int style = Math.max(0, XmlPart.whole(part.attribute("s")));
    boolean formula = false;
    String value = null;
    for (String tag; (tag = part.next("c")) != null; ) {
      switch (tag) {
        case "f" -> formula = true;
        case "v" -> value = part.text();
        case "is" -> value = XlsxText.rich(part, tag);
        default -> {}
      }
    }
    if (value == null || (value.isEmpty() && !type.equals("str"))) {
      return formula ? NO_RESULT : null;
    }
    if (formula && book.uncalculated && value.equals("0")) {
      return NO_RESULT;
    }
    return switch (type) {
      case "s" -> book.texts.cell(XmlPart.whole(value));
      case "inlineStr" -> InputLimits.cell(value);
      case "str" -> InputLimits.cell(XlsxText.unescaped(value));
      case "b" -> value.equals("0") ? "false" : "true";
      case "d" -> book.format(style).date(value);
      case "e" -> error(value);
      default -> book.format(style).cell(value, book.from1904);
    };
  }
}
