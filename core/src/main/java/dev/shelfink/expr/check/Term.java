package dev.shelfink.expr.check;

import dev.shelfink.Field;
import dev.shelfink.expr.parse.Op;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A checked expression.
 *
 * @param text a literal's value or a name; else empty
 * @param slot for a field, its index among the layout's fields or its list's members
 * @param list for a member, its list's slot; else -1
 * @param attributes for a word, its text by language tag; for money, its options by name
 */
public record Term(
    Op op,
    Field.Type type,
    String text,
    List<Term> args,
    int slot,
    int list,
    Map<String, String> attributes) {
  static Term of(Op op, Field.Type type, List<Term> args) {
    return new Term(op, type, "", List.copyOf(args), -1, -1, Map.of());
  }

  static Term literal(Op op, Field.Type type, String text) {
    return new Term(op, type, text, List.of(), -1, -1, Map.of());
  }

  Term withArgs(List<Term> others) {
    return new Term(op, type, text, List.copyOf(others), slot, list, attributes);
  }

  /** This term and all terms inside it that have the given operation. */
  public List<Term> find(Op wanted) {
    List<Term> found = new ArrayList<>(op == wanted ? List.of(this) : List.of());
    args.forEach(arg -> found.addAll(arg.find(wanted)));
    return found;
  }

  /** The fields whose values can become part of this term's, so not those that an if only tests. */
  public List<Term> fields() {
    Map<String, Term> found = new LinkedHashMap<>();
    addFields(found);
    return List.copyOf(found.values());
  }

  private void addFields(Map<String, Term> found) {
    if (op == Op.NAME) {
      found.put(text, this);
    }
    for (int i = op == Op.IF ? 1 : 0; i < args.size(); i++) {
      args.get(i).addFields(found);
    }
  }

  /** The name of the one field that its value comes from; null if there are more, or none. */
  public @Nullable String onlyField() {
    List<Term> fields = fields();
    return fields.size() == 1 ? fields.get(0).text : null;
  }

  public Term arg(int index) {
    return args.get(index);
  }

  /** Whether it depends on no field, and neither on the moment nor on its zone. */
  public boolean isConstant() {
    for (Term arg : args) {
      if (!arg.isConstant()) {
        return false;
      }
    }
    return op != Op.NAME && op != Op.TIME && !op.readsMoment();
  }
}
