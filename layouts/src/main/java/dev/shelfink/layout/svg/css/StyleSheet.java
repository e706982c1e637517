package dev.shelfink.layout.svg.css;

import dev.shelfink.layout.svg.dom.DataAttributes;
import dev.shelfink.layout.svg.dom.Document;
import dev.shelfink.layout.svg.dom.Element;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import dev.shelfink.layout.svg.dom.XmlNode;
import dev.shelfink.support.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules of a file's {@code style} elements, and the cascade (CSS 2.1, 6.4). */
public final class StyleSheet {
  /** Selectors tried and declarations applied, over the whole file. */
  private static final int MAX_STEPS = 20_000_000;

  /** SVG gives these no presentation attribute, and {@code transform} a syntax of its own. */
  private static final Set<String> NOT_PROPERTIES = Set.of("style", "transform", "d", "points");

  private record Rule(Selector selector, List<Declaration> declarations) {}

  /** The descriptors of a {@code @font-face} rule. */
  public record FontFace(Element owner, Map<String, String> values) {}

  private final SvgDiagnostics report;
  private final List<FontFace> fontFaces = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final IdentityHashMap<Element, Map<String, List<Declaration>>> cascaded =
      new IdentityHashMap<>();
  private int steps;

  public StyleSheet(Document document, SvgDiagnostics report) {
    this.report = report;
    for (Element style : document.styleSheets()) {
      String type = style.attribute("type", "");
      if (type.isEmpty() || type.equalsIgnoreCase("text/css")) {
        for (XmlNode part : style.parts()) {
          if (part instanceof XmlNode.Characters css) {
            read(CssTokenizer.withoutComments(css.text()), style);
          }
        }
      } else {
        report.unsupported(
            style, "a style sheet of type " + SvgDiagnostics.quoted(type) + " is ignored.");
      }
    }
    rules.sort(Comparator.comparingInt(rule -> rule.selector().specificity()));
  }

  /** The style that an element has where it stands in the file, rather than where it is used. */
  public ComputedStyle styleOf(Element element) {
    Element parent = element.parent();
    return new ComputedStyle(this, element, parent == null ? null : styleOf(parent));
  }

  public List<FontFace> fontFaces() {
    return List.copyOf(fontFaces);
  }

  SvgDiagnostics report() {
    return report;
  }

  /** The values given for each property of an element, the strongest first. */
  Map<String, List<Declaration>> declared(Element element) {
    return cascaded.computeIfAbsent(element, this::cascade);
  }

  private Map<String, List<Declaration>> cascade(Element element) {
    List<Declaration> all = new ArrayList<>();
    element
        .attributes()
        .forEach(
            (name, value) -> {
              if (!NOT_PROPERTIES.contains(name)) {
                all.add(new Declaration(name, value.strip(), false, element));
              }
            });
    Runnable step = () -> spend(element, 1);
    for (Rule rule : rules) {
      if (rule.selector().matches(element, step)) {
        spend(element, rule.declarations().size());
        all.addAll(rule.declarations());
      }
    }
    all.addAll(Declaration.parse(element.attribute("style", ""), element, report));
    // An editor keeps only colours that it knows, so an ink such as on-accent comes as a key.
    String ink = DataAttributes.of(element).get("fill");
    if (ink != null) {
      all.add(new Declaration("fill", ink.strip(), true, element));
    }
    all.sort(Comparator.comparing(Declaration::important));
    Map<String, List<Declaration>> values = new HashMap<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      Declaration next = all.get(i);
      values.computeIfAbsent(next.property(), name -> new ArrayList<>(1)).add(next);
    }
    return values;
  }

  private void spend(Element element, int work) {
    steps += work;
    if (steps > MAX_STEPS) {
      throw SvgDiagnostics.refusal(
          element,
          "the style sheet takes more than "
              + MAX_STEPS
              + " steps to apply. Save the file with presentation attributes.");
    }
  }

  private void read(String css, Element style) {
    for (int at = 0; at < css.length(); ) {
      int open = CssTokenizer.find(css, at, "{;");
      String head = css.substring(at, open).strip();
      boolean block = css.startsWith("{", open);
      int close = block ? CssTokenizer.find(css, open + 1, "}") : open;
      if (block && head.equalsIgnoreCase("@font-face")) {
        Map<String, String> values = new HashMap<>();
        Declaration.parse(css.substring(open + 1, close), style, report)
            .forEach(each -> values.put(each.property(), each.value()));
        fontFaces.add(new FontFace(style, values));
      } else if (head.startsWith("@")) {
        report.unsupported(style, head, "the rule " + SvgDiagnostics.quoted(head) + " is ignored.");
      } else if (block) {
        add(head, Declaration.parse(css.substring(open + 1, close), style, report), style);
      } else if (!head.isEmpty()) {
        report.ignored(style, "a CSS rule", head);
      }
      at = close + 1;
    }
  }

  private void add(String selectors, List<Declaration> declarations, Element style) {
    for (String text : CssTokenizer.split(selectors, ',')) {
      Selector selector = Selector.parse(text);
      if (selector == null) {
        report.unsupported(
            style, text, "the selector " + SvgDiagnostics.quoted(text) + " is ignored.");
      } else if (rules.size() < Limits.ELEMENTS) {
        rules.add(new Rule(selector, declarations));
      } else {
        throw SvgDiagnostics.refusal(
            style, "there are more than " + Limits.ELEMENTS + " CSS rules.");
      }
    }
  }
}
