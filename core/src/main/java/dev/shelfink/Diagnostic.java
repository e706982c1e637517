package dev.shelfink;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Problem} with its place as data, for a program that points at the cause. Immutable.
 *
 * <p>It is a type of its own because programs compare and deconstruct the record {@code Problem},
 * which therefore cannot gain components.
 */
public final class Diagnostic {
  private final String code;
  private final String message;
  private final @Nullable SourceRange range;
  private final @Nullable String element;
  private final @Nullable String field;

  private Diagnostic(
      String code,
      String message,
      @Nullable SourceRange range,
      @Nullable String element,
      @Nullable String field) {
    this.code = code;
    this.message = message;
    this.range = range;
    this.element = element;
    this.field = field;
  }

  /** Returns a diagnostic that has no place. */
  public static Diagnostic of(String code, String message) {
    return new Diagnostic(code, message, null, null, null);
  }

  /** Returns a copy that points at this part of a file. */
  public Diagnostic withRange(@Nullable SourceRange range) {
    return new Diagnostic(code, message, range, element, field);
  }

  /** Returns a copy that concerns the element with this id. */
  public Diagnostic withElement(@Nullable String element) {
    return new Diagnostic(code, message, range, element, field);
  }

  /** Returns a copy that concerns this field of the row. */
  public Diagnostic withField(@Nullable String field) {
    return new Diagnostic(code, message, range, element, field);
  }

  /** Returns a copy with other words for the same cause. */
  public Diagnostic withMessage(String message) {
    return new Diagnostic(code, message, range, element, field);
  }

  /** Returns a stable name for the kind of problem, such as {@code missing-glyph}. */
  public String code() {
    return code;
  }

  /** Returns the place, the cause and, where there is one, the cure. Its wording may change. */
  public String message() {
    return message;
  }

  /** Returns the part of a layout or another file that causes the problem. */
  public Optional<SourceRange> range() {
    return Optional.ofNullable(range);
  }

  /** Returns the id of the element that has the problem. */
  public Optional<String> element() {
    return Optional.ofNullable(element);
  }

  /** Returns the name of the field whose value causes the problem. */
  public Optional<String> field() {
    return Optional.ofNullable(field);
  }

  /** Returns the code and the message alone. */
  public Problem problem() {
    return new Problem(code, message);
  }

  static List<Diagnostic> withoutPlaces(List<Problem> problems) {
    return problems.stream().map(problem -> of(problem.code(), problem.message())).toList();
  }

  static List<Problem> problems(List<Diagnostic> diagnostics) {
    return diagnostics.isEmpty()
        ? List.of()
        : diagnostics.stream().map(Diagnostic::problem).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic that
        && code.equals(that.code)
        && message.equals(that.message)
        && Objects.equals(range, that.range)
        && Objects.equals(element, that.element)
        && Objects.equals(field, that.field);
  }

  @Override
  public int hashCode() {
    return 31 * code.hashCode() + message.hashCode();
  }

  @Override
  public String toString() {
    return problem().toString();
  }
}
