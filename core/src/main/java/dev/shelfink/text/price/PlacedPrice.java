package dev.shelfink.text.price;

import dev.shelfink.Diagnostic;
import dev.shelfink.geom.Bounds;
import dev.shelfink.raster.PositionedGlyphs;
import dev.shelfink.text.price.PriceLayout.Cell;
import dev.shelfink.text.price.PriceLayout.Pattern;

/**
 * A {@link PriceLayout} at its place in the element's box. It has no cells if it does not fit.
 *
 * @param glyphs those of all cells, one cell after the other
 * @param firsts for each cell, the index of its first glyph; and then the count of all glyphs
 * @param faults the problems of every row that is drawn with it
 * @param extent the room that it takes, as an {@code Extent}
 */
@SuppressWarnings("ArrayRecordComponent") // Read for every row, and never compared.
record PlacedPrice(
    Pattern pattern,
    int em,
    Cell[] cells,
    PositionedGlyphs glyphs,
    int[] firsts,
    Bounds[] rules,
    int x,
    int baseline,
    Diagnostic[] faults,
    long extent) {}
