package dev.shelfink.cli.upload.accesspoint;

/** Carries a request to an access point. Tests replace it, to do without sockets. */
public interface Transport {
  /**
   * Makes one request.
   *
   * @param route the path with its query
   * @param contentType empty for a request without a body
   */
  HttpAnswer send(String method, String route, String contentType, byte[] body)
      throws AccessPointException, InterruptedException;
}
