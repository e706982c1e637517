package dev.shelfink;

import java.util.List;
import java.util.stream.Collectors;

/** Thrown when a layout cannot be read or compiled. The message has a line for each mistake. */
public final class LayoutException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  /** Creates the exception for a layout with the given mistakes. */
  public LayoutException(List<Problem> problems) {
    super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Returns every mistake found. Each message starts with {@code file:line:column}. */
  public List<Problem> problems() {
    return problems;
  }
}
