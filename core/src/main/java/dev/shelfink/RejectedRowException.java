package dev.shelfink;

import java.util.List;
import java.util.stream.Collectors;

/** Thrown instead of rendering a tag that could mislead, such as one without its price. */
public final class RejectedRowException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  /** Creates the exception for a row with the given problems. */
  public RejectedRowException(List<Problem> problems) {
    super(problems.stream().map(Problem::message).collect(Collectors.joining("; ")));
    this.problems = List.copyOf(problems);
  }

  /** Returns the reasons for the rejection, followed by the row's warnings. */
  public List<Problem> problems() {
    return problems;
  }
}
