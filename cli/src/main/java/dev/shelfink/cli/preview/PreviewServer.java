package dev.shelfink.cli.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.common.Failures;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Serves the page and its three queries on loopback. A request's path is never used as a file name.
 */
final class PreviewServer implements AutoCloseable {
  private static final int DEFAULT_PORT = 8296;
  private static final int THREADS = 8;

  /**
   * Any port is accepted, so that an SSH tunnel works. Other names are refused even if they resolve
   * to loopback, which defeats DNS rebinding.
   */
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d{1,5})?");

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private record Reply(int status, String type, String body) {
    static Reply text(int status, String text) {
      return new Reply(status, "text/plain", text + "\n");
    }
  }

  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final Map<String, Function<Map<String, String>, Object>> routes;

  PreviewServer(@Nullable Integer port, Map<String, Function<Map<String, String>, Object>> routes) {
    this.routes = routes;
    // Nagle's algorithm would hold back each small answer, and typing would lag.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      server = port != null ? listen(port) : listenAnywhere();
    } catch (IOException e) {
      throw new CommandException(
          "Cannot listen on port "
              + port
              + ": "
              + MessageText.reason(e)
              + ". Choose another --port.");
    }
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  private static HttpServer listenAnywhere() throws IOException {
    try {
      return listen(DEFAULT_PORT);
    } catch (BindException inUse) {
      return listen(0);
    }
  }

  private static HttpServer listen(int port) throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    return HttpServer.create(new InetSocketAddress(loopback, port), 0);
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply;
      try {
        reply = reply(exchange);
      } catch (IllegalArgumentException e) {
        reply = Reply.text(400, Failures.describe(e));
      } catch (RuntimeException | LinkageError | VirtualMachineError e) {
        // Mistakes of the layout and the rows are part of a normal response, so this is neither.
        reply = Reply.text(500, Failures.describe(e));
      }
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", reply.type + "; charset=utf-8");
      headers.set("Content-Security-Policy", POLICY);
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      headers.set("Cache-Control", "no-store");
      headers.set("Allow", "GET, HEAD");
      byte[] body = reply.body.getBytes(UTF_8);
      boolean head = exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(reply.status, head ? -1 : body.length);
      if (!head) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  private Reply reply(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getRequestHeaders();
    List<String> hosts = headers.getOrDefault("Host", List.of());
    if (hosts.size() != 1 || !OWN_HOST.matcher(hosts.get(0)).matches()) {
      return Reply.text(403, "The preview answers only at " + url());
    }
    String origin = headers.getFirst("Origin");
    if (origin != null && !origin.equalsIgnoreCase("http://" + hosts.get(0))) {
      return Reply.text(403, "The preview answers only its own page.");
    }
    if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
      return Reply.text(405, "The preview changes nothing; use GET.");
    }
    Map<String, String> query = query(exchange.getRequestURI().getRawQuery());
    String path = String.valueOf(exchange.getRequestURI().getRawPath());
    Function<Map<String, String>, Object> route = routes.get(path);
    if (route != null) {
      return json(route.apply(query));
    }
    return switch (path) {
      case "/" -> resource("index.html", "text/html");
      case "/preview.css" -> resource("preview.css", "text/css");
      case "/preview.js" -> resource("preview.js", "text/javascript");
      default -> Reply.text(404, "There is no such page.");
    };
  }

  private static Map<String, String> query(@Nullable String raw) {
    Map<String, String> query = new LinkedHashMap<>();
    for (String pair : raw == null ? new String[0] : raw.split("&", -1)) {
      String[] sides = pair.split("=", 2);
      query.put(
          URLDecoder.decode(sides[0], UTF_8),
          sides.length < 2 ? "" : URLDecoder.decode(sides[1], UTF_8));
    }
    return query;
  }

  private static Reply resource(String name, String type) throws IOException {
    try (InputStream in = Objects.requireNonNull(PreviewServer.class.getResourceAsStream(name))) {
      return new Reply(200, type, new String(in.readAllBytes(), UTF_8));
    }
  }

  private static Reply json(Object answer) throws IOException {
    return new Reply(200, "application/json", JsonResponses.text(answer));
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
