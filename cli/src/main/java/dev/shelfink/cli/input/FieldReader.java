package dev.shelfink.cli.input;

import dev.shelfink.Problem;
import dev.shelfink.cli.input.table.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes one field's value from rows that share a header. Thread-safe. */
interface FieldReader {
  /** Returns the value, or null if it is missing or a problem was added. */
  @Nullable Object read(Row row, List<Problem> problems);
}
