package dev.shelfink.raster;

import dev.shelfink.panel.Orientation;

/** What a {@link Sprite} is prepared for: how the picture is turned, and the bits of a pixel. */
public record RamOrder(Orientation orientation, int bitsPerPixel, int stride) {}
