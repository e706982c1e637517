/** Text and tspans, as lines and paragraphs. */
package dev.shelfink.layout.svg.text;
