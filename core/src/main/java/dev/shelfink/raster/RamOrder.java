package dev.shelfink.raster;

import dev.shelfink.panel.Orientation;

/** What a {@link Sprite} is prepared for: the turn, the bits of a pixel, the bytes of a row. */
public record RamOrder(Orientation orientation, int bitsPerPixel, int stride) {}
