package dev.shelfink.product.table.xls;

import dev.shelfink.ProductFileException;
import dev.shelfink.product.table.ByteSource;
import dev.shelfink.product.table.InputLimits;
import dev.shelfink.product.table.sheet.CellFormat;
import dev.shelfink.product.table.sheet.SharedStrings;
import dev.shelfink.product.table.sheet.SheetNumbers;
import dev.shelfink.product.table.sheet.SheetRows;
import dev.shelfink.product.table.sheet.Workbook;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.common.FormatRun;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/**
 * A workbook of Excel 97 to 2003. Apache POI parses its records, and this class keeps those that
 * the sheets share. POI's object model is not used, since it holds every cell in memory. No POI
 * class is loaded unless a file is of this format.
 */
public final class XlsWorkbook implements Workbook {
  private static final String PASSWORD = "It has a password. Save a copy without one.";
  private static final String TOO_OLD =
      "It is from Excel 95 or older, or no workbook at all. Save it as XLSX or CSV.";

  /** The stream "Workbook": the shared records, and then those of each sheet. */
  private final byte[] records;

  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Integer> sheetOffsets = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private final BitSet raisedFonts = new BitSet();
  final SharedStrings texts = new SharedStrings();
  boolean from1904;

  /** Reads all but the sheets. */
  public XlsWorkbook(ByteSource source) throws IOException {
    if (source.size() > InputLimits.XLS_FILE) {
      throw new IOException(
          "It is larger than " + (InputLimits.XLS_FILE >> 20) + " MB. Save it as XLSX or CSV.");
    }
    try {
      records = workbookStream(source);
      readSharedRecords();
    } catch (ProductFileException changed) {
      throw changed;
    } catch (EncryptedDocumentException e) {
      throw new IOException(PASSWORD, e);
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  /** POI reports damage by many kinds of unchecked exception, in terms of its own classes. */
  static IOException damaged(Exception cause) {
    return new IOException("The XLS workbook is damaged or cut off.", cause);
  }

  private static byte[] workbookStream(ByteSource source) throws IOException {
    try (POIFSFileSystem files = container(source)) {
      DirectoryNode root = files.getRoot();
      if (!root.hasEntryCaseInsensitive("Workbook")) {
        throw new IOException(
            root.hasEntryCaseInsensitive("EncryptedPackage") ? PASSWORD : TOO_OLD);
      }
      try (InputStream stream = root.createDocumentInputStream("Workbook")) {
        return stream.readNBytes((int) source.size());
      }
    }
  }

  private static POIFSFileSystem container(ByteSource source) throws IOException {
    try {
      return new POIFSFileSystem(source.open(0));
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  private void readSharedRecords() throws IOException {
    RecordFactoryInputStream stream =
        new RecordFactoryInputStream(new ByteArrayInputStream(records), false);
    if (!(stream.nextRecord() instanceof BOFRecord start)
        || start.getVersion() != BOFRecord.VERSION) {
      throw new IOException(TOO_OLD);
    }
    Map<Integer, CellFormat> byId = new HashMap<>();
    int fonts = 0;
    for (Object record;
        (record = stream.nextRecord()) != null && !(record instanceof EOFRecord); ) {
      if (record instanceof FilePassRecord) {
        throw new IOException(PASSWORD);
      } else if (record instanceof DateWindow1904Record calendar) {
        from1904 = calendar.getWindowing() == 1;
      } else if (record instanceof FontRecord font) {
        // The format has no font number 4.
        fonts += fonts == 4 ? 1 : 0;
        raisedFonts.set(fonts++, font.getSuperSubScript() == FontRecord.SS_SUPER);
      } else if (record instanceof FormatRecord format) {
        byId.put(format.getIndexCode(), CellFormat.of(format.getFormatString()));
      } else if (record instanceof ExtendedFormatRecord style) {
        formats.add(byId.computeIfAbsent((int) style.getFormatIndex(), CellFormat::builtIn));
      } else if (record instanceof BoundSheetRecord sheet) {
        boolean hidden = sheet.isHidden() || sheet.isVeryHidden();
        sheets.add(new Sheet(sheets.size(), sheet.getSheetname(), hidden));
        sheetOffsets.add(sheet.getPositionOfBof());
      } else if (record instanceof SSTRecord table) {
        int empty = 0;
        for (int i = 0; i < table.getNumUniqueStrings(); i++) {
          empty += table.getString(i).getString().isEmpty() ? 1 : 0;
          texts.add(text(table.getString(i)));
        }
        // POI fills up a table that ends too early with empty texts. A sound one holds each text
        // once.
        if (empty > 1 && table.getString(table.getNumUniqueStrings() - 1).getString().isEmpty()) {
          throw new IOException("Its table of texts ends too early, so the file is damaged.");
        }
      }
    }
  }

  private String text(UnicodeString rich) {
    String plain = rich.getString();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < rich.getFormatRunCount(); i++) {
      FormatRun run = rich.getFormatRun(i);
      boolean last = i + 1 == rich.getFormatRunCount();
      int end = last ? plain.length() : rich.getFormatRun(i + 1).getCharacterPos();
      int start = run.getCharacterPos();
      boolean inOrder = text.length() <= start && start <= end && end <= plain.length();
      if (inOrder && raisedFonts.get(Short.toUnsignedInt(run.getFontIndex()))) {
        text.append(plain, text.length(), start);
        SheetNumbers.appendRaised(text, plain.substring(start, end));
      }
    }
    return text.append(plain, text.length(), plain.length()).toString().replace("\r\n", "\n");
  }

  CellFormat format(int style) {
    return style >= 0 && style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
  }

  @Override
  public List<Sheet> sheets() {
    return sheets;
  }

  @Override
  public SheetRows rows(Sheet sheet) throws IOException {
    int offset = sheetOffsets.get(sheet.index());
    try {
      return new XlsRows(this, new ByteArrayInputStream(records, offset, records.length - offset));
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  @Override
  public void close() {}
}
