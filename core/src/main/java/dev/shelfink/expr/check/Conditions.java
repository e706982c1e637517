package dev.shelfink.expr.check;

import dev.shelfink.Field;
import dev.shelfink.expr.parse.Op;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds conditions from others. A comparison with a missing value is false; these tell that case
 * from a comparison that was made and failed.
 */
public final class Conditions {
  public static final Term ALWAYS = Term.literal(Op.FLAG, Field.Type.FLAG, "true");

  /** The moment, which is missing unless the caller gives one. */
  public static final Term MOMENT = Term.of(Op.NOW, Field.Type.TIME, List.of());

  private Conditions() {}

  public static Term not(Term condition) {
    return Term.of(Op.NOT, Field.Type.FLAG, List.of(condition));
  }

  public static Term and(Term a, Term b) {
    return a.equals(ALWAYS) ? b : Term.of(Op.AND, Field.Type.FLAG, List.of(a, b));
  }

  /** The condition that a value is missing. */
  public static Term lacks(Term value) {
    return not(has(value));
  }

  public static Term has(Term value) {
    return Term.of(Op.HAS, Field.Type.FLAG, List.of(value));
  }

  /** A comparison that fails only where a value is missing, and so counts in {@link #couldHold}. */
  public static Term equalsItself(Term value) {
    return Term.of(Op.EQUAL, Field.Type.FLAG, List.of(value, value));
  }

  /** Holds where a condition does, and also where only a missing value keeps it from holding. */
  public static Term couldHold(Term condition) {
    return assuming(condition, true);
  }

  /** The condition in which each comparison with a missing value has the given outcome. */
  private static Term assuming(Term condition, boolean outcome) {
    Op op = condition.op();
    if (op == Op.NOT) {
      return not(assuming(condition.arg(0), !outcome));
    } else if (op == Op.AND || op == Op.OR) {
      return condition.withArgs(
          List.of(assuming(condition.arg(0), outcome), assuming(condition.arg(1), outcome)));
    } else if (op.isComparison() && outcome) {
      return or(condition, or(lacks(condition.arg(0)), lacks(condition.arg(1))));
    } else if (op.readsMoment() && outcome) {
      return or(condition, or(lacks(condition.arg(0)), lacks(MOMENT)));
    }
    return condition;
  }

  private static Term or(Term a, Term b) {
    return Term.of(Op.OR, Field.Type.FLAG, List.of(a, b));
  }

  private static boolean readsMoment(Term term) {
    return term.op().readsMoment() || term.args().stream().anyMatch(Conditions::readsMoment);
  }

  /** The fields that a condition compares, and the {@link #MOMENT} if it compares that. */
  public static List<Term> comparedFields(Term condition) {
    if (condition.op().isComparison()
        || (condition.op().readsMoment() && !condition.args().isEmpty())) {
      List<Term> compared = new ArrayList<>(condition.find(Op.NAME));
      if (readsMoment(condition)) {
        compared.add(MOMENT);
      }
      return compared;
    }
    List<Term> fields = new ArrayList<>();
    condition.args().forEach(arg -> fields.addAll(comparedFields(arg)));
    return fields;
  }
}
