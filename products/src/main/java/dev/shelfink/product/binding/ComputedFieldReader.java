package dev.shelfink.product.binding;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.product.column.CellReader;
import dev.shelfink.product.column.Conventions;
import dev.shelfink.product.column.FieldReader;
import dev.shelfink.product.mapping.Formula;
import dev.shelfink.product.mapping.FormulaEvaluator;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.TableRow;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a field the result of a mapping's formula. A number or a time is passed on as it is. Any
 * other result is read like a cell, since it may be text that a shop wrote, such as "1,29 €".
 */
final class ComputedFieldReader implements FieldReader {
  private final Field field;
  private final Formula formula;
  private final FormulaEvaluator evaluator;
  private final Header header;
  private final CellReader cells;

  /** Whether the formula gives the very form that the field takes. */
  private final boolean isFinal;

  /** The columns that the mapping reads. */
  private final int[] sourceIndices;

  ComputedFieldReader(
      Field field,
      Formula formula,
      FormulaEvaluator evaluator,
      int[] sourceIndices,
      Conventions conventions,
      @Nullable Currency currency) {
    this.field = field;
    this.formula = formula;
    this.evaluator = evaluator;
    this.sourceIndices = sourceIndices;
    this.isFinal =
        field.type() == formula.type()
            && (field.type() == Field.Type.NUMBER || field.type() == Field.Type.TIME);
    this.header = new Header(List.of(field.name() + " (computed)"));
    this.cells = new CellReader(field, header, 0, conventions, currency);
  }

  /** Returns the reader that is applied to the formula's result. */
  CellReader cells() {
    return cells;
  }

  @Override
  public @Nullable Object read(TableRow row, List<Problem> problems) {
    String result =
        field.type() == Field.Type.TIME
            ? evaluator.evaluate(formula, row, problems)
            : evaluator.evaluateWithoutTime(formula, field.name(), row, problems);
    if (result == null || isFinal) {
      return result;
    }
    return cells.read(TableRow.of(header, result), problems);
  }

  @Override
  public @Nullable Problem warning(TableRow row) {
    boolean inDoubt =
        CellReader.isCode(field) || (field.type() == Field.Type.TEXT && mayHoldHtml(row));
    String result = inDoubt ? evaluator.evaluate(formula, row, new ArrayList<>()) : null;
    return result == null ? null : cells.warning(TableRow.of(header, result));
  }

  /** Spares nearly all rows a second evaluation. */
  private boolean mayHoldHtml(TableRow row) {
    for (int index : sourceIndices) {
      if (row.mayHoldHtml(index)) {
        return true;
      }
    }
    return false;
  }
}
