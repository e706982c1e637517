/** Reads panel files. */
package dev.shelfink.layout.panel;
