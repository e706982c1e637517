package dev.shelfink.layout.svg.bind;

import dev.shelfink.Field;
import dev.shelfink.expr.check.Amounts;
import dev.shelfink.expr.check.FieldInference;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.check.Template;
import dev.shelfink.expr.check.Term;
import dev.shelfink.expr.parse.ExpressionException;
import dev.shelfink.expr.parse.Op;
import dev.shelfink.layout.source.ExpressionReader;
import dev.shelfink.layout.svg.dom.DataAttributes;
import dev.shelfink.layout.svg.dom.Element;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import dev.shelfink.layout.svg.dom.XmlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Refuses a layout that would give tags without their price. There are many ways for SVG to leave
 * an element out: it may be hidden, transparent, on a textPath, in a foreignObject or a mask, or
 * turned into paths. So this does not list them. It compares the prices that are written anywhere
 * in the file with those that were drawn.
 *
 * <p>A price that is not drawn is harmless if another takes its place, as with an old draft on a
 * hidden layer, or if it only accompanies the selling price, as a former price does.
 */
final class LostPrices {
  /** Elements whose characters are not meant to be drawn. */
  private static final Set<String> NOTES = Set.of("title", "desc", "metadata", "style", "script");

  private static final Set<String> TEXTS = Set.of("text", "flowRoot", "foreignObject");

  /**
   * The names of amounts that accompany the selling price, such as {@code was} or {@code oldPrice}.
   */
  private static final Pattern SECONDARY =
      Pattern.compile(
          "(?<![a-z])(?:was|old|alt|statt|former|previous|prior|lowest|compare|rrp|msrp|uvp|unit"
              + "|grund|deposit|pfand|saving|discount)");

  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\d_]*+");
  private static final Pattern BRACES = Pattern.compile("\\{[^}]*+");

  /** A "not" that applies to the whole condition, unlike that in "not a and b". */
  private static final Pattern NEGATION =
      Pattern.compile("^(?:not\\b|!)(?=\\s*+\\(.*\\)$|(?!.*(?:\\b(?:and|or)\\b|&&|\\|\\|)))");

  private static final Pattern WHOLE = Pattern.compile("(?i).*(?:whole|euros|dollars|pounds)");
  private static final Pattern CENTS = Pattern.compile("(?i).*(?:cents|pence)");

  /** How much of a price is shown. Designers split it to raise the cents. */
  private enum Part {
    ALL,
    WHOLE,
    CENTS
  }

  private record Figure(String field, Part part) {}

  /** A figure that is drawn under all of the given conditions. */
  private record Use(Figure figure, Set<String> conditions, boolean struck) {}

  private final Set<Use> drawn = new LinkedHashSet<>();
  private final Map<Element, Set<Figure>> drawnFigures = new HashMap<>();
  private final Map<String, Set<Figure>> parsed = new HashMap<>();

  /** Whether any text shows a value of the row, as that of a product's tag does. */
  private boolean showsValues;

  /** Notes a template that is drawn. */
  void drawn(String template, Element element, List<String> conditions, boolean struck) {
    showsValues |= template.contains("{");
    Element owner = element;
    for (Element outer = element; outer != null; outer = outer.parent()) {
      owner = TEXTS.contains(outer.name()) ? outer : owner;
    }
    for (Figure figure : figures(template)) {
      drawn.add(new Use(figure, normalized(conditions), struck));
      drawnFigures.computeIfAbsent(owner, unused -> new HashSet<>()).add(figure);
    }
  }

  /** What a placeholder with these keys shows, as a template; empty for a barcode or a picture. */
  static String templateOf(Map<String, String> keys) {
    return switch (keys.getOrDefault("type", "")) {
      case "price" -> "{money(" + ExpressionReader.bare(keys.getOrDefault("value", "")) + ")}";
      case "text" -> keys.getOrDefault("text", "");
      default -> "";
    };
  }

  /** Whether text that may not parse has a currency symbol, or a word that could name a price. */
  static boolean mentionsMoney(String text) {
    return Amounts.in(Template.literal(text)) || mentionsPrice(text);
  }

  private static boolean mentionsPrice(String text) {
    return WORD.matcher(text).results().anyMatch(word -> namesPrice(word.group()));
  }

  /** Reports each price in the file whose absence would leave some tags without one. */
  void check(Element root, SvgDiagnostics report) {
    check(root, List.of(), report);
  }

  /**
   * Warns of a file that takes a price but does not show it. An editor that drops layer names turns
   * a price box into a plain shape, and leaves only the uses of the price in texts and settings.
   */
  void warnIfUnshown(Element root, List<Field> fields, SvgDiagnostics report) {
    if (showsValues && drawn.stream().allMatch(use -> isSecondary(use.figure.field))) {
      fields.stream()
          .map(Field::name)
          .filter(Amounts::isSellingPrice)
          .findFirst()
          .ifPresent(
              name ->
                  report.warn(
                      root,
                      "svg-no-amount",
                      ("the layout takes the field " + SvgDiagnostics.quoted(name))
                          + ", but shows no amount for it. If a shape stands for the price, the"
                          + (" editor may have dropped its name, \"price: " + name + "\".")));
    }
  }

  private void check(Element element, List<String> outer, SvgDiagnostics report) {
    if (NOTES.contains(element.name()) || element.name().startsWith(":")) {
      return;
    }
    Map<String, String> keys = DataAttributes.of(element);
    List<String> conditions = new ArrayList<>(outer);
    conditions.add(keys.getOrDefault("when", ""));
    Map<String, String> placeholder = DataAttributes.expanded(keys);
    if (DataAttributes.MAIN_KEYS.containsKey(placeholder.getOrDefault("type", ""))) {
      // Its children are only a sample for the designer.
      check(element, templateOf(placeholder), conditions, report);
    } else if (TEXTS.contains(element.name())) {
      check(element, words(element), conditions, report);
    } else {
      check(element, UnusedBindings.outlinedWords(element), conditions, report);
      element.children().forEach(child -> check(child, conditions, report));
    }
  }

  private void check(
      Element element, String template, List<String> conditions, SvgDiagnostics report) {
    if (!template.contains("{")) {
      return;
    }
    for (Figure figure : figures(template)) {
      report.count(element, drawn.size());
      if (!drawnFigures.getOrDefault(element, Set.of()).contains(figure)
          && !isReplaced(figure, normalized(conditions))) {
        report.error(
            element,
            "svg-price-lost",
            SvgDiagnostics.quoted(template)
                + " is not drawn, so tags would have no price. A price must be ordinary text or a"
                + " price box that is visible: not hidden, transparent or turned into paths, and not"
                + " in a textPath, foreignObject, clip, mask or pattern.");
      }
    }
    if (drawn.isEmpty()) {
      checkBraces(element, template, report);
    }
  }

  /** In a file that draws no price, reports braces that were meant to be one. */
  private void checkBraces(Element element, String template, SvgDiagnostics report) {
    String message =
        SvgDiagnostics.quoted(template)
            + " is not filled in, so tags would have no price. Write it as in {money(price)}.";
    try {
      var unused = parse(template);
      if (figures(template).isEmpty()
          && !figures(template.replace("{{", "{").replace("}}", "}")).isEmpty()) {
        // Doubled braces are legal, but other template languages write a field that way.
        report.warn(element, "svg-braces", message);
      }
    } catch (ExpressionException e) {
      if (BRACES.matcher(template).results().anyMatch(braces -> mentionsPrice(braces.group()))) {
        report.error(element, "svg-price-lost", message + " " + e.getMessage());
      }
    }
  }

  /** Whether every row that would have shown this price shows one in its place. */
  private boolean isReplaced(Figure lost, Set<String> conditions) {
    boolean secondary = isSecondary(lost.field);
    Set<String> alternatives = new HashSet<>();
    for (Use use : drawn) {
      Figure other = use.figure;
      boolean selling =
          other.field.equals(lost.field) || (!use.struck && !isSecondary(other.field));
      boolean samePart = other.part == lost.part || other.part == Part.ALL || lost.part == Part.ALL;
      if (secondary || (selling && samePart)) {
        Set<String> further = new HashSet<>(use.conditions);
        further.removeAll(conditions);
        // A price without conditions is a draft, and the visible ones say when a price is wanted.
        if (secondary || conditions.isEmpty() || further.isEmpty()) {
          return true;
        } else if (further.size() == 1) {
          alternatives.addAll(further);
        }
      }
    }
    return alternatives.stream().anyMatch(condition -> alternatives.contains("!" + condition));
  }

  private static boolean isSecondary(String field) {
    String words = field.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    return SECONDARY.matcher(words).find();
  }

  /** Spells conditions alike, so that "not (was > price)" is "!" before "was > price". */
  private static Set<String> normalized(List<String> conditions) {
    Set<String> all = new HashSet<>();
    for (String condition : conditions) {
      String bare = ExpressionReader.bare(condition).strip();
      all.add(NEGATION.matcher(bare).replaceFirst("!").replaceAll("[\\s()]", ""));
    }
    all.remove("");
    return all;
  }

  private static String words(XmlNode node) {
    StringBuilder words = new StringBuilder();
    if (node instanceof XmlNode.Characters characters) {
      boolean indentation = characters.text().isBlank() && characters.text().contains("\n");
      words.append(indentation ? "" : characters.text());
    } else if (node instanceof Element element && !NOTES.contains(element.name())) {
      element.parts().forEach(part -> words.append(words(part)));
    }
    return words.toString();
  }

  /** The prices, and parts of prices, that a template shows. */
  private Set<Figure> figures(String template) {
    return parsed.computeIfAbsent(
        template,
        source -> {
          Set<Figure> figures = new LinkedHashSet<>();
          try {
            collect(
                new Amounts(List.of(parse(source))).templates().get(0).term,
                false,
                Part.ALL,
                figures);
          } catch (ExpressionException expected) {
            // The second walk reports it if it is drawn.
          }
          return figures;
        });
  }

  private static Template parse(String source) throws ExpressionException {
    // The layout's own words are unknown here, and hold no price.
    String plain = source.replaceAll("\\bwords\\.[\\p{L}\\d_]++", "''");
    FieldInference inference = new FieldInference();
    inference.template(plain);
    return Template.parse(plain, Scope.of(inference.fields()));
  }

  private static void collect(Term term, boolean money, Part outer, Set<Figure> figures) {
    Part part = outer == Part.ALL ? part(term) : outer;
    switch (term.op()) {
      case NAME -> {
        if (money || namesPrice(term.text())) {
          figures.add(new Figure(term.text(), part));
        }
      }
      case UNIT_PRICE -> figures.add(new Figure("unitPrice", Part.ALL));
      case PERCENT_OFF -> {}
      default -> {
        boolean amount = money || term.op() == Op.MONEY || term.op() == Op.AMOUNT;
        for (int i = term.op() == Op.IF ? 1 : 0; i < term.args().size(); i++) {
          collect(term.arg(i), amount, part, figures);
        }
      }
    }
  }

  private static Part part(Term term) {
    return switch (term.op()) {
      case CENTS -> Part.CENTS;
      case FLOOR -> term.args().size() == 1 ? Part.WHOLE : Part.ALL;
      case NAME ->
          CENTS.matcher(term.text()).matches()
              ? Part.CENTS
              : WHOLE.matcher(term.text()).matches() ? Part.WHOLE : Part.ALL;
      default -> Part.ALL;
    };
  }

  private static boolean namesPrice(String name) {
    try {
      return name.equals("money") || Amounts.in(parse("{`" + name + "`}"));
    } catch (ExpressionException notAName) {
      return false;
    }
  }
}
