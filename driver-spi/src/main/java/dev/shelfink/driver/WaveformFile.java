package dev.shelfink.driver;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.panel.Command;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a waveform file into the data of each command. */
final class WaveformFile {
  static final int TABLE = 0x32;

  /** The commands that may go with a table, in the order in which they are sent. */
  static final List<Integer> SETTINGS = List.of(0x2C, 0x03, 0x04, 0x3A, 0x3B, 0x3F);

  private static final Set<Integer> TABLE_LENGTHS =
      Set.of(70, 76, 105, 110, 112, 153, 159, 227, 233);

  /** Matches a comment, a word, or a punctuation mark. A colon after a word makes it a command. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>(?:#|//)[^\\r\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z))"
              + "|(?<word>[^\\s\\h,;:{}=#/\\uFEFF\\x1A]++)(?<colon>\\h*+:)?|[:{}=/]");

  private final String file;
  private final String text;
  private final Map<Integer, byte[]> parts = new HashMap<>();
  private final ByteArrayOutputStream data = new ByteArrayOutputStream();
  private int command = TABLE;
  private int commandAt;

  private WaveformFile(String file, String text) {
    this.file = file;
    this.text = text;
  }

  static int dataLength(int setting) {
    return setting == 0x04 ? 3 : 1;
  }

  static Map<Integer, byte[]> parse(String file, byte[] bytes) throws DriverException {
    boolean named = file.toLowerCase(Locale.ROOT).endsWith(".bin");
    Optional<String> text = decode(bytes);
    if (text.isEmpty() || (named && TABLE_LENGTHS.contains(bytes.length))) {
      if (!TABLE_LENGTHS.contains(bytes.length)) {
        throw new DriverException(
            "bad-waveform",
            file + " is not plain text, and no raw waveform has " + bytes.length + " bytes.");
      }
      return Map.of(TABLE, bytes);
    }
    return new WaveformFile(file, text.get()).parse();
  }

  /**
   * Decodes a text file. Only comments hold characters beyond ASCII, so the code page is
   * irrelevant.
   */
  private static Optional<String> decode(byte[] bytes) {
    for (Charset charset : List.of(UTF_8, UTF_16, UTF_16LE, UTF_16BE)) {
      String text = new String(bytes, charset);
      long plain = text.chars().filter(c -> c < 0x7F).count();
      boolean controls = text.chars().anyMatch(c -> c < ' ' && "\t\n\r\f\u001A".indexOf(c) < 0);
      if (!controls && plain * 2 >= text.length()) {
        return Optional.of(text);
      }
    }
    return Optional.empty();
  }

  private Map<Integer, byte[]> parse() throws DriverException {
    Matcher token = TOKEN.matcher(text).region(bodyStart(), text.length());
    boolean array = token.regionStart() > 0;
    boolean ended = false;
    while (token.find()) {
      String word = token.group("word");
      if (token.group("comment") != null) {
        continue;
      }
      if (ended) {
        throw mistake(token.start(), "there is more after the array. Keep one waveform a file.");
      } else if (array && token.group().equals("}")) {
        ended = true;
      } else if (word == null) {
        throw mistake(token.start(), "\"" + token.group() + "\" is not expected here.");
      } else if (token.group("colon") != null) {
        endCommand();
        beginCommand(hex(word, token.start()), token.start());
      } else if (array && !word.toLowerCase(Locale.ROOT).startsWith("0x")) {
        data.write(decimal(word, token.start()));
      } else {
        data.write(hex(word, token.start()));
      }
    }
    if (array && !ended) {
      throw mistake(text.length(), "the array has no closing brace. Is the file cut off?");
    }
    endCommand();
    if (!parts.containsKey(TABLE)) {
      throw mistake(0, "there is no table. Write its bytes in hex, after \"32:\" or on their own.");
    }
    return parts;
  }

  /** Returns where the bytes start: after the opening brace of a C array, or else at 0. */
  private int bodyStart() {
    Matcher token = TOKEN.matcher(text);
    while (token.find() && token.group("colon") == null) {
      if (token.group().equals("{")) {
        return token.end();
      }
    }
    return 0;
  }

  private void beginCommand(int code, int at) throws DriverException {
    if (code != TABLE && !SETTINGS.contains(code)) {
      throw mistake(
          at,
          "command "
              + Command.name(code)
              + " is no part of a waveform. Use 2C, 03, 04, 3A, 3B, 3F and 32.");
    }
    if (parts.containsKey(code)) {
      throw mistake(at, "command " + Command.name(code) + " is given twice.");
    }
    command = code;
    commandAt = at;
  }

  private void endCommand() throws DriverException {
    if (command != TABLE && data.size() != dataLength(command)) {
      throw mistake(
          commandAt,
          "command "
              + Command.name(command)
              + " has "
              + data.size()
              + " bytes, but takes "
              + dataLength(command)
              + ". The table starts with \"32:\".");
    }
    if (data.size() > 0) {
      parts.put(command, data.toByteArray());
    }
    data.reset();
  }

  private int hex(String word, int at) throws DriverException {
    try {
      return Command.parseByte(word);
    } catch (IllegalArgumentException e) {
      throw mistake(at, String.valueOf(e.getMessage()));
    }
  }

  /**
   * Reads a decimal byte of a C array. A leading zero is refused: C would read it as octal, but it
   * is more likely hex that lacks its 0x.
   */
  private int decimal(String word, int at) throws DriverException {
    if (!word.matches("0|[1-9][0-9]{0,2}") || Integer.parseInt(word) > 0xFF) {
      throw mistake(at, "in a C array a byte is written as 0x0C, or in decimal from 0 to 255.");
    }
    return Integer.parseInt(word);
  }

  private DriverException mistake(int at, String cause) {
    String[] lines = text.substring(0, at).split("\r\n|\r|\n", -1);
    String place = file + ":" + lines.length + ":" + (lines[lines.length - 1].length() + 1);
    return new DriverException("bad-waveform", place + ": " + cause);
  }
}
