/**
 * Reads the XML of a file into elements that know their line and column, and finds the keys in
 * their attributes and layer names. Start at {@link dev.shelfink.layout.svg.dom.XmlReader}. {@code
 * Markup} finds the place of a single key or value, for a problem that it causes.
 */
package dev.shelfink.layout.svg.dom;
