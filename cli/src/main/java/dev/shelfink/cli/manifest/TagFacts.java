package dev.shelfink.cli.manifest;

import dev.shelfink.tag.Tag;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** What a manifest's line says about a tag beside its bytes. Any of it may be absent. */
public record TagFacts(
    @Nullable String layout, @Nullable BigDecimal price, @Nullable OffsetDateTime validUntil) {
  public static TagFacts of(Tag tag) {
    return new TagFacts(
        tag.layout().orElse(null), tag.price().orElse(null), tag.validUntil().orElse(null));
  }
}
