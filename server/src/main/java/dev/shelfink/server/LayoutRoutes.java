package dev.shelfink.server;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.shelfink.Field;
import dev.shelfink.Panel;
import dev.shelfink.layout.Layout;
import dev.shelfink.server.http.Exchange;
import dev.shelfink.server.http.JsonOutput;
import dev.shelfink.server.tag.RequestOptions;
import dev.shelfink.server.tag.TagService;
import dev.shelfink.tag.Layouts;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The routes that describe layouts and panels, and the one that checks a layout's source. */
final class LayoutRoutes {
  static final List<String> CHECK_PARAMETERS =
      List.of("panel", "locale", "currency", "rotate", "mirror");

  private final TagService tags;

  LayoutRoutes(TagService tags) {
    this.tags = tags;
  }

  void layouts(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("layouts");
    for (Layouts.Entry entry : tags.layouts().entries()) {
      if (entry.panel().isPresent() && entry.mistakes().isEmpty()) {
        continue;
      }
      Layout layout = entry.layout().orElse(null);
      json.writeStartObject();
      json.writeStringField("name", entry.name());
      json.writeStringField(
          "status", entry.mistakes().isEmpty() ? "ok" : layout != null ? "stale" : "broken");
      fields(json, "fields", layout == null ? List.of() : layout.fields());
      JsonOutput.problems(json, "problems", tags.forClient(entry.mistakes()));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  void panels(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("panels");
    for (Panel panel : Panel.all()) {
      panel(json, panel.id(), panel);
    }
    for (Layouts.Entry entry : tags.layouts().entries()) {
      if (entry.panel().isPresent()) {
        panel(json, entry.name(), entry.panel().get());
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** The status stays 200 while a layout is broken, since its last good version is still served. */
  void health(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("status", "ok");
    json.writeNumberField("brokenLayouts", tags.brokenFiles());
    json.writeEndObject();
  }

  void check(Exchange exchange, Map<String, String> parameters, byte[] body) {
    TagService.CheckedLayout checked =
        tags.check(body, parameters.get("panel"), RequestOptions.of(parameters));
    exchange.sendJson(
        json -> {
          json.writeStartObject();
          fields(json, "fields", checked.layout().fields());
          JsonOutput.problems(json, "warnings", checked.warnings());
          json.writeEndObject();
        });
  }

  private static void panel(JsonGenerator json, String id, Panel panel) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", id);
    json.writeNumberField("width", panel.width());
    json.writeNumberField("height", panel.height());
    json.writeStringField("inks", panel.inkSet());
    json.writeNumberField("frameLength", panel.frameLength());
    if (panel.controller().isPresent()) {
      json.writeStringField("controller", panel.controller().get());
    }
    json.writeEndObject();
  }

  private static void fields(JsonGenerator json, String name, List<Field> fields)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Field field : fields) {
      json.writeStartObject();
      json.writeStringField("name", field.name());
      json.writeStringField("type", field.type().name().toLowerCase(Locale.ROOT));
      json.writeBooleanField("optional", field.optional());
      if (field.type() == Field.Type.LIST) {
        fields(json, "members", field.members());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
