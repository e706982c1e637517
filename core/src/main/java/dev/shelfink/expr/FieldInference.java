package dev.shelfink.expr;

import dev.shelfink.Field;
import dev.shelfink.Field.Type;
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
 * every template and expression, then parse them in a scope of its {@link #fields}. It passes over
 * mistakes, which that parse reports.
 */
public final class FieldInference {
  /** Where uses disagree, the type that comes first wins, and the parse reports the other use. */
  private static final List<Type> STRONGEST_FIRST =
      List.of(Type.DATE, Type.NUMBER, Type.TEXT, Type.FLAG);

  /** An expression with its wanted type, or a template with none. */
  private record Use(Syntax syntax, @Nullable Type type, Guard guard) {}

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
  public void expression(String source, Type type) {
    note(source, type);
  }

  /**
   * Notes an element's {@code when}, and returns the same inference as seen from inside that
   * element. What is shown only there is optional, as {@code was} under {@code was > price}.
   */
  public FieldInference when(String condition) {
    Syntax syntax = note(condition, Type.FLAG);
    return syntax == null ? this : new FieldInference(uses, guard.and(syntax, true));
  }

  private @Nullable Syntax note(String source, Type type) {
    try {
      Syntax syntax = Parser.expression(source);
      uses.add(new Use(syntax, type, guard));
      return syntax;
    } catch (ExpressionException expected) {
      return null;
    }
  }

  /**
   * The fields, in the order of their first use. Names with a full stop, as words have, are not.
   */
  public List<Field> fields() {
    Types types = new Types();
    // Comparisons make numbers last, as "from < until" is of dates if either is one elsewhere.
    types.settle(uses);
    types.guessing = true;
    types.settle(uses);
    Set<String> names = new LinkedHashSet<>();
    Set<String> required = new HashSet<>();
    for (Use use : uses) {
      Guard.names(use.syntax, names);
      if (use.type != Type.FLAG) {
        use.guard.require(use.syntax, required);
      }
    }
    List<Field> fields = new ArrayList<>();
    for (String name : names) {
      if (name.indexOf('.') < 0) {
        Type type = types.known.getOrDefault(name, Type.TEXT);
        fields.add(new Field(name, type, !required.contains(name), List.of()));
      }
    }
    return List.copyOf(fields);
  }

  /** Spreads types from functions and literals to names, until nothing changes. */
  private static final class Types {
    final Map<String, Type> known = new LinkedHashMap<>();
    boolean guessing;
    private boolean changed;

    void settle(List<Use> uses) {
      do {
        changed = false;
        for (Use use : uses) {
          visit(use.syntax, use.type);
        }
      } while (changed);
    }

    private void visit(Syntax syntax, @Nullable Type wanted) {
      Op op = syntax.op();
      if (op == Op.NAME && wanted != null && wanted != Type.LIST) {
        String name = Strings.composed(syntax.text());
        Type type = stronger(known.get(name), wanted);
        changed |= type != null && type != known.put(name, type);
      }
      Type own = typeOf(syntax);
      for (int i = 0; i < syntax.args().size(); i++) {
        visit(syntax.arg(i), argument(syntax, own, i, wanted));
      }
    }

    private @Nullable Type argument(Syntax call, @Nullable Type own, int index, @Nullable Type wanted) {
      Op op = call.op();
      if (op.isComparison()) {
        boolean ordered = op != Op.EQUAL && op != Op.UNEQUAL;
        Syntax other = call.arg(1 - index);
        Type type = typeOf(other);
        if (ordered && other.op() == Op.TEXT && Dates.parse(other.text()) != null) {
          return Type.DATE;
        }
        return ordered && type != Type.DATE && type != Type.NUMBER ? guess() : type;
      }
      return switch (op) {
        case IF, DEFAULT -> {
          // Beside a text, a number or a date would only be printed.
          Type type = wanted == null ? own : wanted;
          yield op == Op.IF && index == 0 ? Type.FLAG : type == Type.TEXT ? wanted : type;
        }
        case MIN, MAX -> wanted == Type.DATE || own == Type.DATE ? Type.DATE : guess();
        case ADD, SUBTRACT -> operand(call, index, wanted);
        default -> op.parameter(index);
      };
    }

    private @Nullable Type operand(Syntax sum, int index, @Nullable Type wanted) {
      Type other = typeOf(sum.arg(1 - index));
      if (sum.op() == Op.ADD && (wanted == Type.TEXT || typeOf(sum) == Type.TEXT)) {
        return Type.TEXT;
      }
      if (other == Type.DATE) {
        boolean dayCount = sum.op() == Op.SUBTRACT && (index == 0 || wanted == Type.NUMBER);
        return dayCount ? Type.DATE : guess();
      }
      return wanted == Type.DATE && index == 0 ? Type.DATE : guess();
    }

    private @Nullable Type guess() {
      return guessing ? Type.NUMBER : null;
    }

    private @Nullable Type typeOf(Syntax syntax) {
      Op op = syntax.op();
      return switch (op) {
        case NAME ->
            syntax.text().startsWith(Scope.WORDS)
                ? Type.TEXT
                : known.get(Strings.composed(syntax.text()));
        case IF, DEFAULT, MIN, MAX, ADD -> {
          Type type = null;
          for (int i = op == Op.IF ? 1 : 0; i < syntax.args().size(); i++) {
            Type next = typeOf(syntax.arg(i));
            type = type == Type.TEXT || next == Type.TEXT ? Type.TEXT : stronger(type, next);
          }
          yield type;
        }
        case SUBTRACT -> typeOf(syntax.arg(1)) == Type.DATE ? Type.NUMBER : typeOf(syntax.arg(0));
        default -> op.result();
      };
    }

    private static @Nullable Type stronger(@Nullable Type a, @Nullable Type b) {
      if (a == null || b == null) {
        return a == null ? b : a;
      }
      return STRONGEST_FIRST.indexOf(a) <= STRONGEST_FIRST.indexOf(b) ? a : b;
    }
  }
}
