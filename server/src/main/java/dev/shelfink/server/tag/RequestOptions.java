package dev.shelfink.server.tag;

import dev.shelfink.format.FrameFormat;
import dev.shelfink.server.http.HttpProblem;
import dev.shelfink.support.MessageText;
import dev.shelfink.tag.TagOptions;
import java.util.Map;

/** Reads the parameters of a query. A mistake is thrown as a 400. */
public final class RequestOptions {
  private RequestOptions() {}

  /** Returns the options that all parameters but {@code format} set. */
  public static TagOptions of(Map<String, String> parameters) {
    TagOptions options = TagOptions.defaults();
    try {
      for (Map.Entry<String, String> parameter : parameters.entrySet()) {
        if (!parameter.getKey().equals("format")) {
          options = options.with(parameter.getKey(), parameter.getValue());
        }
      }
    } catch (IllegalArgumentException e) {
      throw HttpProblem.badOption("The parameter " + e.getMessage());
    }
    return options;
  }

  public static FrameFormat format(Map<String, String> parameters) {
    String name = parameters.get("format");
    return name == null
        ? FrameFormat.BIN
        : FrameFormat.named(name)
            .orElseThrow(
                () ->
                    HttpProblem.badOption(
                        ("Unknown format " + MessageText.quote(name))
                            + ". Use bin, png, bmp, jpeg or zlib."));
  }

  /** Returns the value of {@code layout} or {@code panel} where a row cannot supply it. */
  public static String required(String name, Map<String, String> parameters) {
    String value = parameters.get(name);
    if (value == null) {
      throw missing(name);
    }
    return value;
  }

  static HttpProblem missing(String name) {
    return HttpProblem.badOption(
        "The parameter " + name + " is missing. /v1/" + name + "s lists them.");
  }
}
