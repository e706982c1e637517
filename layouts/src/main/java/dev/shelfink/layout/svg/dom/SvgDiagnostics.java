package dev.shelfink.layout.svg.dom;

import dev.shelfink.Diagnostic;
import dev.shelfink.LayoutException;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.diagnostics.SourceElement;
import dev.shelfink.scene.Node;
import dev.shelfink.support.Limits;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Words the problems of an SVG file for {@link Diagnostics}, and enforces the reading limits. */
public final class SvgDiagnostics {
  /** The characters that a part which draws nothing itself, such as a gradient stop, counts as. */
  public static final int COST_OF_A_PART = 40;

  private static final int LONGEST_QUOTE = 60;
  private static final int MAX_CHARACTERS = 2 * Limits.LAYOUT_BYTES;
  private static final String TOO_LARGE =
      "the drawing grows past "
          + (MAX_CHARACTERS >> 20)
          + " MB once its references are followed. Simplify it.";

  private final Diagnostics problems = new Diagnostics();
  private int elements;
  private long characters;

  /** The {@code use} element whose content is being read. */
  private @Nullable SourceElement use;

  /** Reads what a {@code use} element draws, so that problems name that copy of an element. */
  public <T> T inUse(@Nullable SourceElement element, Supplier<T> reading) {
    SourceElement outer = use;
    use = element;
    try {
      return reading.get();
    } finally {
      use = outer;
    }
  }

  /** A value in quotation marks, cut short if it is long. */
  public static String quoted(String value) {
    String line = value.strip().replace('\n', ' ');
    return "\""
        + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line)
        + "\"";
  }

  /** The exception that ends the reading of a file which is past a limit. */
  public static LayoutException refusal(Element element, String message) {
    return LayoutException.of(List.of(problem(element, null, "limit", message)));
  }

  /** Reports a mistake that fails the layout, once all of it has been read. */
  public void error(Element element, String code, String message) {
    error(problem(element, use, code, message));
  }

  /** The same, for a mistake in a part of the element. */
  public void error(Element element, SourceRange part, String code, String message) {
    error(problem(element, use, code, message).withRange(part));
  }

  /** The same, for a mistake whose message already names its place. */
  public void error(Element element, Diagnostic problem) {
    error(problem.withElement(idOf(element, use)));
  }

  public void error(Diagnostic problem) {
    problems.error(problem);
  }

  public void warn(Element element, String code, String message) {
    warn(problem(element, use, code, message));
  }

  /** The same, for a part of the element. Its place is looked for only if the warning is listed. */
  public void warn(Element element, Supplier<SourceRange> part, String code, String message) {
    Diagnostic problem = problem(element, use, code, message);
    if (problems.wouldList(problem)) {
      warn(problem.withRange(part.get()));
    }
  }

  public void warn(Diagnostic problem) {
    problems.warn(problem);
  }

  /** Warns of something that SVG does not allow. */
  public void invalid(Element element, String message) {
    warn(element, "svg-invalid", message);
  }

  /** Warns of a value that cannot be read, and so counts as absent. */
  public void ignored(Element element, String key, String value) {
    ignored(element, element, key, value);
  }

  /** The same, for a value that another element gives it, as a style sheet does. */
  public void ignored(Element element, Element giver, String key, String value) {
    warn(
        element,
        () -> giver.value(key, value).place(),
        "svg-invalid",
        quoted(value) + " is not understood as " + key + ", and is ignored.");
  }

  /** Warns of valid SVG that is not drawn as a browser would draw it. */
  public void unsupported(Element element, String message) {
    warn(element, "svg-unsupported", message);
  }

  /** The same, for one value of the element. */
  public void unsupported(Element element, String value, String message) {
    warn(element, () -> element.value("", value).place(), "svg-unsupported", message);
  }

  /** Counts one more element drawn, which a few nested references can turn into billions. */
  public void count(Element element) {
    if (++elements > Limits.ELEMENTS) {
      throw refusal(
          element,
          "the drawing has more than "
              + Limits.ELEMENTS
              + " elements once its references are followed. Simplify it.");
    }
  }

  /** Counts the characters of values and texts, each time that they are drawn. */
  public void count(Element element, int length) {
    if ((characters += length) > MAX_CHARACTERS) {
      throw refusal(element, TOO_LARGE);
    }
  }

  /** Counts the points of a clip, each time that a text is measured against them. */
  public void count(Node node, int points) {
    if ((characters += points) > MAX_CHARACTERS) {
      throw LayoutException.of(List.of(problem(node, "limit", TOO_LARGE)));
    }
  }

  /** Starts the counts again, for another walk over the same file. */
  public void countAfresh() {
    elements = 0;
    characters = 0;
  }

  /**
   * Returns the warnings.
   *
   * @throws LayoutException if there are mistakes
   */
  public List<Diagnostic> finish() {
    problems.throwIfErrors();
    return problems.warnings();
  }

  public static Diagnostic problem(Node node, String code, String message) {
    return node.origin().problem(code, message);
  }

  private static Diagnostic problem(
      Element element, @Nullable SourceElement use, String code, String message) {
    return Diagnostics.at(element.place(), code, element.label() + ": " + message)
        .withElement(idOf(element, use));
  }

  /**
   * The root and the style sheets are no elements of the tag, and a text's parts count as the text.
   */
  private static @Nullable String idOf(Element element, @Nullable SourceElement use) {
    if (element.parent() == null || element.is("style")) {
      return null;
    }
    String key = Objects.requireNonNullElse(element.enclosingText(), element).key();
    return SourceElement.id(use, key);
  }
}
