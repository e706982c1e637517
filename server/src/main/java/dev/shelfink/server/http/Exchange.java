package dev.shelfink.server.http;

import dev.shelfink.support.MessageText;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.UrlEncoded;
import org.eclipse.jetty.util.thread.Invocable.InvocationType;

/**
 * One request and its response. It ends exactly once: by {@link #send}, {@link #fail}, or a call of
 * {@link #completion()}. Only one thread uses it at a time.
 */
public final class Exchange {
  private final Request request;
  private final Response response;
  private final Callback callback;
  private final ClientDeadlines.Deadline deadline;
  private final ServerLog log;
  private final IntConsumer onEnd;
  private final List<MemoryBudget.Reservation> reservations = new ArrayList<>(4);

  /** Whether the whole body has been read, or the rest of it is not worth waiting for. */
  private boolean bodyDone;

  /** Starts an exchange that gives its status to {@code onEnd} when it ends. */
  public Exchange(
      Request request,
      Response response,
      Callback callback,
      ClientDeadlines.Deadline deadline,
      ServerLog log,
      IntConsumer onEnd) {
    this.request = request;
    this.response = response;
    this.callback = callback;
    this.deadline = deadline;
    this.log = log;
    this.onEnd = onEnd;
    deadline.awaitClient();
  }

  public Request request() {
    return request;
  }

  public Response response() {
    return response;
  }

  public ClientDeadlines.Deadline deadline() {
    return deadline;
  }

  /** Declares that a response need not wait for the rest of the body. */
  public Exchange ignoringBody() {
    bodyDone = true;
    return this;
  }

  /** Keeps memory reserved until the response has been sent. */
  public void hold(MemoryBudget.Reservation reservation) {
    reservations.add(reservation);
  }

  /** Returns the query's parameters. An unknown or repeated one is refused, not ignored. */
  public Map<String, String> parameters(List<String> allowed) {
    Map<String, String> parameters = new HashMap<>();
    String query = request.getHttpURI().getQuery();
    if (query == null) {
      return parameters;
    }
    try {
      UrlEncoded.decodeUtf8To(
          query,
          0,
          query.length(),
          (name, value) -> {
            if (!allowed.contains(name)) {
              throw HttpProblem.badOption(
                  "Unknown parameter " + MessageText.quote(name) + ". Use any of " + allowed + ".");
            } else if (parameters.put(name, value) != null) {
              throw HttpProblem.badOption("The parameter " + name + " is given twice.");
            }
          },
          false,
          false,
          false);
    } catch (IllegalArgumentException e) {
      throw HttpProblem.badOption("The query is not percent-encoded UTF-8.");
    }
    return parameters;
  }

  /**
   * Reads the whole body, holding no thread while it waits, and then runs the route's next step.
   */
  public void readBody(int maxBytes, MemoryBudget memory, Consumer<byte[]> then) {
    new BodyReader(this, maxBytes, memory)
        .start(
            body -> {
              bodyDone = true;
              deadline.pause();
              then.accept(body);
            });
  }

  /** Returns the answer to a body that could not be read to its end. */
  HttpProblem unreadableBody(Throwable cause) {
    bodyDone = true;
    return cause instanceof TimeoutException
        ? new HttpProblem(408, "timeout", "The rest of the body did not arrive in time.")
        : new HttpProblem(400, "bad-request", "The body is incomplete.");
  }

  public void sendJson(JsonOutput.Value value) {
    send(200, "application/json", JsonOutput.line(value));
  }

  public void send(int status, String contentType, byte[] body) {
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, contentType);
    response.getHeaders().put(HttpHeader.CONTENT_LENGTH, body.length);
    write(status, ByteBuffer.wrap(body));
  }

  public void sendNotModified() {
    // Jetty would add "Content-Length: 0" to a last write, which is wrong for a 304 (RFC 9110,
    // 8.6).
    response.setStatus(304);
    deadline.awaitClient();
    response.write(false, null, completion());
  }

  /** Answers with a problem, which is a 500 unless the failure is an {@link HttpProblem}. */
  public void fail(Throwable failure) {
    HttpProblem problem = log.problemFor(failure);
    if (response.isCommitted()) {
      completion().failed(failure);
      return;
    }
    response.getHeaders().remove(HttpHeader.ETAG);
    if (problem.status() == 401) {
      response.getHeaders().put(HttpHeader.WWW_AUTHENTICATE, "Bearer");
    } else if (problem.status() == 503) {
      response.getHeaders().put(HttpHeader.RETRY_AFTER, 1);
    }
    send(problem.status(), "application/problem+json", JsonOutput.line(problem::write));
  }

  private void write(int status, ByteBuffer body) {
    response.setStatus(status);
    deadline.awaitClient();
    Callback end = completion();
    boolean hasBody =
        request.getLength() > 0 || request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING);
    boolean neverSent =
        request.getHeaders().contains(HttpHeader.EXPECT)
            && Request.getContentBytesRead(request) == 0;
    if (bodyDone || !hasBody || neverSent) {
      response.write(true, body, end);
    } else {
      // Many clients read nothing until they have sent all. Closing on them would lose the answer.
      response.write(
          true, body, Callback.from(() -> Content.Source.consumeAll(request, end), end::failed));
    }
  }

  /** Returns the callback that ends the exchange. Failing it cuts the connection. */
  public Callback completion() {
    return Callback.from(
        InvocationType.NON_BLOCKING,
        () -> {
          release();
          callback.succeeded();
        },
        failure -> {
          release();
          callback.failed(failure);
        });
  }

  private void release() {
    reservations.forEach(MemoryBudget.Reservation::close);
    deadline.awaitNextRequest();
    onEnd.accept(response.getStatus());
  }
}
