package dev.shelfink.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.server.http.AccessControl;
import dev.shelfink.server.http.ClientDeadlines;
import dev.shelfink.server.http.Exchange;
import dev.shelfink.server.http.HttpProblem;
import dev.shelfink.server.http.MemoryBudget;
import dev.shelfink.server.http.ServerLog;
import dev.shelfink.server.tag.TagService;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Admits or refuses each request, and hands it to its route. openapi.json describes the routes. */
final class Router extends Handler.Abstract {
  private static final String HEALTH = "/health";

  /** The route under which the metrics count every request that has none. */
  private static final String NO_ROUTE = "other";

  /** A route's method, the parameters that its query may have, and what answers it. */
  record Route(
      String method, List<String> parameters, BiConsumer<Exchange, Map<String, String>> action) {}

  /** The limits that an operator can set. */
  record RequestLimits(int maxBodyBytes, int maxRequests, long heapBytes) {}

  private interface BodyAction {
    void answer(Exchange exchange, Map<String, String> parameters, byte[] body);
  }

  private final Map<String, Route> routes = new LinkedHashMap<>();
  private final Metrics metrics = new Metrics();
  private final AtomicInteger openRequests = new AtomicInteger();
  private final AccessControl access;
  private final ClientDeadlines deadlines;
  private final RequestLimits limits;
  private final MemoryBudget bodies;
  private final IntSupplier queuedRequests;
  private final ServerLog log;

  /** {@code queuedRequests} counts the connections that are waiting for a thread. */
  Router(
      TagService tags,
      AccessControl access,
      ClientDeadlines deadlines,
      RequestLimits limits,
      IntSupplier queuedRequests,
      ServerLog log) {
    this.access = access;
    this.deadlines = deadlines;
    this.limits = limits;
    this.queuedRequests = queuedRequests;
    this.log = log;
    bodies = new MemoryBudget(limits.heapBytes / 8, Duration.ZERO);

    LayoutRoutes layouts = new LayoutRoutes(tags);
    BatchRoute batch = new BatchRoute(tags, log, limits.maxBodyBytes);
    post("/v1/render", RenderRoute.PARAMETERS, new RenderRoute(tags)::answer);
    routes.put("/v1/batch", new Route("POST", RenderRoute.PARAMETERS, batch::answer));
    post("/v1/check", LayoutRoutes.CHECK_PARAMETERS, layouts::check);
    get("/v1/layouts", exchange -> exchange.sendJson(layouts::layouts));
    get("/v1/panels", exchange -> exchange.sendJson(layouts::panels));
    get(HEALTH, exchange -> exchange.sendJson(layouts::health));
    get(
        "/metrics",
        exchange ->
            exchange.send(
                200, Metrics.MEDIA_TYPE, metrics.text(tags, openRequests.get()).getBytes(UTF_8)));
    get("/openapi.json", exchange -> exchange.send(200, "application/json", openApi()));
  }

  private void get(String path, Consumer<Exchange> action) {
    routes.put(path, new Route("GET", List.of(), (exchange, none) -> action.accept(exchange)));
  }

  private void post(String path, List<String> allowed, BodyAction action) {
    routes.put(
        path,
        new Route(
            "POST",
            allowed,
            (exchange, parameters) ->
                exchange.readBody(
                    limits.maxBodyBytes,
                    bodies,
                    body -> action.answer(exchange, parameters, body))));
  }

  Map<String, Route> routes() {
    return routes;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    String path = Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
    Route route = routes.get(path);
    Exchange exchange = begin(route == null ? NO_ROUTE : path, request, response, callback);
    try {
      access.checkHost(request);
      // A load balancer's probe has no token.
      if (!path.equals(HEALTH)) {
        access.checkToken(request);
      }
      Route admitted = admit(path, route, exchange);
      admitted.action.accept(exchange, exchange.parameters(admitted.parameters));
    } catch (RuntimeException | Error e) {
      exchange.fail(e);
    }
    return true;
  }

  /** Answers what Jetty refuses by itself, such as a malformed request, with a problem too. */
  boolean handleError(Request request, Response response, Callback callback) {
    int status = response.getStatus();
    Object cause = request.getAttribute(ErrorHandler.ERROR_MESSAGE);
    HttpProblem problem =
        switch (status) {
          case 503 -> HttpProblem.overloaded("The server is stopping.");
          case 500 -> log.problemFor(new IllegalStateException(String.valueOf(cause)));
          default ->
              new HttpProblem(
                  status,
                  status == 414 || status == 431 ? "too-large" : "bad-request",
                  Objects.toString(cause, HttpStatus.getMessage(status)));
        };
    begin(NO_ROUTE, request, response, callback).ignoringBody().fail(problem);
    return true;
  }

  private Exchange begin(String route, Request request, Response response, Callback callback) {
    long start = System.nanoTime();
    openRequests.incrementAndGet();
    return new Exchange(
        request,
        response,
        callback,
        deadlines.of(request),
        log,
        status -> {
          openRequests.decrementAndGet();
          metrics.count(route, status, System.nanoTime() - start);
        });
  }

  private Route admit(String path, @Nullable Route route, Exchange exchange) {
    if (route == null) {
      throw new HttpProblem(
          404,
          "unknown-route",
          "There is no route " + MessageText.quote(path) + ". Use one of " + routes.keySet() + ".");
    }
    String method = exchange.request().getMethod();
    boolean reads = route.method.equals("GET");
    if (!method.equals(route.method) && !(reads && method.equals("HEAD"))) {
      exchange.response().getHeaders().put(HttpHeader.ALLOW, reads ? "GET, HEAD" : route.method);
      throw new HttpProblem(405, "bad-method", path + " takes " + route.method + ".");
    }
    String encoding = exchange.request().getHeaders().get(HttpHeader.CONTENT_ENCODING);
    if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
      throw new HttpProblem(415, "bad-request", "Send the body without compression.");
    }
    // Health and metrics are cheap, and are needed most when the server is busy.
    if (!reads && openRequests.get() + queuedRequests.getAsInt() > limits.maxRequests) {
      throw HttpProblem.overloaded("Over " + limits.maxRequests + " requests are in progress.");
    }
    return route;
  }

  private static byte[] openApi() {
    try (InputStream in =
        Objects.requireNonNull(Router.class.getResourceAsStream("openapi.json"))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
