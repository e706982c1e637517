package dev.shelfink.server.http;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.shelfink.Diagnostic;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.List;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** Ends a request with an RFC 9457 problem. It is an ordinary answer, so it has no stack trace. */
public final class HttpProblem extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final transient List<Diagnostic> problems;
  private final @Nullable OffsetDateTime validUntil;

  public HttpProblem(int status, String code, String message) {
    this(status, List.of(Diagnostic.of(code, message)));
  }

  /** The first of the problems gives the response its {@code code} and {@code detail}. */
  public HttpProblem(int status, List<Diagnostic> problems) {
    this(status, problems, null);
  }

  /** For a rejected row, {@code validUntil} is when time alone could change that. */
  public HttpProblem(int status, List<Diagnostic> problems, @Nullable OffsetDateTime validUntil) {
    super(problems.get(0).message(), null, false, false);
    this.status = status;
    this.problems = problems;
    this.validUntil = validUntil;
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

  public @Nullable OffsetDateTime validUntil() {
    return validUntil;
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "about:blank");
    json.writeStringField("title", HttpStatus.getMessage(status));
    json.writeNumberField("status", status);
    json.writeStringField("detail", problems.get(0).message());
    json.writeStringField("code", problems.get(0).code());
    JsonOutput.problems(json, "problems", problems);
    JsonOutput.validUntil(json, validUntil);
    json.writeEndObject();
  }
}
