package dev.shelfink.product.table;

import dev.shelfink.Problem;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product file whose format is known. It can be read any number of times, also at once. */
public interface Table extends Closeable {
  /** One pass over the rows. */
  interface Cursor {
    /** Returns the next row that is not empty, or null at the end. */
    @Nullable TableRow next() throws IOException;

    /** Returns how much has been read, from 0 to 1. */
    double progress();
  }

  Cursor rows() throws IOException;

  /** Returns the names of the columns, or null if each row brings its own, as in JSON. */
  @Nullable Header header();

  /** Returns messages for the user about what was assumed or left out. */
  List<String> notes();

  /** Returns a doubt about a row that has been read, or null. A mapping's rows keep their lines. */
  default @Nullable Problem warningAt(long line) {
    return null;
  }

  /** Frees its own resources. The {@link ByteSource} stays open. */
  @Override
  default void close() throws IOException {}
}
