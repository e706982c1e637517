package dev.shelfink.cli.preview;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Headless Chromium, driven by W3C WebDriver, that can reach nothing but one loopback server. */
final class Browser implements AutoCloseable {
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Process driver;
  private String base;

  Browser(URI page, Path scratch) throws IOException, InterruptedException {
    Path log = scratch.resolve("chromedriver.log");
    ProcessBuilder builder = new ProcessBuilder("chromedriver", "--port=0");
    builder.environment().put("DBUS_SESSION_BUS_ADDRESS", "disabled:");
    builder.environment().put("DBUS_SYSTEM_BUS_ADDRESS", "disabled:");
    driver = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      base = "http://127.0.0.1:" + port(log) + "/session";
      // No name resolves, and whatever is not for loopback goes to the preview, which refuses it.
      List<String> args =
          List.of(
              "--headless",
              "--no-sandbox",
              "--disable-gpu",
              "--disable-dev-shm-usage",
              "--disable-background-networking",
              "--disable-component-update",
              "--disable-quic",
              "--disable-features=MediaRouter,DnsOverHttps",
              "--window-size=1400,1000",
              "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
              "--proxy-server=" + page.getAuthority());
      String options =
          args.stream().map(Browser::quoted).collect(Collectors.joining(",", "{\"args\":[", "]}"));
      String body = "{\"capabilities\":{\"alwaysMatch\":{\"goog:chromeOptions\":" + options + "}}}";
      base += "/" + member(call("POST", "", body), "sessionId");
      call("POST", "/url", "{\"url\":" + quoted(page.toString()) + "}");
    } catch (IOException | RuntimeException e) {
      stopDriver();
      throw e;
    }
  }

  private String port(Path log) throws IOException, InterruptedException {
    for (int i = 0; i < 600 && driver.isAlive(); i++) {
      Matcher started =
          Pattern.compile("successfully on port (\\d+)").matcher(Files.readString(log));
      if (started.find()) {
        return started.group(1);
      }
      Thread.sleep(50);
    }
    throw new IOException("chromedriver did not start: " + Files.readString(log));
  }

  /** Returns a JavaScript expression's value as text. In it, $ finds one element and $$ all. */
  String eval(String expression) throws IOException, InterruptedException {
    String script =
        "const $ = s => document.querySelector(s), $$ = s => [...document.querySelectorAll(s)];"
            + (" return String(" + expression + ");");
    return member(
        call("POST", "/execute/sync", "{\"args\":[],\"script\":" + quoted(script) + "}"), "value");
  }

  void await(String condition) throws IOException, InterruptedException {
    for (int i = 0; !eval(condition).equals("true"); i++) {
      if (i == 600) {
        throw new AssertionError(
            "Never true: " + condition + "\n" + eval("document.body.innerText"));
      }
      Thread.sleep(50);
    }
  }

  void click(String selector) throws IOException, InterruptedException {
    call("POST", element(selector) + "/click", "{}");
  }

  void type(String selector, String keys) throws IOException, InterruptedException {
    call("POST", element(selector) + "/value", "{\"text\":" + quoted(keys) + "}");
  }

  void screenshot(Path file) throws IOException, InterruptedException {
    Files.write(file, Base64.getDecoder().decode(member(call("GET", "/screenshot", ""), "value")));
  }

  private String element(String selector) throws IOException, InterruptedException {
    String found =
        call("POST", "/element", "{\"using\":\"css selector\",\"value\":" + quoted(selector) + "}");
    return "/element/" + member(found, "element-6066-11e4-a52e-4f735466cecf");
  }

  private String call(String method, String path, String body)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(base + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build();
    HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException(response.body());
    }
    return response.body();
  }

  private static String member(String json, String key) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue() && key.equals(parser.currentName())) {
          return parser.getText();
        }
      }
    }
    throw new IOException("No " + key + " in " + json);
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  private void stopDriver() {
    driver.descendants().forEach(ProcessHandle::destroy);
    driver.destroy();
  }

  @Override
  public void close() throws IOException {
    try {
      call("DELETE", "", "");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stopDriver();
    }
  }
}
