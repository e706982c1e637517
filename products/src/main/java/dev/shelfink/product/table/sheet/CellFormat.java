package dev.shelfink.product.table.sheet;

import dev.shelfink.product.table.Cell;
import java.math.BigDecimal;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an Excel number format says about the meaning of a cell's number (ECMA-376 part 1, 18.8.31).
 * A format has up to three sections for numbers, which apply by sign or by conditions of their own,
 * as in {@code [<100]0"p";"£"0"."00}.
 */
public final class CellFormat {
  /** The format of a cell that has none. */
  public static final CellFormat GENERAL = of("General");

  /** Excel allows no longer format. */
  private static final int MAX_LENGTH = 255;

  private final List<FormatSection> sections;

  private CellFormat(List<FormatSection> sections) {
    this.sections = sections;
  }

  /** Parses a format code. */
  public static CellFormat of(String code) {
    // Semicolons count unless they are quoted, in brackets, or the operand of \, _ or *.
    Matcher section =
        Pattern.compile("\\G((?:\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|[^;])*+)(;|$)")
            .matcher(code.substring(0, Math.min(code.length(), MAX_LENGTH)));
    List<FormatSection> sections = new ArrayList<>();
    boolean more = true;
    while (more && sections.size() < 3 && section.find()) {
      more = !section.group(2).isEmpty();
      // A last section with @ is for texts.
      if (more || sections.isEmpty() || !section.group(1).contains("@")) {
        sections.add(new FormatSection(code.isEmpty() ? "General" : section.group(1)));
      }
    }
    return new CellFormat(sections);
  }

  /** Returns a format that files refer to by its number alone (ECMA-376 part 1, 18.8.30). */
  public static CellFormat builtIn(int id) {
    boolean date =
        (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58);
    if (date) {
      boolean time = (id >= 18 && id <= 22) || id == 32 || id == 33;
      return of(time ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd");
    }
    return id == 9 || id == 10 ? of("0%") : GENERAL;
  }

  /** Returns the cell for a stored number. A format never rounds it. */
  public Cell cell(String stored, boolean from1904) {
    BigDecimal value = SheetNumbers.parse(stored);
    return value == null ? SheetNumbers.DAMAGED : section(value).cell(value, from1904);
  }

  /** Returns the cell for a date that is stored as ISO 8601 text. */
  public Object date(String stored) {
    try {
      return Cell.Day.ofIso(stored, sections.stream().anyMatch(FormatSection::showsTime));
    } catch (DateTimeParseException otherForm) {
      return stored;
    }
  }

  private FormatSection section(BigDecimal value) {
    int last = sections.size() - 1;
    for (int i = 0; i < last; i++) {
      boolean bySign =
          i == 0 ? value.signum() > 0 || (value.signum() == 0 && last == 1) : value.signum() < 0;
      if (sections.get(i).appliesTo(value, bySign)) {
        return sections.get(i);
      }
    }
    return sections.get(last);
  }
}
