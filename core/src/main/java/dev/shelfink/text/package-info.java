/**
 * Text and prices. A row's characters become a {@code Paragraph} of glyphs from a {@code Font},
 * which {@code Lines} breaks and a painter draws. Font files are the fonts module's business.
 */
package dev.shelfink.text;
