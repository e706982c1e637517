package dev.shelfink.server;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.format.FrameFormat;
import dev.shelfink.server.http.Exchange;
import dev.shelfink.server.http.HttpProblem;
import dev.shelfink.server.http.JsonOutput;
import dev.shelfink.server.http.ServerLog;
import dev.shelfink.server.http.SpooledBody;
import dev.shelfink.server.tag.RequestOptions;
import dev.shelfink.server.tag.RowParser;
import dev.shelfink.server.tag.TagService;
import dev.shelfink.tag.Tag;
import dev.shelfink.tag.TagRenderer;
import dev.shelfink.tag.TagRequest;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;

/**
 * {@code POST /v1/batch}: JSON Lines in, and for each row a line out, as soon as it is rendered.
 */
final class BatchRoute {
  private static final int MAX_BATCHES = 8;
  private static final long MAX_BATCH_BYTES = 256 << 20;
  private static final int BUFFER_BYTES = 32 << 10;

  private final TagService tags;
  private final ServerLog log;
  private final int maxRowBytes;
  private final Semaphore freeBatches = new Semaphore(MAX_BATCHES);

  BatchRoute(TagService tags, ServerLog log, int maxRowBytes) {
    this.tags = tags;
    this.log = log;
    this.maxRowBytes = maxRowBytes;
  }

  /** Keeps the calling thread until the batch is done. */
  void answer(Exchange exchange, Map<String, String> parameters) {
    if (!freeBatches.tryAcquire()) {
      throw HttpProblem.overloaded(MAX_BATCHES + " other batches are running.");
    }
    exchange.hold(freeBatches::release);
    RowStream rows = new RowStream(exchange, parameters);
    try (SpooledBody body = new SpooledBody(exchange, MAX_BATCH_BYTES)) {
      exchange.response().getHeaders().put(HttpHeader.CONTENT_TYPE, "application/x-ndjson");
      exchange.deadline().awaitClient();
      exchange.ignoringBody();
      body.receive();
      var out = Content.Sink.asOutputStream(exchange.response());
      rows.answerAll(body, JsonOutput.generator(new BufferedOutputStream(out, BUFFER_BYTES)));
    } catch (IOException clientGone) {
      exchange.completion().failed(clientGone);
      return;
    }
    exchange.completion().succeeded();
  }

  /** The state of one batch. */
  private final class RowStream {
    private final Exchange exchange;
    private final FrameFormat format;
    private final TagRenderer renderer;

    /** The current line. If it is too long, only its length is kept. */
    private byte[] line = new byte[BUFFER_BYTES];

    private int lineLength;
    private boolean blank = true;
    private long rowNumber;

    RowStream(Exchange exchange, Map<String, String> parameters) {
      this.exchange = exchange;
      format = RequestOptions.format(parameters);
      // What would fail every row gets a status of its own, while that can still be sent.
      exchange.deadline().pause();
      renderer = tags.renderer(RequestOptions.of(parameters));
    }

    /** A body that breaks off throws, and the response is then cut short without its end. */
    void answerAll(SpooledBody body, JsonGenerator out) throws IOException {
      byte[] chunk = new byte[BUFFER_BYTES];
      for (int length = body.read(chunk); length >= 0; length = body.read(chunk)) {
        for (int i = 0; i < length; i++) {
          if (chunk[i] == '\n') {
            endLine(out);
          } else {
            append(chunk[i]);
          }
        }
        if (rowNumber > 0 && body.wouldBlock()) {
          out.flush();
        }
      }
      endLine(out);
      out.close();
    }

    private void append(byte next) {
      if (lineLength < maxRowBytes) {
        if (lineLength == line.length) {
          line = Arrays.copyOf(line, (int) Math.min(maxRowBytes, 2L * line.length));
        }
        line[lineLength] = next;
      }
      lineLength++;
      blank &= next == ' ' || next == '\t' || next == '\r';
    }

    private void endLine(JsonGenerator out) throws IOException {
      if (!blank) {
        out.writeStartObject();
        out.writeNumberField("row", ++rowNumber);
        answerRow(out);
        out.writeEndObject();
        out.writeRaw('\n');
      }
      if (line.length > BUFFER_BYTES) {
        line = new byte[BUFFER_BYTES];
      }
      lineLength = 0;
      blank = true;
    }

    private void answerRow(JsonGenerator out) throws IOException {
      exchange.deadline().pause();
      String id = "";
      Tag tag;
      Frame frame;
      byte[] data;
      try {
        Map<String, Object> row = parseLine();
        id = Objects.toString(row.get("id"), "");
        TagRequest request = tags.request(renderer, row);
        Panel panel = request.renderer().orElseThrow().panel();
        try (var unused = tags.reserve(lineLength, panel, format)) {
          tag = tags.render(request);
          frame = tag.frame().orElseThrow();
          data = format.encode(frame);
        }
      } catch (RuntimeException | Error e) {
        HttpProblem problem = log.problemFor(e);
        beginResult(out, id, problem.status() < 500 ? "rejected" : "failed");
        JsonOutput.problems(out, "problems", problem.problems());
        JsonOutput.validUntil(out, problem.validUntil());
        return;
      }
      beginResult(out, id, "rendered");
      out.writeStringField("hash", frame.hash());
      out.writeStringField("panel", frame.panel().id());
      out.writeNumberField("rotation", frame.rotation());
      JsonOutput.problems(out, "problems", tags.forClient(tag.diagnostics()));
      out.writeStringField("layout", tags.forClient(tag.layout().orElseThrow()));
      if (tag.price().isPresent()) {
        out.writeFieldName("price");
        out.writeNumber(tag.price().get().toPlainString());
      }
      JsonOutput.validUntil(out, tag.validUntil().orElse(null));
      out.writeBinaryField("data", data);
    }

    private Map<String, Object> parseLine() {
      if (lineLength > maxRowBytes) {
        throw HttpProblem.tooLarge("The row", maxRowBytes);
      }
      try (var unused = tags.reserve(lineLength)) {
        return RowParser.parse(line, lineLength);
      }
    }

    private void beginResult(JsonGenerator out, String id, String status) throws IOException {
      exchange.deadline().awaitClient();
      if (!id.isEmpty()) {
        out.writeStringField("id", id);
      }
      out.writeStringField("status", status);
    }
  }
}
