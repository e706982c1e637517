package dev.shelfink.format;

import dev.shelfink.Frame;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;

/**
 * The encodings of a frame that gateways and radio tags take. Any number of threads, virtual ones
 * too, may encode at once. Later releases may add formats.
 *
 * <pre>{@code
 * byte[] png = FrameFormat.PNG.encode(renderer.render(row));
 * }</pre>
 */
public enum FrameFormat {
  /** The tag as the shopper sees it, with indexed colour of 1, 2 or 4 bits a pixel. */
  PNG("image/png"),

  /** The tag as the shopper sees it, uncompressed, with 1 or 4 bits a pixel. */
  BMP("image/bmp"),

  /**
   * A baseline 4:4:4 JPEG in which every pixel is nearest to its own ink, for gateways that take
   * nothing else. Such gateways do not turn a picture, so this one has the panel's size with the
   * long side across, and the frame's rotation and mirroring are applied to its pixels. Only a tall
   * geometry, such as {@code 144x200:bwr}, at rotation 0 or 180 gives a tall picture.
   */
  JPEG("image/jpeg"),

  /** The RAM bytes as a zlib stream (RFC 1950) that a tag can inflate with a 512-byte window. */
  ZLIB("application/zlib"),

  /** The RAM bytes as they are. */
  BIN("application/octet-stream");

  /** Every format with room for it names the software, so that a batch can recognise its files. */
  static final String SOFTWARE = "Shelfink";

  private final String mediaType;

  FrameFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  /** Finds a format by its name in any letter case. JPEG may be written {@code jpg}. */
  public static Optional<FrameFormat> named(String name) {
    String word = name.equalsIgnoreCase("jpg") ? "jpeg" : name;
    return Arrays.stream(values()).filter(each -> each.name().equalsIgnoreCase(word)).findFirst();
  }

  /** Returns the value for a {@code Content-Type} header, such as {@code image/png}. */
  public String mediaType() {
    return mediaType;
  }

  /** Returns the frame in this format. The frame must not be rendered into meanwhile. */
  public byte[] encode(Frame frame) {
    if (this == BIN) {
      return frame.toByteArray();
    }
    try (EncoderContext context = EncoderContext.acquire()) {
      return context.encode(this, frame).toByteArray();
    }
  }

  /** Writes the bytes of {@link #encode(Frame)} without copying them. The stream stays open. */
  public void write(Frame frame, OutputStream out) throws IOException {
    if (this == BIN) {
      frame.writeTo(out);
      return;
    }
    try (EncoderContext context = EncoderContext.acquire()) {
      OutputBuffer file = context.encode(this, frame);
      out.write(file.array(), 0, file.size());
    }
  }

  /**
   * Returns an opaque picture of up to 16 colours in this format, neither turned nor mirrored. For
   * example, {@code JPEG.encodeImage(frame.toImage())} is the tag as the shopper sees it.
   *
   * @throws IllegalArgumentException unless the picture is of {@link
   *     BufferedImage#TYPE_BYTE_BINARY}, as those of {@link Frame#toImage()} are, and at most
   *     32,767 pixels along each side
   * @throws UnsupportedOperationException for {@link #ZLIB} and {@link #BIN}, which hold RAM bytes
   *     and no picture
   */
  public byte[] encodeImage(BufferedImage image) {
    try (EncoderContext context = EncoderContext.acquire()) {
      return context.encode(this, image).toByteArray();
    }
  }
}
