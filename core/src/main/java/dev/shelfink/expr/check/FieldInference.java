package dev.shelfink.expr.check;

import dev.shelfink.Field;
import dev.shelfink.expr.parse.DateSyntax;
import dev.shelfink.expr.parse.ExpressionException;
import dev.shelfink.expr.parse.Op;
import dev.shelfink.expr.parse.Parser;
import dev.shelfink.expr.parse.SyntaxNode;
import dev.shelfink.expr.parse.Unicode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out the fields of a layout that declares none, from how its expressions use them. Give it
 * every template and expression, then parse them in a scope of its {@link #fields}. It ignores
 * mistakes, which that parse reports.
 */
public final class FieldInference {
  /** Where uses disagree, the type that comes first wins, and the parse reports the other use. */
  private static final List<Field.Type> STRONGEST_FIRST =
      List.of(
          Field.Type.TIME, Field.Type.DATE, Field.Type.NUMBER, Field.Type.TEXT, Field.Type.FLAG);

  /** An expression with its wanted type, or a template with none. */
  private record Use(SyntaxNode syntax, Field.@Nullable Type type, Guard guard) {}

  private final List<Use> uses;
  private final Guard guard;

  public FieldInference() {
    this(new ArrayList<>(), Guard.NONE);
  }

  private FieldInference(List<Use> uses, Guard guard) {
    this.uses = uses;
    this.guard = guard;
  }

  /** Notes text with expressions in braces. */
  public void template(String source) {
    try {
      uses.add(new Use(Parser.template(source), null, guard));
    } catch (ExpressionException expected) {
      // The parse that follows reports it, with its place.
    }
  }

  /** Notes a bare expression: a price's value is a number, a condition a flag. */
  public void expression(String source, Field.Type type) {
    note(source, type);
  }

  /**
   * Notes an element's {@code when}, and returns the same inference as seen from inside that
   * element. What is shown only there is optional, as {@code was} under {@code was > price}.
   */
  public FieldInference when(String condition) {
    SyntaxNode syntax = note(condition, Field.Type.FLAG);
    return syntax == null ? this : new FieldInference(uses, guard.and(syntax, true));
  }

  private @Nullable SyntaxNode note(String source, Field.Type type) {
    try {
      SyntaxNode syntax = Parser.expression(source);
      uses.add(new Use(syntax, type, guard));
      return syntax;
    } catch (ExpressionException expected) {
      return null;
    }
  }

  /**
   * The fields, in the order of their first use. A name with a full stop, such as words.was, is no
   * field.
   */
  public List<Field> fields() {
    Types types = new Types();
    // Comparisons make numbers last, as "from < until" is of dates if either is one elsewhere.
    types.inferTypes(uses);
    types.guessing = true;
    types.inferTypes(uses);
    Set<String> names = new LinkedHashSet<>();
    Set<String> required = new HashSet<>();
    for (Use use : uses) {
      Guard.names(use.syntax, names);
      if (use.type != Field.Type.FLAG) {
        use.guard.require(use.syntax, required);
      }
    }
    List<Field> fields = new ArrayList<>();
    for (String name : names) {
      if (name.indexOf('.') < 0) {
        Field.Type type = types.known.getOrDefault(name, Field.Type.TEXT);
        fields.add(new Field(name, type, !required.contains(name), List.of()));
      }
    }
    return List.copyOf(fields);
  }

  /** Spreads types from functions and literals to names, until nothing changes. */
  private static final class Types {
    final Map<String, Field.Type> known = new LinkedHashMap<>();
    boolean guessing;
    private boolean changed;

    void inferTypes(List<Use> uses) {
      do {
        changed = false;
        for (Use use : uses) {
          visit(use.syntax, use.type);
        }
      } while (changed);
    }

    private void visit(SyntaxNode syntax, Field.@Nullable Type wanted) {
      Op op = syntax.op();
      if (op == Op.NAME && wanted != null && wanted != Field.Type.LIST) {
        String name = Unicode.composed(syntax.text());
        Field.Type type = stronger(known.get(name), wanted);
        changed |= type != null && type != known.put(name, type);
      }
      Field.Type own = typeOf(syntax);
      for (int i = 0; i < syntax.args().size(); i++) {
        visit(syntax.arg(i), argument(syntax, own, i, wanted));
      }
    }

    private Field.@Nullable Type argument(
        SyntaxNode call, Field.@Nullable Type own, int index, Field.@Nullable Type wanted) {
      Op op = call.op();
      if (op.isComparison()) {
        boolean ordered = op != Op.EQUAL && op != Op.UNEQUAL;
        SyntaxNode other = call.arg(1 - index);
        Field.Type type = typeOf(other);
        if (ordered && other.op() == Op.TEXT && DateSyntax.parse(other.text()) != null) {
          return Field.Type.DATE;
        }
        boolean hasOrder =
            type == Field.Type.TIME || type == Field.Type.DATE || type == Field.Type.NUMBER;
        return ordered && !hasOrder ? guess() : type;
      }
      return switch (op) {
        case IF, DEFAULT -> {
          // Beside a text, a number or a date would only be printed.
          Field.Type type = wanted == null ? own : wanted;
          yield op == Op.IF && index == 0
              ? Field.Type.FLAG
              : type == Field.Type.TEXT ? wanted : type;
        }
        case MIN, MAX -> {
          Field.Type type = stronger(wanted, own);
          yield type == Field.Type.TIME || type == Field.Type.DATE ? type : guess();
        }
        case ADD, SUBTRACT -> operand(call, index, wanted);
        default -> op.parameter(index);
      };
    }

    private Field.@Nullable Type operand(SyntaxNode sum, int index, Field.@Nullable Type wanted) {
      Field.Type other = typeOf(sum.arg(1 - index));
      if (sum.op() == Op.ADD && (wanted == Field.Type.TEXT || typeOf(sum) == Field.Type.TEXT)) {
        return Field.Type.TEXT;
      }
      if (other == Field.Type.DATE) {
        boolean dayCount = sum.op() == Op.SUBTRACT && (index == 0 || wanted == Field.Type.NUMBER);
        return dayCount ? Field.Type.DATE : guess();
      }
      return wanted == Field.Type.DATE && index == 0 ? Field.Type.DATE : guess();
    }

    private Field.@Nullable Type guess() {
      return guessing ? Field.Type.NUMBER : null;
    }

    private Field.@Nullable Type typeOf(SyntaxNode syntax) {
      Op op = syntax.op();
      return switch (op) {
        case NAME ->
            syntax.text().startsWith(Scope.WORDS)
                ? Field.Type.TEXT
                : known.get(Unicode.composed(syntax.text()));
        case IF, DEFAULT, MIN, MAX, ADD -> {
          Field.Type type = null;
          for (int i = op == Op.IF ? 1 : 0; i < syntax.args().size(); i++) {
            Field.Type next = typeOf(syntax.arg(i));
            type =
                type == Field.Type.TEXT || next == Field.Type.TEXT
                    ? Field.Type.TEXT
                    : stronger(type, next);
          }
          yield type;
        }
        case SUBTRACT ->
            typeOf(syntax.arg(1)) == Field.Type.DATE ? Field.Type.NUMBER : typeOf(syntax.arg(0));
        default -> op.result();
      };
    }

    private static Field.@Nullable Type stronger(Field.@Nullable Type a, Field.@Nullable Type b) {
      if (a == null || b == null) {
        return a == null ? b : a;
      }
      return STRONGEST_FIRST.indexOf(a) <= STRONGEST_FIRST.indexOf(b) ? a : b;
    }
  }
}
