package dev.shelfink.product.binding;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.expr.unit.PackSize;
import dev.shelfink.expr.unit.PackUnit;
import dev.shelfink.expr.unit.Units;
import dev.shelfink.product.column.CellReader;
import dev.shelfink.product.column.FieldReader;
import dev.shelfink.product.spelling.Misspelling;
import dev.shelfink.product.table.FileMessages;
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

  /** Compiled only if a quantity is no plain number. */
  private static final class Approximate {
    static final String WORDS =
        "(?:c|ca|cca|circa|cirka|zirka|etwa|ungefähr|about|around|approx|approximately|appr|aprox"
            + "|env|environ|ong|ongeveer|ok|około|kb|noin|yaklaşık|ок|около|прибл|avg|min|mind|mindestens)";

    /** What says, before or after a size, that pieces differ. */
    static final Pattern SIGN =
        Pattern.compile(
            ("(?iu)^(?:\\+/?[-−]|[±~≈∼～≥>約约약]|" + WORDS + "\\.?) ?(?=\\d)")
                + ("|(?<=\\p{L})(?: \\(?" + WORDS + "\\.?\\)?| ?(?:\\+/?-|[±+~]))$"));
  }

  /**
   * The value of a quantity cell that has its own unit, which replaces the row's.
   *
   * @param quantity null if the size is approximate
   */
  record WithUnit(@Nullable String quantity, String unit) {}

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
    if (text == null) {
      return null;
    } else if (size == null
        || counted
        || !isPackSize(size, ownUnit != null)
        || isApproximate(text)) {
      return noExactSize(text.toString(), ownUnit, problems.subList(before, problems.size()));
    }
    problems.subList(before, problems.size()).clear();
    try {
      String fraction = size.fraction();
      String total =
          size.total(fraction != null ? fraction : column.number(size.number())).toPlainString();
      return size.unit().isEmpty() ? total : new WithUnit(total, size.unit());
    } catch (Misspelling e) {
      String subject = "The pack size " + FileMessages.quote(text.toString()) + " has ";
      problems.add(new Problem(e.code(), subject + size.number() + ", " + e.getMessage() + "."));
      return null;
    }
  }

  /**
   * An approximate size gives no unit price. It takes the place of the unit, so that a layout which
   * shows "per {unit}" does not fall back on the kilogram.
   *
   * @param problems those of the cell as a plain number
   */
  private static @Nullable WithUnit noExactSize(
      String text, @Nullable Object ownUnit, List<Problem> problems) {
    PackSize size =
        isApproximate(text) ? PackSize.parse(Approximate.SIGN.matcher(text).replaceAll("")) : null;
    if (size != null) {
      problems.clear();
      String shown = text.replaceFirst("\\+/?[-−]", "±");
      return new WithUnit(
          null, size.unit().isEmpty() && ownUnit != null ? shown + " " + ownUnit : shown);
    }
    if (problems.get(0).code().equals("bad-value") && text.chars().anyMatch(Character::isLetter)) {
      problems.set(
          0,
          new Problem(
              "bad-value",
              "The quantity "
                  + FileMessages.quote(text)
                  + " is neither a number nor a pack size that has one meaning, such as 500 g or"
                  + " 6 x 33 cl."));
    }
    return null;
  }

  private static boolean isApproximate(Object text) {
    return Approximate.SIGN.matcher(text.toString()).find();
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
