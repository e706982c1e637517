package dev.shelfink.layout.svg.css;

import dev.shelfink.layout.svg.dom.Element;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A CSS property with its value, which stays text until it is needed.
 *
 * @param owner the element or the style sheet in which it is written
 */
record Declaration(String property, String value, boolean important, Element owner) {
  private static final Pattern IMPORTANT =
      Pattern.compile("!\\s*+important$", Pattern.CASE_INSENSITIVE);

  /** The {@code font} shorthand: words such as "bold", a size, a line height and the families. */
  private static final Pattern FONT =
      Pattern.compile(
          "((?:(?:[a-z-]++|\\d00)\\s++){0,4})([\\d.]++[a-z%]++)(?:\\s*+/\\s*+(\\S++))?\\s++(.+)",
          Pattern.DOTALL);

  /** Reads the inside of a block or a {@code style} attribute. */
  static List<Declaration> parse(String block, Element owner, SvgDiagnostics report) {
    List<Declaration> all = new ArrayList<>();
    for (String item : CssTokenizer.split(CssTokenizer.withoutComments(block), ';')) {
      int colon = item.indexOf(':');
      if (colon < 1) {
        report.ignored(owner, "a CSS declaration", item);
        continue;
      }
      String property = item.substring(0, colon).strip().toLowerCase(Locale.ROOT);
      String whole = item.substring(colon + 1).strip();
      String value = IMPORTANT.matcher(whole).replaceFirst("").strip();
      new Declaration(property, value, !value.equals(whole), owner).expand(all, report);
    }
    return all;
  }

  private void expand(List<Declaration> all, SvgDiagnostics report) {
    if (!property.equals("font")) {
      all.add(this);
      return;
    }
    Matcher font = FONT.matcher(value);
    if (!font.matches()) {
      report.ignored(owner, property, value);
      return;
    }
    String weight = "normal";
    String slant = "normal";
    String variant = "normal";
    String stretch = "normal";
    for (String word : CssTokenizer.split(font.group(1), ' ')) {
      weight = word.matches("bold|bolder|lighter|\\d00") ? word : weight;
      slant = word.matches("italic|oblique") ? word : slant;
      variant = word.equals("small-caps") ? word : variant;
      stretch = word.matches(".*(condensed|expanded)") ? word : stretch;
    }
    String height = Objects.requireNonNullElse(font.group(3), "normal");
    all.add(new Declaration("font-weight", weight, important, owner));
    all.add(new Declaration("font-style", slant, important, owner));
    all.add(new Declaration("font-variant", variant, important, owner));
    all.add(new Declaration("font-stretch", stretch, important, owner));
    all.add(new Declaration("font-size", font.group(2), important, owner));
    all.add(new Declaration("line-height", height, important, owner));
    all.add(new Declaration("font-family", font.group(4), important, owner));
  }
}
