package dev.shelfink.server.tag;

import dev.shelfink.Diagnostic;
import dev.shelfink.SourceRange;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the layouts folder's path out of problems, since clients have no use for server paths. */
final class PathHider {
  private final @Nullable String prefix;

  PathHider(@Nullable Path folder) {
    prefix = folder == null ? null : folder.toAbsolutePath().normalize() + File.separator;
  }

  String hide(String text) {
    return prefix == null ? text : text.replace(prefix, "");
  }

  List<Diagnostic> hide(List<Diagnostic> problems) {
    return prefix == null || problems.isEmpty()
        ? problems
        : problems.stream().map(this::hide).toList();
  }

  private Diagnostic hide(Diagnostic problem) {
    return problem
        .withMessage(hide(problem.message()))
        .withElement(problem.element().map(this::hide).orElse(null))
        .withRange(problem.range().map(this::hide).orElse(null));
  }

  private SourceRange hide(SourceRange at) {
    return SourceRange.of(hide(at.file()), at.line(), at.column(), at.endLine(), at.endColumn());
  }
}
