package dev.shelfink.product.mapping;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;

/** Turns the HTML that web shops keep in a product's name into plain text. */
final class Html {
  /** HTML also allows some entities without the semicolon, but "Salt&notes" has none. */
  private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");

  /** Only the tags that are used within a line, since "Cable <USB>" has no tag. */
  private static final Pattern TAG =
      Pattern.compile(
          "(?i)</?(?:span|b|i|u|em|strong|small|sup|sub|font)(?:\\s[^<>]{0,200})?>"
              + "|( ?</?(?:br|p|div)(?:\\s[^<>]{0,200})?/?> ?)");

  private Html() {}

  static String decoded(String text) {
    return ENTITY
        .matcher(text)
        .replaceAll(entity -> Matcher.quoteReplacement(HtmlEscape.unescapeHtml(entity.group())));
  }

  /** A tag that breaks the line becomes a space. */
  static String withoutTags(String text) {
    return text.indexOf('<') < 0
        ? text
        : TAG.matcher(text).replaceAll(tag -> tag.group(1) == null ? "" : " ");
  }
}
