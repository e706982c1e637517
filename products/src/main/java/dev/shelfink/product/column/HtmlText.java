package dev.shelfink.product.column;

import dev.shelfink.Problem;
import dev.shelfink.product.table.FileMessages;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unbescape.html.HtmlEscape;

/** Finds the HTML that web shops leave in a text, and that a tag would show as it is written. */
final class HtmlText {
  /** The elements of running text. Other words in brackets are text, as in "Size &lt;M&gt;". */
  private static final String ELEMENTS =
      "a|b|i|u|p|br|hr|em|strong|small|big|sub|sup|span|div|font|img|ul|ol|li|h[1-6]|table|tr|td";

  private static final Pattern MARKUP =
      Pattern.compile(
          "&#?\\w{1,32};|</[a-zA-Z]\\w{0,15}>|<(?:"
              + ELEMENTS
              + "|BR|P)(?:\\s+[\\w-]+=[^<>]{0,500})?\\s?/?>");

  private HtmlText() {}

  /** Returns the warning for the first entity or tag in a text, or null if there is none. */
  static @Nullable Problem warning(String subject, String text) {
    for (Matcher markup = MARKUP.matcher(text); markup.find(); ) {
      String found = markup.group();
      // "R&D;" is no entity, and neither is "&notes;", which starts like "&not".
      if (found.startsWith("<") || !HtmlEscape.unescapeHtml(found).matches("(?s).+;")) {
        return new Problem(
            "html-text",
            (subject + "has the HTML " + FileMessages.quote(found) + ", which the tag shows as it")
                + " is written. Export plain text, or decode the column with \"html\" in a mapping.");
      }
    }
    return null;
  }
}
