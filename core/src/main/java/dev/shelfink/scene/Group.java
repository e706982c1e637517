package dev.shelfink.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Elements painted in order.
 *
 * @param clip if not null, the children show only where these elements would paint, in any ink.
 *     They may be clipped groups themselves, and must not depend on the row
 */
public record Group(List<Node> children, @Nullable List<Node> clip) implements Content {}
