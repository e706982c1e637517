package dev.shelfink.layout.svg.bind;

import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.FieldInference;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.check.Template;
import dev.shelfink.expr.parse.ExpressionException;
import dev.shelfink.layout.source.ExpressionReader;
import dev.shelfink.layout.source.Spelling;
import dev.shelfink.layout.svg.dom.DataAttributes;
import dev.shelfink.layout.svg.dom.Element;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import dev.shelfink.layout.svg.paint.DrawingContext;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.box.Box;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns the text of a file into expressions. A layout is walked twice: first to learn its fields
 * from their uses, and then, if it has any expression, to parse them all.
 */
public final class Bindings {
  /**
   * How nearly every expression starts. A name with a full stop belongs to another template
   * language.
   */
  private static final Pattern ATTEMPT = Pattern.compile("\\{[\\s(]*+\\p{L}[\\p{L}\\d_]*+(?!\\.)");

  /** A field in braces that are not doubled. */
  private static final Pattern BARE_FIELD = Pattern.compile("(?<!\\{)\\{(\\p{L}[\\p{L}\\d_]*+)}");

  private static final Pattern BRACES = Pattern.compile("\\{[^}]*+");
  private static final Pattern WHOLE = Pattern.compile("(?s).++");
  private static final Pattern NAME = Pattern.compile("`[^`]*+`|[\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*+");

  private final SvgDiagnostics report;
  private final @Nullable Scope scope;
  private FieldInference inference = new FieldInference();
  private final LostPrices prices = new LostPrices();
  private final Map<String, Supplier<SourceRange>> firstUses = new HashMap<>();

  /** The conditions around the element that is being lowered. */
  private final List<String> conditions = new ArrayList<>();

  private boolean used;

  /** Whether a text has braces that belong to another template language. */
  private boolean foreign;

  /** Whether anything is bound that only Shelfink would understand, or that may be a price. */
  private boolean ours;

  private Bindings(SvgDiagnostics report, @Nullable Scope scope) {
    this.report = report;
    this.scope = scope;
  }

  /** For the first walk, whose nodes are right only if it finds no expression. */
  public static Bindings learning(SvgDiagnostics report) {
    return new Bindings(report, null);
  }

  /** For the second walk. */
  public Bindings in(Scope whole) {
    Bindings second = new Bindings(report, whole);
    second.foreign = foreign;
    second.ours = ours;
    return second;
  }

  /** Whether the file is another program's template, whose fields are then all optional. */
  private boolean isArtwork() {
    return foreign && !ours;
  }

  public boolean foundExpressions() {
    return used;
  }

  /** The declared fields, followed by the others that the first walk found. */
  public Scope scope(LayoutSettings settings, Element root) {
    List<Field> declared = settings.fields();
    Map<String, Field> fields = new LinkedHashMap<>();
    for (Field field : declared) {
      fields.put(field.name(), field);
      inference.expression(field.name(), field.type());
    }
    ours |= !declared.isEmpty() || !settings.checks().isEmpty();
    // A check tells the types of its fields, but only what is drawn makes a field required.
    Set<String> required = new HashSet<>();
    inference.fields().stream()
        .filter(field -> !field.optional())
        .forEach(field -> required.add(field.name()));
    settings.checks().forEach(this::learn);
    for (Field field : inference.fields()) {
      boolean optional = !required.contains(field.name()) || isArtwork();
      fields.putIfAbsent(field.name(), new Field(field.name(), field.type(), optional, List.of()));
    }
    Map<String, SourceRange> places = new HashMap<>(settings.fieldPlaces());
    for (String name : fields.keySet()) {
      places.computeIfAbsent(name, unused -> firstUses.getOrDefault(name, root::place).get());
    }
    return Scope.of(List.copyOf(fields.values())).withPlaces(places);
  }

  /**
   * Notes where each name is first used, which stands for the declaration of a field that has none.
   */
  private void noteNames(Element element, String key, String source, boolean template) {
    Matcher braces = (template ? BRACES : WHOLE).matcher(source);
    while (scope == null && braces.find()) {
      for (Matcher name = NAME.matcher(source).region(braces.start(), braces.end());
          name.find(); ) {
        int start = name.start();
        int end = name.end();
        firstUses.putIfAbsent(
            name.group().replace("`", ""),
            () -> {
              Spelling spelling = element.find(key, source);
              return spelling == null ? element.place() : spelling.range(start, end);
            });
      }
    }
  }

  /**
   * Parses text that is drawn. Braces that do not look like an attempt at an expression may be
   * artwork, so they are drawn as they stand, with a warning that says how to escape them.
   *
   * @param struck whether the text is struck through
   */
  public Template text(String text, Element element, boolean struck) {
    if (text.indexOf('{') < 0 && text.indexOf('}') < 0) {
      return Template.literal(text);
    }
    used = true;
    try {
      if (scope != null) {
        return Template.parse(isArtwork() ? withBlanks(text, scope) : text, scope);
      }
      prices.drawn(text, element, conditions, struck);
      learn(text);
      noteNames(element, "", text, true);
    } catch (ExpressionException e) {
      String cause = String.valueOf(e.getMessage());
      boolean meant =
          ATTEMPT.matcher(text).find()
              && (cause.contains("Did you mean")
                  || !Objects.requireNonNull(scope).fields().isEmpty());
      String cure = cause.contains("{{") ? "" : " To show a brace, double it: {{ or }}.";
      if (!meant) {
        report.warn(
            element,
            () -> element.value("", text).placeOf(e),
            "svg-braces",
            SvgDiagnostics.quoted(text) + " is drawn as it stands. " + cause + cure);
      } else {
        report.error(
            element,
            element.value("", text).placeOf(e),
            "bad-expression",
            "in " + SvgDiagnostics.quoted(text) + ": " + cause + cure);
      }
    }
    return Template.literal(text);
  }

  private void learn(CheckAttributes check) {
    inference.expression(ExpressionReader.bare(check.condition()), Field.Type.FLAG);
    inference.template(check.words());
    noteNames(check.element(), CheckAttributes.CONDITION, check.condition(), false);
    noteNames(check.element(), check.wordsKey(), check.words(), true);
  }

  private void learn(String text) {
    inference.template(text);
    FieldInference alone = new FieldInference();
    alone.template(text);
    List<Field> named = alone.fields();
    try {
      var unused = Template.parse(text, Scope.of(named));
      ours |=
          (!named.isEmpty() && BARE_FIELD.matcher(text).replaceAll("").contains("{"))
              || LostPrices.mentionsMoney(text);
    } catch (ExpressionException expected) {
      // The second walk reports it.
      foreign = true;
      ours |= LostPrices.mentionsMoney(text);
    }
  }

  /** Rewrites a text so that a {field} with no value is drawn as it stands in the file. */
  private static String withBlanks(String text, Scope scope) throws ExpressionException {
    // A mistake is reported in the file's own words.
    var unused = Template.parse(text, scope);
    return BARE_FIELD.matcher(text).replaceAll("{$1 ?? '{$1}'}");
  }

  /** After the first walk, reports the prices that the file binds but that walk did not draw. */
  public void checkPrices(Element root) {
    prices.check(root, report);
  }

  /** After the first walk, warns if the layout has a price field that the walk did not draw. */
  public void warnIfPriceUnshown(Element root, Scope fields) {
    prices.warnIfUnshown(root, fields.fields(), report);
  }

  /**
   * Notes the main value of a placeholder, whose expanded keys are given. Returns the scope to
   * parse it in, or null on the first walk.
   */
  @Nullable Scope placeholder(Map<String, String> keys, Element element) {
    used = true;
    ours = true;
    String type = keys.getOrDefault("type", "");
    String source = keys.getOrDefault(DataAttributes.MAIN_KEYS.get(type), "");
    noteNames(
        element, DataAttributes.MAIN_KEYS.getOrDefault(type, ""), source, !type.equals("price"));
    if (type.equals("price")) {
      inference.expression(ExpressionReader.bare(source), Field.Type.NUMBER);
    } else {
      inference.template(source);
    }
    if (scope == null) {
      boolean struck = !keys.getOrDefault("strike", "false").equals("false");
      prices.drawn(LostPrices.templateOf(keys), element, conditions, struck);
    }
    return scope;
  }

  /** Lowers nodes that are shown only for the rows of which a condition holds. */
  public List<Node> conditional(String when, DrawingContext at, Supplier<List<Node>> content) {
    Element element = at.element();
    List<Node> nodes = List.copyOf(under(when, content));
    Expression condition = condition(when, element);
    if (nodes.size() == 1 && nodes.get(0).when() == null) {
      Node only = nodes.get(0);
      Origin origin = only.origin().element() == null ? at.origin() : only.origin();
      return List.of(
          new Node(
              origin.shownAs(element.place(), only.origin().name()),
              only.box(),
              0,
              only.turn(),
              condition,
              only.content()));
    }
    return List.of(new Node(at.origin(), Box.FULL, 0, 0, condition, new Group(nodes, null)));
  }

  /**
   * Runs work under a condition. A field that only this work needs, and the condition tests, is
   * optional.
   */
  public <T> T under(String when, Supplier<T> work) {
    if (when.isBlank()) {
      return work.get();
    }
    used = true;
    ours = true;
    FieldInference outer = inference;
    inference = outer.when(ExpressionReader.bare(when));
    conditions.add(when);
    T result = work.get();
    conditions.remove(conditions.size() - 1);
    inference = outer;
    return result;
  }

  /** Null for an empty condition, for a wrong one, and on the first walk. */
  public @Nullable Expression condition(String when, Element element) {
    noteNames(element, "when", when, false);
    try {
      return scope == null || when.isBlank()
          ? null
          : Expression.parse(ExpressionReader.bare(when), scope, Field.Type.FLAG);
    } catch (ExpressionException e) {
      report.error(
          element,
          ExpressionReader.placeInBare(element.value("when", when), e),
          "bad-expression",
          "in the condition " + SvgDiagnostics.quoted(when) + ": " + e.getMessage());
      return null;
    }
  }
}
