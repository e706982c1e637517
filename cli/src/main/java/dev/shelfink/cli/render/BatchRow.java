package dev.shelfink.cli.render;

import dev.shelfink.cli.output.TagName;
import dev.shelfink.tag.TagRequest;
import org.jspecify.annotations.Nullable;

/**
 * A row of the batch, with the place of its tag in the output.
 *
 * @param id empty if the row has none
 * @param name null if the id is missing, or an earlier row has it
 */
record BatchRow(TagRequest request, String id, @Nullable TagName name) {
  /** Returns the bytes of its frame, or 0 if its panel is not known. */
  int frameLength() {
    return request.renderer().map(renderer -> renderer.panel().frameLength()).orElse(0);
  }
}
