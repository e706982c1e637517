package dev.shelfink;

/**
 * Where an element lies, in pixels of the tag as the shopper sees it.
 *
 * @param label its place in the layout file and its type, such as {@code tag.json:12:5: price}
 */
public record ElementBox(String label, int x, int y, int width, int height) {}
