/** The cascade, and the syntax of values. */
package dev.shelfink.layout.svg.css;
