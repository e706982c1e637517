package dev.shelfink.cli.upload.accesspoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.cli.common.CommandException;
import dev.shelfink.support.MessageText;
import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Makes HTTP requests to an access point, one at a time, because it is a microcontroller. */
final class AccessPointConnection implements Transport {
  /** The longest answer is the whole tag database, which takes about 700 bytes a tag. */
  private static final int MAX_ANSWER_BYTES = 8 << 20;

  private final URI root;
  private final Duration timeout;

  /** Follows no redirect and uses no proxy, so that pictures go only where the user said. */
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** The timeout covers one request, from connecting to the last byte of the answer. */
  AccessPointConnection(String address, Duration timeout) {
    this.root = root(address);
    this.timeout = timeout;
  }

  private static URI root(String address) {
    String mistake =
        "--ap \"" + address + "\" is no address. Give HOST, HOST:PORT or http://HOST[:PORT].";
    try {
      URI typed = new URI(address.contains("://") ? address : "http://" + address);
      String scheme = String.valueOf(typed.getScheme()).toLowerCase(Locale.ROOT);
      if (!scheme.matches("https?")
          || typed.getHost() == null
          || typed.getPort() > 0xFFFF
          || typed.getUserInfo() != null
          || typed.getQuery() != null) {
        throw new CommandException(mistake);
      }
      String path = typed.getPath().replaceFirst("(/imgupload)?/*$", "");
      return new URI(scheme, null, typed.getHost(), typed.getPort(), path, null, null);
    } catch (URISyntaxException e) {
      throw new CommandException(mistake);
    }
  }

  /** Returns the host and the port, however the address was spelled. */
  String authority() {
    return root.getAuthority().toLowerCase(Locale.ROOT);
  }

  @Override
  public HttpAnswer send(String method, String route, String contentType, byte[] body)
      throws AccessPointException, InterruptedException {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(root + route));
    if (!method.equals("GET")) {
      request
          .header("Content-Type", contentType)
          .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    }
    return send(request.build());
  }

  private HttpAnswer send(HttpRequest request) throws AccessPointException, InterruptedException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    Future<HttpResponse<Void>> exchange =
        client.sendAsync(
            request,
            HttpResponse.BodyHandlers.ofByteArrayConsumer(
                piece -> piece.ifPresent(bytes -> append(bytes, body))));
    try {
      // The request's own timeout would not cover an answer that starts and then stalls.
      int status = exchange.get(timeout.toMillis(), TimeUnit.MILLISECONDS).statusCode();
      return new HttpAnswer(status, body.toString(UTF_8));
    } catch (TimeoutException e) {
      throw new AccessPointException("Timed out after " + timeout.toMillis() / 1000.0 + " s.");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new AccessPointException(
          cause instanceof ConnectException
              ? "Cannot connect to " + root.getAuthority() + ". Check --ap and the network."
              : "The connection to "
                  + root.getAuthority()
                  + " broke: "
                  + MessageText.reason(cause));
    } finally {
      exchange.cancel(true);
    }
  }

  private static void append(byte[] piece, ByteArrayOutputStream body) {
    body.write(piece, 0, Math.min(piece.length, MAX_ANSWER_BYTES - body.size()));
  }
}
