package dev.shelfink.scene;

import dev.shelfink.support.Place;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A user's font. The reader has checked that the files may be read.
 *
 * @param name what {@code font} calls it; null for the family name in the file
 * @param bold the face for bold text, if it is a file of its own
 * @param index the face within a collection
 * @param fallback whether it also serves the characters that other fonts lack
 */
public record FontFile(
    @Nullable String name,
    Path file,
    @Nullable Path bold,
    int index,
    boolean fallback,
    Place place) {}
