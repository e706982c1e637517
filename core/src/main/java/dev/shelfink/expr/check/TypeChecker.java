package dev.shelfink.expr.check;

import dev.shelfink.Field;
import dev.shelfink.expr.format.MoneyOptions;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.number.NumberReader;
import dev.shelfink.expr.parse.DateSyntax;
import dev.shelfink.expr.parse.ExpressionException;
import dev.shelfink.expr.parse.Messages;
import dev.shelfink.expr.parse.Op;
import dev.shelfink.expr.parse.SyntaxNode;
import dev.shelfink.expr.time.TimeSyntax;
import dev.shelfink.expr.unit.Bases;
import dev.shelfink.expr.unit.Units;
import dev.shelfink.support.Suggestions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Finds the names of an expression in a scope, and gives each part its type. */
final class TypeChecker {
  /** The most decimals that {@code round} and {@code number} take. */
  static final int MAX_DECIMALS = 12;

  private final Scope scope;

  TypeChecker(Scope scope) {
    this.scope = scope;
  }

  /** Checks an expression that must have a type; {@code who} names what needs it. */
  Term check(SyntaxNode syntax, Field.Type type, String who) throws ExpressionException {
    return expect(check(syntax), syntax, type, who);
  }

  Term check(SyntaxNode syntax) throws ExpressionException {
    return switch (syntax.op()) {
      case NUMBER -> number(syntax);
      case TEXT -> Term.literal(Op.TEXT, Field.Type.TEXT, syntax.text());
      case FLAG -> Term.literal(Op.FLAG, Field.Type.FLAG, syntax.text());
      case NAME -> scope.resolve(syntax.text(), syntax.offset());
      case HAS -> Term.of(Op.HAS, Field.Type.FLAG, List.of(check(syntax.arg(0))));
      case IF, DEFAULT -> alternatives(syntax);
      case ADD, SUBTRACT -> sum(syntax);
      case MIN, MAX -> extreme(syntax);
      case MONEY, UNIT_PRICE -> callWithOptions(syntax);
      default -> syntax.op().isComparison() ? comparison(syntax) : call(syntax);
    };
  }

  private static Term number(SyntaxNode syntax) throws ExpressionException {
    try {
      if (syntax.text().length() > NumberReader.MAX_DIGITS) {
        NumberReader.exact(syntax.text());
      }
    } catch (NumberFormatException e) {
      throw new ExpressionException(syntax.offset(), "This is no number: " + e.getMessage() + ".");
    }
    return Term.literal(Op.NUMBER, Field.Type.NUMBER, syntax.text());
  }

  private Term call(SyntaxNode syntax) throws ExpressionException {
    Op op = syntax.op();
    List<Term> args = new ArrayList<>();
    for (SyntaxNode arg : syntax.args()) {
      Field.Type wanted = op.parameter(args.size());
      Term term = check(arg);
      if (op == Op.FORMAT_DATE && args.isEmpty() && term.type() == Field.Type.TIME) {
        term = Term.of(Op.DAY, Field.Type.DATE, List.of(term));
      }
      args.add(wanted == null ? printed(term, arg) : expect(term, arg, wanted, who(op)));
    }
    checkSetting(syntax);
    return Term.of(op, Objects.requireNonNull(op.result()), args);
  }

  private Term callWithOptions(SyntaxNode syntax) throws ExpressionException {
    List<SyntaxNode> args = new ArrayList<>();
    Map<String, String> options = new HashMap<>();
    for (SyntaxNode arg : syntax.args()) {
      if (arg.op() == Op.OPTION) {
        addOption(arg, options);
      } else {
        args.add(arg);
      }
    }
    Term call = call(new SyntaxNode(syntax.op(), "", args, syntax.offset(), syntax.depth()));
    return new Term(call.op(), call.type(), "", call.args(), -1, -1, Map.copyOf(options));
  }

  private static void addOption(SyntaxNode option, Map<String, String> options)
      throws ExpressionException {
    String name = option.text();
    SyntaxNode value = option.arg(0);
    List<String> names = new ArrayList<>(MoneyOptions.NAMES);
    names.addAll(List.of("prefix", "suffix"));
    if (!names.contains(name)) {
      throw new ExpressionException(
          option.offset(),
          ("There is no option " + Messages.quote(name) + ".")
              + Suggestions.didYouMean(name, names)
              + (" The options are " + String.join(", ", names) + "."));
    } else if (value.op() != Op.TEXT && value.op() != Op.NUMBER && value.op() != Op.FLAG) {
      throw new ExpressionException(
          value.offset(), "The value of an option is a 'text', a number, true or false.");
    } else if (options.put(name, value.text()) != null) {
      throw new ExpressionException(option.offset(), "The option " + name + " is given twice.");
    }
    try {
      var unused = MoneyOptions.parse(options);
    } catch (MoneyOptions.BadOption e) {
      throw new ExpressionException(
          value.offset(), name + " must be " + e.getMessage() + "." + e.hint);
    }
  }

  /** Decimals, date styles and bases are checked now, where they can be, and not on each row. */
  private static void checkSetting(SyntaxNode call) throws ExpressionException {
    int count = call.args().size();
    if (count < 2) {
      return;
    }
    SyntaxNode last = call.arg(count - 1);
    try {
      switch (call.op()) {
        case ROUND, FLOOR, CEIL, FORMAT_NUMBER -> {
          String text = last.op() == Op.NUMBER ? last.text() : "";
          if (!text.matches("[0-9]{1,2}") || Integer.parseInt(text) > MAX_DECIMALS) {
            throw new IllegalArgumentException(
                "The count of decimals is written as a whole number, 0 to " + MAX_DECIMALS + ".");
          }
        }
        case FORMAT_DATE -> DateSyntax.check(last.op() == Op.TEXT ? last.text() : "");
        case FORMAT_TIME -> TimeSyntax.check(last.op() == Op.TEXT ? last.text() : "");
        case UNIT_PRICE -> {
          if (count == 4 && last.op() == Op.TEXT) {
            Bases.parse(last.text(), new Units(Locale.ROOT));
          }
        }
        case DIGITAL_LINK -> {
          if (last.op() == Op.TEXT && last.text().contains("/")) {
            throw new IllegalArgumentException(
                "The base comes first: digitalLink('https://example.com', gtin).");
          }
        }
        default -> {}
      }
    } catch (IllegalArgumentException e) {
      throw new ExpressionException(last.offset(), String.valueOf(e.getMessage()));
    }
  }

  /** The two sides of {@code if} or {@code ??}. If just one is text, the other is printed. */
  private Term alternatives(SyntaxNode syntax) throws ExpressionException {
    List<Term> args = new ArrayList<>();
    if (syntax.op() == Op.IF) {
      args.add(check(syntax.arg(0), Field.Type.FLAG, who(Op.IF)));
    }
    SyntaxNode first = syntax.arg(args.size());
    SyntaxNode second = syntax.arg(args.size() + 1);
    Term a = single(first);
    Term b = second.op() == Op.NOTHING ? Term.of(Op.NOTHING, a.type(), List.of()) : single(second);
    boolean dateDefault =
        (a.type() == Field.Type.DATE && DateSyntax.parse(b.text()) != null)
            || (a.type() == Field.Type.TIME && TimeSyntax.parse(b.text()) != Decimals.MISSING);
    if (!dateDefault && (a.type() == Field.Type.TEXT || b.type() == Field.Type.TEXT)) {
      a = printed(a, first);
      b = printed(b, second);
    }
    Field.Type type = common(a.type(), b.type());
    args.add(expect(a, first, type, who(syntax.op())));
    args.add(expect(b, second, type, "The other side of " + who(syntax.op())));
    return Term.of(syntax.op(), type, args);
  }

  /** The first type, but a date beside a time counts as a time. */
  private static Field.Type common(Field.Type first, Field.Type second) {
    return first == Field.Type.DATE && second == Field.Type.TIME ? second : first;
  }

  private Term comparison(SyntaxNode syntax) throws ExpressionException {
    Op op = syntax.op();
    Term a = single(syntax.arg(0));
    Term b = single(syntax.arg(1));
    Field.Type type = a.op() == Op.TEXT ? b.type() : common(a.type(), b.type());
    String who = "A comparison with " + Messages.a(type);
    a = expect(a, syntax.arg(0), type, who);
    b = expect(b, syntax.arg(1), type, who);
    // As text, "9.99" is more than "10.00": the order of texts would only hide a wrong type.
    if (op != Op.EQUAL
        && op != Op.UNEQUAL
        && type != Field.Type.NUMBER
        && type != Field.Type.DATE
        && type != Field.Type.TIME) {
      throw mismatch(a, syntax.arg(0), who(op) + " needs numbers or dates", "");
    }
    return Term.of(op, Field.Type.FLAG, List.of(a, b));
  }

  private Term sum(SyntaxNode syntax) throws ExpressionException {
    Op op = syntax.op();
    Term a = single(syntax.arg(0));
    Term b = single(syntax.arg(1));
    if (op == Op.ADD && a.type() == Field.Type.TEXT && b.type() == Field.Type.TEXT) {
      return Term.of(Op.CONCAT, Field.Type.TEXT, List.of(a, b));
    }
    if (op == Op.SUBTRACT && a.type() == Field.Type.DATE && b.type() != Field.Type.NUMBER) {
      return Term.of(
          op, Field.Type.NUMBER, List.of(a, expect(b, syntax.arg(1), Field.Type.DATE, who(op))));
    }
    if (op == Op.ADD && b.type() == Field.Type.DATE) {
      return Term.of(
          op, Field.Type.DATE, List.of(b, expect(a, syntax.arg(0), Field.Type.NUMBER, who(op))));
    }
    if (a.type() != Field.Type.DATE) {
      a = expect(a, syntax.arg(0), Field.Type.NUMBER, who(op));
    }
    return Term.of(op, a.type(), List.of(a, expect(b, syntax.arg(1), Field.Type.NUMBER, who(op))));
  }

  private Term extreme(SyntaxNode syntax) throws ExpressionException {
    List<Term> args = new ArrayList<>();
    for (SyntaxNode arg : syntax.args()) {
      args.add(check(arg));
    }
    Field.Type type = args.stream().map(Term::type).reduce(TypeChecker::common).orElseThrow();
    if (type != Field.Type.DATE && type != Field.Type.TIME) {
      type = Field.Type.NUMBER;
    }
    for (int i = 0; i < args.size(); i++) {
      args.set(i, expect(args.get(i), syntax.arg(i), type, who(syntax.op())));
    }
    return Term.of(syntax.op(), type, args);
  }

  private Term single(SyntaxNode syntax) throws ExpressionException {
    Term term = check(syntax);
    if (term.type() == Field.Type.LIST) {
      throw mismatch(term, syntax, "One value is needed", " Use count(), has() or a repeat.");
    }
    return term;
  }

  private static Term printed(Term term, SyntaxNode syntax) throws ExpressionException {
    String need = "Only text, numbers and dates can be shown";
    return switch (term.type()) {
      case TEXT -> term;
      case NUMBER, DATE, TIME -> Term.of(Op.PRINT, Field.Type.TEXT, List.of(term));
      case FLAG -> throw mismatch(term, syntax, need, " Write if ... then 'yes' else 'no'.");
      case LIST -> throw mismatch(term, syntax, need, " Use count() or a repeat.");
    };
  }

  private static Term expect(Term term, SyntaxNode syntax, Field.Type type, String who)
      throws ExpressionException {
    if (term.type() == type) {
      return term;
    }
    String hint = "";
    if (type == Field.Type.DATE && term.op() == Op.TEXT) {
      LocalDate date = DateSyntax.parse(term.text());
      if (date != null) {
        return Term.literal(Op.DATE, Field.Type.DATE, Long.toString(date.toEpochDay()));
      }
      hint = " A date is written as '2026-12-31'.";
    } else if (type == Field.Type.TIME && term.type() == Field.Type.DATE) {
      return Term.of(Op.WHOLE_DAY, type, List.of(term));
    } else if (type == Field.Type.TIME && term.op() == Op.TEXT) {
      if (TimeSyntax.parse(term.text()) != Decimals.MISSING) {
        return Term.literal(Op.TIME, type, term.text());
      }
      hint = " A time is written as '2026-12-31T17:00'.";
    } else if (term.type() == Field.Type.TIME
        && (type == Field.Type.DATE || type == Field.Type.NUMBER)) {
      hint = " day() or lastDay() makes a date of it.";
    } else if (type == Field.Type.FLAG && term.op() == Op.NAME) {
      hint = " Write has(" + term.text() + ") to ask whether it has a value, or compare it.";
    } else if (term.op() == Op.MONEY) {
      hint = " Leave out money().";
    } else if (term.op() == Op.NAME && term.type() == Field.Type.TEXT) {
      hint = " Declare the field as " + type.name().toLowerCase(Locale.ROOT) + ".";
    } else if (term.op() == Op.TEXT && type == Field.Type.NUMBER) {
      hint = " A number has no quotes; number() or money() makes text of one.";
    }
    throw mismatch(term, syntax, who + " needs " + Messages.a(type), hint);
  }

  private static ExpressionException mismatch(
      Term term, SyntaxNode syntax, String need, String hint) {
    String what = term.text().isEmpty() ? "this" : Messages.quote(term.text());
    return new ExpressionException(
        syntax.offset(), need + ", but " + what + " is " + Messages.a(term.type()) + "." + hint);
  }

  private static String who(Op op) {
    return op.isFunction() ? op.usage : '"' + op.usage + '"';
  }
}
