package dev.shelfink.cli.format;

import dev.shelfink.Frame;
import dev.shelfink.cli.common.ByteSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the files of one tag after another, and keeps the last one made. Not thread-safe. */
public final class Encoder {
  private final ByteSink file = new ByteSink();
  private @Nullable Frame frame;
  private String name = "";
  private @Nullable Format cachedFormat;

  /** Selects the tag to encode. The frame must not change while its files are asked for. */
  public Encoder load(Frame frame, String name) {
    this.frame = frame;
    this.name = name;
    cachedFormat = null;
    return this;
  }

  /** Returns the number of RAM bytes of the tag. */
  public int frameLength() {
    return frame().panel().frameLength();
  }

  /** Returns the tag's file, in a buffer that the next call may overwrite. */
  public ByteSink file(Format format) {
    if (cachedFormat != format) {
      append(format, file.truncate(0));
      cachedFormat = format;
    }
    return file;
  }

  /** Appends the tag's file to a buffer. */
  public void append(Format format, ByteSink out) {
    try {
      if (format.encoding != null) {
        format.encoding.write(frame(), out);
      } else {
        CHeader.write(frame(), name, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a copy of the tag's picture for a contact sheet. */
  public ContactSheet.Cell cell(String caption) {
    return new ContactSheet.Cell(caption, frame());
  }

  private Frame frame() {
    return Objects.requireNonNull(frame, "No tag is loaded");
  }
}
