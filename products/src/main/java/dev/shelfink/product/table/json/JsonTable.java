package dev.shelfink.product.table.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.shelfink.ProductFileException;
import dev.shelfink.product.table.ByteSource;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.ColumnWords;
import dev.shelfink.product.table.DecodedText;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.InputLimits;
import dev.shelfink.product.table.LineReader;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JSON array of products, bare or inside one object, or objects one after another. */
public final class JsonTable implements Table {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          // Python writes NaN for an empty cell.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(InputLimits.ROW)
                  .maxNestingDepth(InputLimits.JSON_DEPTH)
                  .build())
          .build();

  private static final int MAX_LISTED = 20;

  private final DecodedText text;
  private final boolean byLine;

  /** The key of the products in an object such as {"products": [...]}. */
  private final @Nullable String wrapper;

  /** The currency that such an object states beside the products. */
  private @Nullable String currency;

  /** Whether the file is such an object that is cut off or broken, and so is no JSON Lines. */
  private boolean brokenWrapper;

  private final List<String> notes;

  public JsonTable(DecodedText text, boolean isArray, Set<String> wanted) throws IOException {
    this.text = text;
    this.notes = new ArrayList<>(text.notes());
    this.wrapper = isArray ? null : wrapper(wanted);
    this.byLine = !isArray && wrapper == null && !brokenWrapper && hasObjectPerLine();
  }

  /** The first line may be broken, so the second counts too. */
  private boolean hasObjectPerLine() throws IOException {
    LineReader lines = new LineReader(text);
    int seen = 0;
    for (String line; seen < 2 && (line = lines.next()) != null; ) {
      boolean opens = seen == 0 ? line.strip().startsWith("{") : line.startsWith("{");
      if (opens && line.strip().matches("(?s).*},?")) {
        return true;
      }
      seen += line.isBlank() ? 0 : 1;
    }
    return false;
  }

  /** Finds the array whose first object has more of the wanted keys than the file's one object. */
  private @Nullable String wrapper(Set<String> wanted) throws IOException {
    String best = null;
    int bestKnown = -1;
    int ownKnown = 0;
    boolean hasArray = false;
    List<String> productLists = new ArrayList<>();
    try (JsonParser parser = JSON.createParser(text.decode(text.bytes()))) {
      parser.nextToken();
      for (String key; (key = parser.nextFieldName()) != null; parser.skipChildren()) {
        JsonToken value = parser.nextToken();
        if (value.isScalarValue() && ColumnWords.isRowCurrency(key)) {
          currency = parser.getText();
        } else if (Header.isWanted(key, wanted)) {
          ownKnown++;
        } else if (value == JsonToken.START_ARRAY) {
          hasArray = true;
          int known = knownKeysOfFirst(parser, wanted);
          if (known > 1 && productLists.size() < MAX_LISTED) {
            productLists.add(key);
          }
          best = known > bestKnown ? key : best;
          bestKnown = Math.max(known, bestKnown);
        }
      }
      if (best == null || parser.nextToken() != null || (bestKnown <= ownKnown && ownKnown > 0)) {
        return null;
      }
      productLists.remove(best);
      if (!productLists.isEmpty()) {
        notes.add(
            MessageText.printable(
                text.source().name()
                    + ": Only the array \""
                    + best
                    + "\" is read, and not \""
                    + String.join("\", \"", productLists)
                    + "\"."));
      }
      return best;
    } catch (JsonProcessingException reportedWhenRead) {
      // The parser finds out by the third line that the first line of JSON Lines is broken.
      JsonLocation at = reportedWhenRead.getLocation();
      boolean late = at != null && at.getLineNr() > 3;
      boolean cutOff = endsEarly(reportedWhenRead) || text.source().trailingZeros() > 0;
      brokenWrapper = hasArray && (late || cutOff);
      return null;
    }
  }

  /** Passes over an array. Returns -1 unless it is empty or starts with an object. */
  private static int knownKeysOfFirst(JsonParser parser, Set<String> wanted) throws IOException {
    JsonToken first = parser.nextToken();
    int known = first == JsonToken.START_OBJECT || first == JsonToken.END_ARRAY ? 0 : -1;
    if (first == JsonToken.START_OBJECT) {
      for (String key; (key = parser.nextFieldName()) != null; parser.skipChildren()) {
        known += Header.isWanted(key, wanted) ? 1 : 0;
        parser.nextToken();
      }
    }
    while (parser.currentToken() != JsonToken.END_ARRAY) {
      parser.skipChildren().nextToken();
    }
    return known;
  }

  @Override
  public @Nullable Header header() {
    return null;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Cursor rows() throws IOException {
    return byLine ? new LineCursor() : new StreamCursor();
  }

  private static boolean endsEarly(JsonProcessingException e) {
    return e instanceof JsonEOFException
        || String.valueOf(e.getOriginalMessage()).startsWith("Unexpected end-of-input");
  }

  /** Jackson's messages go on to name its own settings and classes. */
  private static String cause(JsonProcessingException e) {
    if (endsEarly(e)) {
      return "it ends too early";
    }
    String message = String.valueOf(e.getOriginalMessage());
    return MessageText.printable(
        message.replaceAll(", from `[^`]*`| \\(for \\w+ starting at .*|: enable `.*", ""));
  }

  /** JSON Lines. Each line is parsed alone, so that a broken one harms no other. */
  private final class LineCursor implements Cursor {
    private final LineReader lines = new LineReader(text);
    private final JsonRows rows = new JsonRows(null);

    @Override
    public @Nullable TableRow next() throws IOException {
      for (String line; (line = lines.next()) != null; ) {
        TableRow row = parse(Cell.trim(line));
        if (row != null) {
          return row;
        }
      }
      return null;
    }

    private @Nullable TableRow parse(String line) throws IOException {
      rows.clear();
      if (line.length() > InputLimits.ROW) {
        return rows.row(lines.number(), InputLimits.ROW_TOO_LONG);
      }
      String object = line.endsWith(",") ? line.substring(0, line.length() - 1) : line;
      try (JsonParser parser = JSON.createParser(object)) {
        TableRow row = parser.nextToken() == null ? null : rows.read(parser, lines.number());
        return parser.nextToken() == null
            ? row
            : rows.broken(lines.number(), "The line has more than one product.");
      } catch (JsonProcessingException e) {
        return rows.broken(lines.number(), "The line is not JSON: " + cause(e) + ".");
      }
    }

    @Override
    public double progress() {
      return lines.progress();
    }
  }

  /** After a mistake in one document there is no telling where the next product starts. */
  private final class StreamCursor implements Cursor {
    private final ByteSource.Stream bytes = text.bytes();
    private final JsonParser parser;
    private final JsonRows rows = new JsonRows(wrapper == null ? null : currency);
    private boolean inArray;
    private boolean done;

    StreamCursor() throws IOException {
      parser = JSON.createParser(text.decode(bytes));
      if (wrapper != null) {
        parser.nextToken();
        while (!wrapper.equals(parser.nextFieldName())) {
          parser.nextToken();
          parser.skipChildren();
        }
      }
    }

    @Override
    public @Nullable TableRow next() throws IOException {
      try {
        for (JsonToken token; !done && (token = parser.nextToken()) != null; ) {
          if (token == JsonToken.END_ARRAY || (token == JsonToken.START_ARRAY && !inArray)) {
            done = inArray && wrapper != null;
            inArray = !inArray;
            continue;
          }
          TableRow row = rows.read(parser, parser.currentTokenLocation().getLineNr());
          if (row != null) {
            return row;
          }
        }
        return null;
      } catch (JsonProcessingException e) {
        var at = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
        String place = text.source().name() + ":" + at.getLineNr() + ":" + at.getColumnNr();
        throw new ProductFileException(place + ": The file is not JSON: " + cause(e) + ".");
      }
    }

    @Override
    public double progress() {
      return bytes.progress();
    }
  }
}
