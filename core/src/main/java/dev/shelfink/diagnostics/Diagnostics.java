package dev.shelfink.diagnostics;

import dev.shelfink.Diagnostic;
import dev.shelfink.LayoutException;
import dev.shelfink.Problem;
import dev.shelfink.SourceRange;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects errors and warnings, so that a user sees all of them together. Of those with the same
 * words, such as one from each cell of a repeat, it keeps the first. The JSON and SVG readers and
 * the compiler each use one. It is not thread-safe.
 */
public final class Diagnostics {
  /** Nobody reads more errors or warnings than this. */
  private static final int MAX_PROBLEMS = 200;

  /** The place of errors that are listed in the order in which they were found. */
  private static final SourceRange UNSORTED = SourceRange.of("", 0, 0, 0, 0);

  private record Entry(Diagnostic diagnostic, SourceRange order) {}

  private final Map<Problem, Entry> errors = new LinkedHashMap<>();
  private final Map<Problem, Diagnostic> warnings = new LinkedHashMap<>();

  /** The id of the element that is being read. */
  private @Nullable String element;

  /** Returns a problem whose message starts with its place. */
  public static Diagnostic at(SourceRange place, String code, String message) {
    return Diagnostic.of(code, place + ": " + message).withRange(place);
  }

  /** Reads an element. The errors that are noted meanwhile concern it. */
  public <T extends @Nullable Object> T inElement(String id, Supplier<T> reading) {
    String outer = element;
    element = id;
    try {
      return reading.get();
    } finally {
      element = outer;
    }
  }

  /**
   * Notes an error at a place in a file. Reading can go on, to find the others.
   *
   * @throws LayoutException once there are too many errors
   */
  public void error(SourceRange place, String code, String message) {
    add(at(place, code, message).withElement(element), place);
  }

  /** Notes an error whose message already names its place. */
  public void error(Diagnostic problem) {
    add(problem, UNSORTED);
  }

  private void add(Diagnostic problem, SourceRange place) {
    errors.putIfAbsent(problem.problem(), new Entry(problem, place));
    if (errors.size() >= MAX_PROBLEMS) {
      String stopped = "reading stopped after " + MAX_PROBLEMS + " mistakes.";
      List<Diagnostic> all = new ArrayList<>(errors());
      all.add(
          Diagnostic.of("limit", place.equals(UNSORTED) ? stopped : place + ": " + stopped)
              .withRange(problem.range().orElse(null)));
      throw LayoutException.of(all);
    }
  }

  /** Returns the exception for an error that ends the reading, with the errors before it. */
  public LayoutException fatal(SourceRange place, String code, String message) {
    return fatal(at(place, code, message).withElement(element));
  }

  /** The same, for an error whose message already names its place. */
  public LayoutException fatal(Diagnostic problem) {
    errors.putIfAbsent(problem.problem(), new Entry(problem, problem.range().orElse(UNSORTED)));
    return LayoutException.of(errors());
  }

  /** Notes a warning. The one that passes the limit says so, and later ones are dropped. */
  public void warn(Diagnostic problem) {
    if (wouldList(problem)) {
      Diagnostic listed =
          warnings.size() < MAX_PROBLEMS
              ? problem
              : problem.withMessage(problem.message() + " Later warnings are not listed.");
      warnings.put(listed.problem(), listed);
    }
  }

  /** Whether a warning is new and within the limit. */
  public boolean wouldList(Diagnostic problem) {
    return warnings.size() <= MAX_PROBLEMS && !warnings.containsKey(problem.problem());
  }

  /** Takes back warnings that turn out not to hold. */
  public void withdraw(Collection<Diagnostic> mistaken) {
    mistaken.forEach(warning -> warnings.remove(warning.problem()));
  }

  /** Throws a {@link LayoutException} with all errors, if there are any. */
  public void throwIfErrors() {
    if (!errors.isEmpty()) {
      throw LayoutException.of(errors());
    }
  }

  /** The errors, file by file and from the top of each. */
  public List<Diagnostic> errors() {
    List<String> files =
        errors.values().stream().map(entry -> entry.order.file()).distinct().toList();
    Comparator<SourceRange> order =
        Comparator.comparingInt((SourceRange place) -> files.indexOf(place.file()))
            .thenComparingInt(SourceRange::line)
            .thenComparingInt(SourceRange::column);
    return errors.values().stream()
        .sorted(Comparator.comparing(Entry::order, order))
        .map(Entry::diagnostic)
        .toList();
  }

  /** The warnings, in the order in which they were found. */
  public List<Diagnostic> warnings() {
    return List.copyOf(warnings.values());
  }

  public int warningCount() {
    return warnings.size();
  }
}
