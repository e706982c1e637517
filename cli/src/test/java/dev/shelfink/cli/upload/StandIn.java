package dev.shelfink.cli.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An access point on loopback that records the forms it gets and answers as it is told. */
final class StandIn implements AutoCloseable {
  /** In place of a status: no answer at all. */
  static final int SILENCE = -1;

  /** In place of a status: the start of an answer, and then nothing. */
  static final int STALL = -2;

  private static final byte[] LOOPBACK = {127, 0, 0, 1};

  final List<Map<String, String>> forms = new CopyOnWriteArrayList<>();
  volatile ToIntFunction<String> statusOfMac = mac -> 200;

  private final HttpServer server;

  StandIn() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), 0), 0);
    server.createContext("/imgupload", this::answer);
    server.start();
  }

  String address() {
    return "127.0.0.1:" + server.getAddress().getPort();
  }

  List<String> macs() {
    return forms.stream().map(form -> form.get("mac")).toList();
  }

  private void answer(HttpExchange exchange) throws IOException {
    String boundary =
        exchange.getRequestHeaders().getFirst("Content-Type").split("boundary=", 2)[1];
    Matcher part =
        Pattern.compile(
                "(?s)form-data; name=\"(\\w+)\".*?\r\n\r\n(.*?)\r\n--" + Pattern.quote(boundary))
            .matcher(new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1));
    Map<String, String> form = new LinkedHashMap<>();
    while (part.find()) {
      form.put(part.group(1), part.group(2));
    }
    forms.add(form);
    int status = statusOfMac.applyAsInt(form.get("mac"));
    if (status == STALL) {
      exchange.sendResponseHeaders(200, 100);
      exchange.getResponseBody().flush();
    } else if (status != SILENCE) {
      byte[] text = (status == 400 ? "mac not found" : "Ok").getBytes(ISO_8859_1);
      exchange.getResponseHeaders().add("Location", "/imgupload/elsewhere");
      exchange.sendResponseHeaders(status, text.length);
      exchange.getResponseBody().write(text);
      exchange.close();
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
