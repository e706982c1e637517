package dev.shelfink.cli.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The preview command on a thread of its own, on a layout and products in a folder. */
public final class RunningPreview implements AutoCloseable {
  static final String PANEL = "DEPG0290YNS800F6";
  static final String MARKUP = "<img src=x onerror=window.hacked=1><b>bold</b>";

  static final String LAYOUT =
      """
      {"version": 1, "size": [296, 128], "currency": "EUR",
       "fields": {"name": "text", "price": "number"},
       "elements": [
        {"type": "text", "box": [4, 2, 280, 22], "text": "{name}", "size": 16},
        {"type": "price", "box": [100, 40, 190, 60], "value": "price", "size": 40, "fill": "accent"}]}
      """;

  static final String PRODUCTS =
      "name;price\nMilk;1,29\nTV;1.299\n" + MARKUP + ";2\nTea;" + MARKUP + "\n";

  final Path layout;
  public final Path data;
  final URI url;
  private final Thread thread;

  public RunningPreview(Path folder, String layoutText, boolean withData, String... more)
      throws IOException {
    layout = Files.writeString(folder.resolve("tag.json"), layoutText);
    data = Files.writeString(folder.resolve("products.csv"), PRODUCTS);
    List<String> args = new ArrayList<>(List.of("preview", "--port=0", "--layout=" + layout));
    args.addAll(withData ? List.of("--data=" + data) : List.of());
    args.addAll(List.of(more));
    CompletableFuture<String> printed = new CompletableFuture<>();
    StringWriter err = new StringWriter();
    StringWriter out =
        new StringWriter() {
          @Override
          public void flush() {
            printed.complete(toString().isEmpty() ? err.toString() : toString().strip());
          }
        };
    thread =
        new Thread(
            () ->
                Main.run(args.toArray(String[]::new), new PrintWriter(out), new PrintWriter(err)));
    thread.start();
    url = URI.create(printed.join());
  }

  /** Returns the whole response. The request is written raw, so that any Host can be sent. */
  String send(String methodAndPath, String headers) throws IOException {
    try (Socket socket = new Socket(url.getHost(), url.getPort())) {
      String request = methodAndPath + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  public String get(String path) throws IOException {
    return send("GET " + path, "Host: " + url.getAuthority());
  }

  @Override
  public void close() {
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
