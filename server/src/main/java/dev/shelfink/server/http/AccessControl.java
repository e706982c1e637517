package dev.shelfink.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.support.MessageText;
import java.security.MessageDigest;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** Decides who may call: programs on this machine, or whoever has the bearer token. */
public final class AccessControl {
  private static final String LOOPBACK = "(localhost|127(\\.\\d{1,3}){3}|\\[::1\\])(:\\d+)?";
  private static final Pattern LOOPBACK_HOST = Pattern.compile("(?i)" + LOOPBACK);
  private static final Pattern LOOPBACK_ORIGIN = Pattern.compile("(?i)https?://" + LOOPBACK);
  private static final String SCHEME = "Bearer ";

  private final boolean onLoopback;
  private final byte @Nullable [] token;

  /** Spares most requests the regular expression. */
  private volatile String lastAllowedHost = "localhost";

  public AccessControl(boolean onLoopback, @Nullable String token) {
    this.onLoopback = onLoopback;
    this.token = token == null ? null : token.getBytes(UTF_8);
  }

  /**
   * Keeps web pages away from a server on loopback. A page that points its own name at 127.0.0.1
   * (DNS rebinding) sends that name as Host, and one that posts across sites sends an Origin.
   */
  public void checkHost(Request request) {
    if (!onLoopback) {
      return;
    }
    String host = request.getHeaders().get(HttpHeader.HOST);
    if (host != null && !host.equals(lastAllowedHost)) {
      requireLoopback(LOOPBACK_HOST, "Host", host);
      lastAllowedHost = host;
    }
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    if (origin != null) {
      requireLoopback(LOOPBACK_ORIGIN, "Origin", origin);
    }
  }

  public void checkToken(Request request) {
    if (token == null) {
      return;
    }
    String header = request.getHeaders().get(HttpHeader.AUTHORIZATION);
    // MessageDigest.isEqual takes the same time wherever the first difference lies.
    if (header == null
        || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
        || !MessageDigest.isEqual(
            header.substring(SCHEME.length()).strip().getBytes(UTF_8), token)) {
      throw new HttpProblem(
          401, "unauthorized", "Send the server's token as \"Authorization: Bearer TOKEN\".");
    }
  }

  private static void requireLoopback(Pattern allowed, String header, String value) {
    if (!allowed.matcher(value).matches()) {
      throw new HttpProblem(
          403,
          "foreign-host",
          "The "
              + header
              + " "
              + MessageText.quote(value)
              + " is refused. A server on loopback answers only to localhost, 127.0.0.1 and [::1].");
    }
  }
}
