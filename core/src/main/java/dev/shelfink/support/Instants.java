package dev.shelfink.support;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Works with the moments until which something holds, where null means for ever. */
public final class Instants {
  private Instants() {}

  public static @Nullable Instant earlier(@Nullable Instant one, @Nullable Instant other) {
    return one == null || (other != null && other.isBefore(one)) ? other : one;
  }
}
