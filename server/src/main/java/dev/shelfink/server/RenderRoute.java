package dev.shelfink.server;

import dev.shelfink.Diagnostic;
import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.format.FrameFormat;
import dev.shelfink.server.http.Exchange;
import dev.shelfink.server.http.JsonOutput;
import dev.shelfink.server.tag.RequestOptions;
import dev.shelfink.server.tag.RowParser;
import dev.shelfink.server.tag.TagService;
import dev.shelfink.tag.Tag;
import dev.shelfink.tag.TagRenderer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;

/** {@code POST /v1/render}: one row in, one tag out. */
final class RenderRoute {
  static final List<String> PARAMETERS =
      List.of(
          "layout",
          "panel",
          "format",
          "locale",
          "currency",
          "rotate",
          "mirror",
          "strict",
          "now",
          "zone");

  private static final Pattern SEPARATORS = Pattern.compile("[\",\\s]+");

  private final TagService tags;

  RenderRoute(TagService tags) {
    this.tags = tags;
  }

  void answer(Exchange exchange, Map<String, String> parameters, byte[] body) {
    FrameFormat format = RequestOptions.format(parameters);
    // The client relies on the panel that it asked for, since the body does not name one.
    TagRenderer renderer = tags.renderer(RequestOptions.of(parameters).withRowChoices(false));
    RequestOptions.required("layout", parameters);
    Panel panel = tags.panel(RequestOptions.required("panel", parameters));
    exchange.hold(tags.reserve(body.length, panel, format));
    Tag tag = tags.render(tags.request(renderer, RowParser.parse(body, body.length)));

    Frame frame = tag.frame().orElseThrow();
    String hash = frame.hash();
    List<Diagnostic> warnings = tags.forClient(tag.diagnostics());
    HttpFields.Mutable headers = exchange.response().getHeaders();
    headers.add(HttpHeader.ETAG, '"' + hash + '"');
    tag.validUntil().ifPresent(time -> headers.add("Shelfink-Valid-Until", JsonOutput.time(time)));
    if (!warnings.isEmpty()) {
      headers.add("Shelfink-Warnings", JsonOutput.headerValue(warnings));
      headers.add("Shelfink-Warning-Count", warnings.size());
    }
    if (clientHas(hash, exchange.request().getHeaders())) {
      exchange.sendNotModified();
    } else {
      exchange.send(200, format.mediaType(), format.encode(frame));
    }
  }

  /**
   * Finds the hash in a list of entity tags, weak ones too (RFC 9110, 13.1.2), or without quotes.
   */
  private static boolean clientHas(String hash, HttpFields headers) {
    for (HttpField field : headers) {
      if (field.getHeader() == HttpHeader.IF_NONE_MATCH) {
        for (String tag : SEPARATORS.splitAsStream(field.getValue()).toList()) {
          if (tag.equals(hash) || tag.equals("*")) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
