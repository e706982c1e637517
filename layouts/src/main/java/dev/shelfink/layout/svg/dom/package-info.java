/** The XML of a file, as elements that know their place, and the report of its problems. */
package dev.shelfink.layout.svg.dom;
