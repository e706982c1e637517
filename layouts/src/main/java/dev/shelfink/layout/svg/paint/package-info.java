/** What an element takes from those around it, and its fill and stroke. */
package dev.shelfink.layout.svg.paint;
