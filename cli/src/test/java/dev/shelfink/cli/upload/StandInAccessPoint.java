package dev.shelfink.cli.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.shelfink.cli.Cli;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.upload.accesspoint.AccessPoint;
import dev.shelfink.cli.upload.accesspoint.AccessPointException;
import dev.shelfink.cli.upload.accesspoint.HttpAnswer;
import dev.shelfink.cli.upload.accesspoint.Transport;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/**
 * The HTTP routes of an OpenEPaperLink access point, on loopback. Like the device, it serves one
 * request on each connection.
 */
public final class StandInAccessPoint implements AutoCloseable {
  /** Faults for {@link #faultOfMac}, besides a status: none, no answer, and half an answer. */
  static final int NO_FAULT = 0;

  static final int SILENCE = -1;
  static final int STALL = -2;

  private static final int PAGE_CHARACTERS = 5000;

  public final StandInFirmware firmware = new StandInFirmware();

  /** Paths that answer 404, as on a firmware that lacks them. */
  public final Set<String> missingRoutes = new HashSet<>();

  /** The fields of each upload, in the order in which they came. */
  final List<Map<String, String>> forms = new CopyOnWriteArrayList<>();

  volatile ToIntFunction<String> faultOfMac = mac -> NO_FAULT;

  private final ServerSocket server;
  private final List<Socket> stalled = new CopyOnWriteArrayList<>();

  private record Reply(int status, String body) {}

  public StandInAccessPoint() throws IOException {
    server = new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    Thread thread = new Thread(this::serve, "stand-in access point");
    thread.setDaemon(true);
    thread.start();
  }

  public String address() {
    return "127.0.0.1:" + server.getLocalPort();
  }

  /** Returns the MAC of each upload so far. */
  List<String> macs() {
    return forms.stream().map(form -> form.get("mac")).toList();
  }

  /** Runs {@code upload} against this access point, on its clock. */
  Cli upload(Object... arguments) {
    return run(new UploadCommand(firmware), arguments);
  }

  /** Runs {@code upload} without sockets. The transport is to end in {@link #send}. */
  Cli uploadThrough(Timekeeper time, Transport transport, Object... arguments) {
    return run(
        new UploadCommand(time, options -> new AccessPoint(address(), transport)), arguments);
  }

  HttpAnswer send(String method, String route, String contentType, byte[] body)
      throws AccessPointException {
    Reply reply = answer(method, route, contentType, new String(body, ISO_8859_1));
    if (reply == null) {
      throw new AccessPointException("Cannot connect.");
    }
    return new HttpAnswer(reply.status, reply.body);
  }

  private Cli run(UploadCommand command, Object... arguments) {
    List<String> words = new ArrayList<>(Arrays.stream(arguments).map(String::valueOf).toList());
    words.addAll(List.of("--ap", address()));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        new CommandLine(command)
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .setExecutionExceptionHandler(
                (failure, line, parsed) -> {
                  if (!(failure instanceof CommandException)) {
                    throw new AssertionError(failure);
                  }
                  line.getErr().println(failure.getMessage());
                  return 2;
                })
            .execute(words.toArray(String[]::new));
    return new Cli(exit, out.toString().replace("\r", ""), err.toString().replace("\r", ""));
  }

  private void serve() {
    while (!server.isClosed()) {
      try {
        Socket socket = server.accept();
        boolean done = true;
        try {
          done = answer(socket);
        } finally {
          if (done) {
            socket.close();
          } else {
            stalled.add(socket);
          }
        }
      } catch (IOException e) {
        // The server was closed, or a client gave up.
      }
    }
  }

  /** Returns false if the connection is to be left hanging. */
  private boolean answer(Socket socket) throws IOException {
    InputStream in = new BufferedInputStream(socket.getInputStream());
    StringBuilder head = new StringBuilder();
    for (int next; head.indexOf("\r\n\r\n", Math.max(0, head.length() - 4)) < 0; ) {
      if ((next = in.read()) < 0) {
        return true;
      }
      head.append((char) next);
    }
    int length = Integer.parseInt("0" + group("(?i)content-length: (\\d+)", head));
    String body = new String(in.readNBytes(length), ISO_8859_1);
    Reply reply =
        answer(
            group("^(\\w+)", head),
            group("^\\w+ (\\S+)", head),
            group("(?i)content-type: (.*)", head),
            body);
    if (reply == null) {
      return true;
    }
    byte[] text = reply.body.getBytes(UTF_8);
    if (reply.status != SILENCE) {
      String start =
          ("HTTP/1.1 " + (reply.status == STALL ? 200 : reply.status) + " \r\n")
              + "Connection: close\r\nLocation: /elsewhere\r\n"
              + ("Content-Length: " + (reply.status == STALL ? 100 : text.length) + "\r\n\r\n");
      socket.getOutputStream().write((start + reply.body).getBytes(UTF_8));
    }
    return reply.status > 0;
  }

  /** Returns null while the access point is off the network. */
  private Reply answer(String method, String route, String contentType, String body) {
    String[] pathAndQuery = route.split("\\?", 2);
    String path = pathAndQuery[0];
    String[] boundary = contentType.split("boundary=", 2);
    Map<String, String> fields =
        boundary.length == 2
            ? multipart(body, boundary[1])
            : urlEncoded(pathAndQuery.length == 2 ? pathAndQuery[1] : body);
    synchronized (firmware) {
      if (firmware.isOffline()) {
        return null;
      }
      return missingRoutes.contains(path) ? new Reply(404, "") : route(method, path, fields);
    }
  }

  private Reply route(String method, String path, Map<String, String> fields) {
    if (path.startsWith("/tagtypes/")) {
      return firmware.tags.stream()
          .filter(tag -> path.equals(String.format("/tagtypes/%02X.json", tag.model.number())))
          .map(tag -> new Reply(200, tag.model.json()))
          .findFirst()
          .orElse(new Reply(404, ""));
    }
    return switch (path) {
      case "/imgupload" -> receive(fields);
      case "/get_db" -> new Reply(200, database(fields));
      case "/backup_db" ->
          new Reply(
              200,
              firmware.tags.stream().map(StandInTag::json).collect(joining("],[", "[[", "]]")));
      case "/check_file" -> {
        byte[] file = firmware.flash.files.get(fields.get("path"));
        String md5 = file == null ? "" : StandInFlash.md5(file);
        int size = file == null ? 0 : file.length;
        yield new Reply(200, "{\"filesize\":" + size + ",\"md5\":\"" + md5 + "\"}");
      }
      case "/edit" -> {
        if (method.equals("DELETE")) {
          firmware.flash.files.remove("/" + fields.get("path"));
        }
        yield new Reply(200, "");
      }
      case "/tag_cmd" -> {
        if (fields.get("cmd").equals("refresh")) {
          firmware.find(fields.get("mac")).ifPresent(firmware::refresh);
        }
        yield new Reply(200, "Ok, done");
      }
      default -> new Reply(404, "");
    };
  }

  private Reply receive(Map<String, String> form) {
    forms.add(form);
    int fault = faultOfMac.applyAsInt(form.get("mac"));
    if (fault != NO_FAULT) {
      return new Reply(fault, "");
    }
    int status = firmware.upload(form.get("mac"), form.get("file").getBytes(ISO_8859_1));
    firmware.sleep(300);
    return new Reply(firmware.version == StandInFirmware.Version.MENDED ? status : 200, "");
  }

  private String database(Map<String, String> query) {
    StringJoiner tags = new StringJoiner(",", "{\"tags\":[", "]");
    if (query.containsKey("mac")) {
      firmware.find(query.get("mac")).ifPresent(tag -> tags.add(tag.json()));
      return tags + "}";
    }
    int start = Integer.parseInt(query.getOrDefault("pos", "0")) & 0xFF;
    for (int i = start; i < firmware.tags.size(); i++) {
      if (tags.add(firmware.tags.get(i).json()).length() > PAGE_CHARACTERS) {
        return tags + ",\"continu\":" + (i + 1) + "}";
      }
    }
    return tags + "}";
  }

  private static Map<String, String> urlEncoded(String text) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (Matcher field = Pattern.compile("(\\w+)=([^&]*)").matcher(text); field.find(); ) {
      fields.put(field.group(1), URLDecoder.decode(field.group(2), UTF_8));
    }
    return fields;
  }

  private static Map<String, String> multipart(String body, String boundary) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (String part : ("\r\n" + body).split(Pattern.quote("\r\n--" + boundary), -1)) {
      int start = part.indexOf("\r\n\r\n");
      if (start >= 0) {
        fields.put(group("; name=\"(\\w+)\"", part), part.substring(start + 4));
      }
    }
    return fields;
  }

  private static String group(String regex, CharSequence text) {
    Matcher matcher = Pattern.compile(regex).matcher(text);
    return matcher.find() ? matcher.group(1) : "";
  }

  @Override
  public void close() throws IOException {
    server.close();
    for (Socket socket : stalled) {
      socket.close();
    }
  }
}
