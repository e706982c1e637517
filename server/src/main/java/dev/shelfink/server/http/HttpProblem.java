package dev.shelfink.server.http;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.shelfink.Diagnostic;
import java.io.IOException;
import java.util.List;
import org.eclipse.jetty.http.HttpStatus;

/** Ends a request with an RFC 9457 problem. It is an ordinary answer, so it has no stack trace. */
public final class HttpProblem extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final transient List<Diagnostic> problems;

  public HttpProblem(int status, String code, String message) {
    this(status, List.of(Diagnostic.of(code, message)));
  }

  /** The first of the problems gives the response its {@code code} and {@code detail}. */
  public HttpProblem(int status, List<Diagnostic> problems) {
    super(problems.get(0).message(), null, false, false);
    this.status = status;
    this.problems = problems;
  }

  public static HttpProblem badOption(String message) {
    return new HttpProblem(400, "bad-option", message);
  }

  public static HttpProblem tooLarge(String what, long limit) {
    return new HttpProblem(413, "too-large", what + " is over the limit of " + limit + " bytes.");
  }

  public static HttpProblem overloaded(String cause) {
    return new HttpProblem(503, "overloaded", cause + " Try again in a second.");
  }

  public int status() {
    return status;
  }

  public List<Diagnostic> problems() {
    return problems;
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "about:blank");
    json.writeStringField("title", HttpStatus.getMessage(status));
    json.writeNumberField("status", status);
    json.writeStringField("detail", problems.get(0).message());
    json.writeStringField("code", problems.get(0).code());
    JsonOutput.problems(json, "problems", problems);
    json.writeEndObject();
  }
}
