package dev.shelfink.product.binding;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.expr.unit.PackSize;
import dev.shelfink.expr.unit.PackUnit;
import dev.shelfink.expr.unit.Units;
import dev.shelfink.product.column.CellReader;
import dev.shelfink.product.column.FieldReader;
import dev.shelfink.product.spelling.Misspelling;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a quantity that may be written as a pack size, such as "500g" or "6 x 33 cl". A cell is
 * taken for a pack size only after it has failed as a plain number.
 *
 * @param asNumber reads the quantity as a plain number
 * @param asText reads the same cell as text
 * @param column settles what the number in a size such as "1.000 ml" means
 * @param unit reads the row's own unit
 */
record PackSizeReader(FieldReader asNumber, FieldReader asText, CellReader column, FieldReader unit)
    implements FieldReader {
  private static final Units UNITS = new Units(Locale.ROOT);

  /** Beside a unit such as "6 bottles", the size may be that of one bottle or of all six. */
  private static final Pattern COUNTED = Pattern.compile("([2-9]|\\d{2}) ?(x|\\p{L}{4,}.*)");

  /** The value of a quantity cell that has its own unit, which replaces the row's. */
  record WithUnit(String quantity, String unit) {}

  /** Returns the index of the field with this name and type, or -1. */
  static int indexOf(List<Field> fields, String name, Field.Type type) {
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).type() == type && Header.key(fields.get(i).name()).equals(name)) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public @Nullable Object read(TableRow row, List<Problem> problems) {
    int before = problems.size();
    Object plain = asNumber.read(row, problems);
    if (problems.size() == before) {
      return plain;
    }
    List<Problem> ignored = new ArrayList<>();
    Object text = asText.read(row, ignored);
    PackSize size = text == null ? null : PackSize.parse(text.toString());
    Object ownUnit = unit.read(row, ignored);
    boolean counted = ownUnit != null && COUNTED.matcher(ownUnit.toString()).matches();
    if (text == null || size == null || counted || !isPackSize(size, ownUnit != null)) {
      return null;
    }
    problems.subList(before, problems.size()).clear();
    try {
      String fraction = size.fraction();
      String total =
          size.total(fraction != null ? fraction : column.number(size.number())).toPlainString();
      return size.unit().isEmpty() ? total : new WithUnit(total, size.unit());
    } catch (Misspelling e) {
      String subject = "The pack size " + CellReader.quote(text.toString()) + " has ";
      problems.add(new Problem(e.code(), subject + size.number() + ", " + e.getMessage() + "."));
      return null;
    }
  }

  /** An unknown word does not replace the row's own unit: it may be a remark, as in "500 new". */
  private static boolean isPackSize(PackSize size, boolean rowHasUnit) {
    if (size.unit().isEmpty()) {
      return size.multiplier() > 1 || size.fraction() != null;
    }
    PackUnit known = UNITS.lookUp(size.unit());
    return !rowHasUnit || (known != null && known.kind() != PackUnit.Kind.ASSUMED);
  }
}
