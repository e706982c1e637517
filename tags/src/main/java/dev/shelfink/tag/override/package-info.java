/**
 * Lays the rows of override files over a product, each in its own time. Start reading at {@link
 * dev.shelfink.tag.override.Overrides}.
 */
@NullMarked
package dev.shelfink.tag.override;

import org.jspecify.annotations.NullMarked;
