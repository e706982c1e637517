package dev.shelfink.cli.render;

import dev.shelfink.Problem;
import dev.shelfink.RejectedRowException;
import dev.shelfink.cli.common.Pairs;
import dev.shelfink.cli.input.Product;
import dev.shelfink.cli.output.Register;
import dev.shelfink.cli.output.TagName;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Settles each row's id, file name, layout and panel, in the order of the rows. */
final class Intake {
  private final Pairs pairs;
  private final @Nullable String idColumn;
  private final Register register = new Register();

  /** Without a column for the id, rows are numbered. */
  Intake(Pairs pairs, @Nullable String idColumn) {
    this.pairs = pairs;
    this.idColumn = idColumn;
  }

  Chunk.Job admit(Product product) {
    String id = idColumn == null ? Long.toString(product.number()) : product.cell(idColumn);
    return admit(product, id == null ? "" : id);
  }

  Chunk.Job admit(Product product, String id) {
    List<Problem> problems = new ArrayList<>(0);
    Pairs.Pair pair = null;
    TagName name = null;
    try {
      pair = product.pair(pairs);
    } catch (RejectedRowException e) {
      problems.addAll(e.problems());
    }
    try {
      if (id.isEmpty()) {
        // The row's number could be another row's id.
        String message = "The row has no id: its column \"" + idColumn + "\" is empty.";
        problems.add(new Problem("missing-id", message));
      } else {
        name = register.claim(id, product.number());
      }
    } catch (RejectedRowException e) {
      problems.addAll(e.problems());
    }
    return new Chunk.Job(product, id, name, problems.isEmpty() ? pair : null, problems);
  }
}
