/**
 * The immutable tree to which JSON and SVG layouts are both lowered. It knows neither a file format
 * nor a panel. Coordinates are canvas units from the top left of the parent, with y down. Start
 * with {@code Scene}, {@code Canvas} and {@code Node}; the other records are the kinds of {@code
 * Content} and their parts.
 */
package dev.shelfink.scene;
