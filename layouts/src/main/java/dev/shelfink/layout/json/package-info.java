/**
 * Reads a JSON layout and lowers it to a scene. docs/layout.md describes the language. Start with
 * {@code JsonReader}, and go on to {@code CanvasReader} and {@code ElementReader}, or for a layout
 * that chooses to {@code ChooserReader}.
 */
package dev.shelfink.layout.json;
