/** What JSON and SVG layouts share: values with their places, colours, lengths and files. */
package dev.shelfink.layout.source;
