package dev.shelfink.layout.json;

import dev.shelfink.Field;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.check.Term;
import dev.shelfink.expr.parse.Op;
import dev.shelfink.layout.source.CheckReader;
import dev.shelfink.layout.source.ExpressionReader;
import dev.shelfink.layout.source.KeyReader;
import dev.shelfink.layout.source.Value;
import dev.shelfink.layout.source.Vocabulary;
import dev.shelfink.scene.Check;
import dev.shelfink.scene.Chooser;
import dev.shelfink.scene.Design;
import dev.shelfink.scene.Parameters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a layout that has {@code choose}. */
final class ChooserReader {
  private static final int MAX_RULES = 1000;

  /** A rule whose layout has been read, and whose condition waits for the fields of all. */
  private record PendingRule(KeyReader keys, JsonReader.UsedLayout layout) {}

  private final IncludedFiles documents;
  private final Declarations declared;
  private final Diagnostics mistakes;
  private final List<PendingRule> pending = new ArrayList<>();

  private ChooserReader(IncludedFiles documents, Diagnostics mistakes) {
    this.documents = documents;
    this.declared = new Declarations(documents);
    this.mistakes = mistakes;
  }

  /** Throws a {@code LayoutException} with the mistakes of the file and of those that it uses. */
  static Chooser read(KeyReader layout, IncludedFiles documents, JsonReader.Uses uses) {
    return new ChooserReader(documents, layout.mistakes()).read(layout, uses);
  }

  private Chooser read(KeyReader layout, JsonReader.Uses uses) {
    Value choose = Objects.requireNonNull(layout.get("choose"));
    refuseDrawing(layout);
    if (!readLayouts(layout, choose, uses)) {
      // Without the fields of a layout, each use of them would be reported too.
      mistakes.throwIfErrors();
    }
    List<Design> layouts = pending.stream().map(rule -> rule.layout.design()).toList();
    Scope own = declared.scope();
    Scope union = FieldUnion.of(own, layouts, choose.keyPlace(), mistakes);
    // The expressions are read twice, as the fields that they need are known only afterwards.
    Scope wide = scopeOf(union.fields(), union);
    List<Term> terms = new ArrayList<>();
    Set<String> needed = new HashSet<>();
    rules(wide).stream()
        .flatMap(rule -> Stream.ofNullable(rule.when()))
        .forEach(when -> terms.add(when.term));
    for (Check check : CheckReader.of(documents.all(), wide)) {
      terms.addAll(List.of(check.when().term, check.words().term));
      Stream.ofNullable(check.item()).forEach(item -> needed.add(item.list()));
    }
    mistakes.throwIfErrors();
    for (Term term : terms) {
      for (Term name : term.find(Op.NAME)) {
        needed.add(wide.slots[name.list() < 0 ? name.slot() : name.list()].name());
      }
    }
    Scope narrow = scopeOf(neededFields(union, own, needed), union);
    return new Chooser(
        Origin.of(choose.keyPlace(), "choose"),
        union,
        narrow,
        declared.locale() != null ? declared.locale() : sharedLocale(layouts),
        declared.currency(),
        CheckReader.of(documents.all(), narrow),
        rules(narrow));
  }

  private void refuseDrawing(KeyReader layout) {
    for (KeyReader document : documents.all()) {
      boolean own = document.place().equals(layout.place());
      document
          .values()
          .forEach(
              (key, value) -> {
                boolean lost =
                    own
                        ? Vocabulary.LAYOUT.contains(key) && !Vocabulary.CHOOSER.contains(key)
                        : key.equals("elements") && !value.items().isEmpty();
                if (lost) {
                  mistakes.error(
                      value.keyPlace(),
                      "unknown-key",
                      (layout.place().file() + " has \"choose\" and draws nothing itself. Move ")
                          + (Value.quoted(key) + " to the layouts that it uses."));
                }
              });
    }
  }

  /** Returns whether every rule has a layout. */
  private boolean readLayouts(KeyReader layout, Value choose, JsonReader.Uses uses) {
    List<Value> rules = layout.list("choose");
    if (rules.size() > MAX_RULES) {
      throw mistakes.fatal(choose.keyPlace(), "limit", "rules are limited to " + MAX_RULES + ".");
    } else if (rules.isEmpty() && choose.is(Value.Kind.ARRAY)) {
      layout.wrong("choose", choose, "a list of rules, such as [{\"use\": \"stock:price\"}]");
    }
    boolean reachable = true;
    for (Value value : rules) {
      KeyReader keys = KeyReader.of("a rule", value, mistakes).only(Vocabulary.RULE);
      if (!value.is(Value.Kind.OBJECT)) {
        continue;
      } else if (!reachable) {
        mistakes.error(
            value.place(),
            "bad-value",
            "this rule is never reached, as the one before it has no \"when\". Put that one last.");
      }
      // A rule with an unknown key may have a misspelt condition.
      reachable = keys.has("when") || !Vocabulary.RULE.containsAll(keys.values().keySet());
      keys.require("use", "\"stock:price\" or \"offer.json\"");
      Value use = keys.get("use");
      JsonReader.UsedLayout used =
          use == null || keys.string("use") == null ? null : uses.read(use, mistakes);
      if (used != null) {
        pending.add(new PendingRule(keys, used));
      }
    }
    return !rules.isEmpty() && pending.size() == rules.size();
  }

  private List<Chooser.Rule> rules(Scope scope) {
    List<Chooser.Rule> rules = new ArrayList<>();
    for (PendingRule rule : pending) {
      Expression when = ExpressionReader.expression(rule.keys, "when", scope, Field.Type.FLAG);
      Origin origin = Origin.of(rule.keys.place(), "rule");
      rules.add(new Chooser.Rule(origin, when, rule.layout.name(), rule.layout.design()));
    }
    return List.copyOf(rules);
  }

  private Scope scopeOf(List<Field> fields, Scope union) {
    return declared
        .withWords(Scope.of(fields))
        .withPlacesOf(union)
        .withParameters(Parameters.GLASS);
  }

  /**
   * The fields that the chooser declares or uses. It demands only its own, and leaves the others to
   * the layout that it picks, which then names all that a row lacks.
   */
  private static List<Field> neededFields(Scope union, Scope own, Set<String> used) {
    Map<String, Field> declared = new HashMap<>();
    own.fields().forEach(field -> declared.put(field.name(), field));
    return union.fields().stream()
        .filter(field -> used.contains(field.name()) || declared.containsKey(field.name()))
        .map(field -> optionalUnless(declared.get(field.name()), field))
        .toList();
  }

  private static Field optionalUnless(@Nullable Field declared, Field field) {
    Map<String, Field> members = new HashMap<>();
    if (declared != null) {
      declared.members().forEach(member -> members.put(member.name(), member));
    }
    return new Field(
        field.name(),
        field.type(),
        declared == null || declared.optional(),
        field.members().stream()
            .map(each -> optionalUnless(members.get(each.name()), each))
            .toList());
  }

  private static @Nullable Locale sharedLocale(List<Design> layouts) {
    Locale first = layouts.get(0).locale();
    return layouts.stream().allMatch(each -> Objects.equals(each.locale(), first)) ? first : null;
  }
}
