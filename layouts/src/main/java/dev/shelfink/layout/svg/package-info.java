/** Lowers SVG to a scene, once, when a layout is read. */
package dev.shelfink.layout.svg;
