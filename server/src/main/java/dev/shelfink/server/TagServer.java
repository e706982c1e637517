package dev.shelfink.server;

import dev.shelfink.server.http.AccessControl;
import dev.shelfink.server.http.ClientDeadlines;
import dev.shelfink.server.http.ServerLog;
import dev.shelfink.server.tag.TagService;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/**
 * Renders tags over HTTP, as {@code shelfink serve} does. {@code GET /openapi.json} describes the
 * routes.
 *
 * <pre>{@code
 * TagServer server = TagServer.builder().layouts(Path.of("layouts")).port(8080).start();
 * }</pre>
 */
public final class TagServer implements AutoCloseable {
  private static final int MAX_THREADS = 200;
  private static final int MAX_CONNECTIONS = 2048;
  private static final Duration POLL_INTERVAL = Duration.ofMillis(250);

  /** Just under the 30 seconds that container platforms allow between SIGTERM and SIGKILL. */
  private static final Duration STOP_TIMEOUT = Duration.ofSeconds(25);

  private final Server jetty;
  private final ServerConnector connector;
  private final ClientDeadlines deadlines;
  private final ServerLog log;
  private final InetAddress address;

  /** One thread for each periodic task, so that a slow reload does not delay the deadlines. */
  private final ScheduledExecutorService timers = Executors.newScheduledThreadPool(2);

  private TagServer(Builder options, UnaryOperator<Handler> decorator) throws IOException {
    address = options.address;
    log = new ServerLog(options.log);
    deadlines = new ClientDeadlines(options.timeout.multipliedBy(2));
    QueuedThreadPool threads = new QueuedThreadPool(MAX_THREADS, 4);
    threads.setName("shelfink-http");
    jetty = new Server(threads);
    connector = connector(jetty, options);
    connector.addEventListener(deadlines);
    jetty.addConnector(connector);
    jetty.addBean(new NetworkConnectionLimit(MAX_CONNECTIONS, jetty));

    long heap = Runtime.getRuntime().maxMemory();
    TagService tags = new TagService(options.layouts, log, heap, options.timeout);
    Router router =
        new Router(
            tags,
            new AccessControl(address.isLoopbackAddress(), options.token),
            deadlines,
            new Router.RequestLimits(options.maxBodyBytes, options.maxRequests, heap),
            threads::getQueueSize,
            log);
    jetty.setHandler(new GracefulHandler(decorator.apply(router)));
    jetty.setErrorHandler(router::handleError);
    jetty.setStopTimeout(STOP_TIMEOUT.toMillis());
    try {
      jetty.start();
    } catch (Exception e) {
      close();
      throw e instanceof IOException failure ? failure : new IOException(e);
    }
    repeat(deadlines::closeExpired);
    repeat(tags.layouts()::refresh);
  }

  /** Returns a builder for a server on loopback and any free port, with the stock layouts. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns where it listens, such as {@code http://127.0.0.1:8080}. */
  public URI url() {
    try {
      return new URI(
          "http", null, address.getHostAddress(), connector.getLocalPort(), null, null, null);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Takes no more requests, gives those in progress up to 25 seconds to finish, and stops. */
  @Override
  public void close() {
    deadlines.stopping();
    try {
      jetty.stop();
    } catch (Exception e) {
      log.print("Some requests did not finish before the server stopped: " + e);
    } finally {
      timers.shutdownNow();
    }
  }

  private static ServerConnector connector(Server jetty, Builder options) {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    // The cache takes about 100 kB for each connection, which a small heap cannot spare.
    http.setHeaderCacheSize(0);
    ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setHost(options.address.getHostAddress());
    connector.setPort(options.port);
    connector.setAcceptQueueSize(MAX_CONNECTIONS);
    connector.setIdleTimeout(options.timeout.toMillis());
    connector.setShutdownIdleTimeout(options.timeout.toMillis());
    return connector;
  }

  private void repeat(Runnable task) {
    long interval = POLL_INTERVAL.toMillis();
    Runnable guarded =
        () -> {
          try {
            task.run();
          } catch (RuntimeException | Error e) {
            log.problemFor(e); // An exception would cancel all later runs.
          }
        };
    var unused = timers.scheduleWithFixedDelay(guarded, interval, interval, TimeUnit.MILLISECONDS);
  }

  /** The settings of a server. A value out of range causes an {@link IllegalArgumentException}. */
  public static final class Builder {
    private InetAddress address = InetAddress.getLoopbackAddress();
    private int port;
    private @Nullable Path layouts;
    private @Nullable String token;
    private int maxBodyBytes = 4 << 20;
    private int maxRequests = 512;
    private Duration timeout = Duration.ofSeconds(10);
    private Consumer<String> log = System.err::println;

    private Builder() {}

    /** Sets the address to listen on. Any but a loopback address needs a {@link #token}. */
    public Builder address(InetAddress address) {
      this.address = address;
      return this;
    }

    /** Sets the port. The default is 0, which takes any that is free. */
    public Builder port(int port) {
      require(port >= 0 && port <= 65535, "The port must be from 0 to 65535.");
      this.port = port;
      return this;
    }

    /**
     * Also serves the layouts and panel files in a folder, and reloads them when they are saved.
     */
    public Builder layouts(Path folder) {
      layouts = folder;
      return this;
    }

    /** Demands this bearer token of every request except {@code GET /health}. */
    public Builder token(String token) {
      require(
          token.matches("[!-~]+"),
          "The token must be printable ASCII without spaces, and not empty.");
      this.token = token;
      return this;
    }

    /** Sets the most bytes of a row or a layout's source. The default is 4 MB. */
    public Builder maxBodyBytes(int bytes) {
      require(bytes > 0, "The limit of a body must be at least 1 byte.");
      maxBodyBytes = bytes;
      return this;
    }

    /** Sets the number of requests in progress above which it answers 503. The default is 512. */
    public Builder maxRequests(int requests) {
      require(requests > 0, "The limit of requests must be at least 1.");
      maxRequests = requests;
      return this;
    }

    /**
     * Sets how long a client may be silent. It has twice that time for each of sending headers,
     * sending a body and reading a response. The default is 10 seconds.
     */
    public Builder timeout(Duration timeout) {
      require(
          timeout.toMillis() > 0 && timeout.toDays() < 1,
          "The timeout must be above 0 and under a day.");
      this.timeout = timeout;
      return this;
    }

    /** Sets where reloads and internal errors are reported. The default is standard error. */
    public Builder log(Consumer<String> lines) {
      log = lines;
      return this;
    }

    /**
     * Starts the server, which runs until it is closed.
     *
     * @throws IllegalArgumentException if the address is not loopback and there is no token
     * @throws IOException if the layouts folder is none, or the port cannot be opened
     */
    public TagServer start() throws IOException {
      return start(UnaryOperator.identity());
    }

    /**
     * Lets tests inspect the routes, and lets the benchmark put a fixed response in their place.
     */
    TagServer start(UnaryOperator<Handler> decorator) throws IOException {
      require(
          address.isLoopbackAddress() || token != null,
          "Other machines can reach " + address.getHostAddress() + ", so it needs a token.");
      if (layouts != null && !Files.isDirectory(layouts)) {
        throw new NotDirectoryException(layouts.toString());
      }
      return new TagServer(this, decorator);
    }

    private static void require(boolean condition, String message) {
      if (!condition) {
        throw new IllegalArgumentException(message);
      }
    }
  }
}
