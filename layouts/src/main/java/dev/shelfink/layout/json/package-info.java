/** Lowers a JSON layout to a scene. docs/layout.md describes the language. */
package dev.shelfink.layout.json;
