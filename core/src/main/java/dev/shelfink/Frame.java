package dev.shelfink;

import dev.shelfink.expr.number.Decimals;
import dev.shelfink.panel.Orientation;
import dev.shelfink.panel.RamFormat;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The RAM bytes of one tag. A frame can be rendered into again and again; like any buffer it must
 * not be used by two threads at once. Frames are equal when their panels and bytes are.
 */
public final class Frame {
  private final Panel panel;
  private final byte[] ram;
  private Orientation orientation;
  private List<Diagnostic> warnings = List.of();

  /** The id of the renderer whose complete tag the frame holds, or 0. */
  private long rendererId;

  /** In milliseconds since 1970. */
  private long validUntil = Long.MAX_VALUE;

  /** One of {@link Decimals}, so that a render need not allocate it. */
  private long price = Decimals.MISSING;

  private @Nullable String layout;

  private Frame(Panel panel, byte[] ram, int rotation) {
    this.panel = panel;
    this.ram = ram;
    this.orientation = panel.spec().orientation(rotation);
  }

  /** Returns a new, white frame. */
  public static Frame blank(Panel panel) {
    return new Frame(panel, panel.spec().format().blank(), panel.spec().landscapeRotation());
  }

  /**
   * Returns a frame with a copy of stored bytes, seen with its long side across.
   *
   * @throws IllegalArgumentException if the bytes cannot be a frame of this panel
   */
  public static Frame of(Panel panel, byte[] bytes) {
    return of(panel, bytes, panel.spec().landscapeRotation());
  }

  /**
   * Returns a frame with a copy of stored bytes that were rendered at the given rotation.
   *
   * @throws IllegalArgumentException if the bytes cannot be a frame of this panel, or the rotation
   *     is not 0, 90, 180 or 270
   */
  public static Frame of(Panel panel, byte[] bytes, int rotation) {
    RamFormat format = panel.spec().format();
    if (bytes.length != format.frameLength()) {
      throw new IllegalArgumentException(
          "A frame of "
              + panel
              + " has "
              + format.frameLength()
              + " bytes, but this one has "
              + bytes.length
              + ". Was it rendered for another panel?");
    }
    if (format.inks().count() > 4) {
      requireKnownInks(panel, bytes);
    }
    return new Frame(panel, Arrays.copyOf(bytes, bytes.length + RamFormat.SLACK), rotation);
  }

  private static void requireKnownInks(Panel panel, byte[] bytes) {
    for (int y = 0; y < panel.height(); y++) {
      for (int x = 0; x < panel.width(); x++) {
        if (panel.spec().format().inkAt(bytes, x, y) < 0) {
          throw new IllegalArgumentException(
              "Pixel "
                  + x
                  + " of row "
                  + y
                  + " is no ink of "
                  + panel
                  + ". Was the frame rendered for another panel?");
        }
      }
    }
  }

  /** Returns the panel that these bytes are for. */
  public Panel panel() {
    return panel;
  }

  /** Returns a copy of the planes, in the order in which they are sent. */
  public byte[] toByteArray() {
    return Arrays.copyOf(ram, ram.length - RamFormat.SLACK);
  }

  /** Writes the bytes of {@link #toByteArray()} without copying them first. */
  public void writeTo(OutputStream out) throws IOException {
    out.write(ram, 0, ram.length - RamFormat.SLACK);
  }

  /**
   * Puts the bytes of {@link #toByteArray()} at the buffer's position, and advances it.
   *
   * @throws java.nio.BufferOverflowException if fewer than {@link Panel#frameLength()} bytes
   *     remain; the buffer is then unchanged
   */
  public void writeTo(ByteBuffer out) {
    out.put(ram, 0, ram.length - RamFormat.SLACK);
  }

  /**
   * Returns the SHA-256 of {@link #toByteArray()} as 64 lower-case hex digits. This is the {@code
   * hash} of a batch's manifest: a tag needs no refresh while it stays the same.
   */
  public String hash() {
    try {
      MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
      sha256.update(ram, 0, ram.length - RamFormat.SLACK);
      return HexFormat.of().formatHex(sha256.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  /** Returns how far the picture is turned clockwise in RAM: 0, 90, 180 or 270 degrees. */
  public int rotation() {
    int degrees = 0;
    while (panel.spec().orientation(degrees).index() != orientation.index()) {
      degrees += 90;
    }
    return degrees;
  }

  /** Returns the problems of the row last rendered into this frame that did not reject it. */
  public List<Problem> warnings() {
    return Diagnostic.problems(warnings);
  }

  /** Returns {@link #warnings()} with their places. */
  public List<Diagnostic> diagnostics() {
    return warnings;
  }

  /**
   * Returns the first moment at which time alone could change the tag. It is empty if time cannot,
   * and unless the frame holds a tag that was rendered {@linkplain Renderer#at at a moment}.
   */
  public Optional<Instant> validUntil() {
    return validUntil == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(Instant.ofEpochMilli(validUntil));
  }

  /**
   * Returns the amount that the tag shows as its price, with the decimals that it shows. That is
   * the amount of the largest price element that is not struck through, and the first of equals.
   * Without such an element it is the first amount in a text that is neither struck through nor a
   * unit price. It is empty if there is none, after a rejected row, and for stored bytes.
   */
  public Optional<BigDecimal> price() {
    return price == Decimals.MISSING
        ? Optional.empty()
        : Optional.of(BigDecimal.valueOf(Decimals.digits(price), Decimals.scale(price)));
  }

  /**
   * Returns the layout that drew the tag, if a layout that chooses picked it: {@code stock:NAME},
   * or a file's path from that layout's folder. Of choosers inside each other, the innermost names
   * it.
   */
  public Optional<String> layout() {
    return Optional.ofNullable(layout);
  }

  /** Returns the width in pixels as the shopper sees the tag. */
  public int width() {
    return orientation.swap() ? panel.height() : panel.width();
  }

  /** Returns the height in pixels as the shopper sees the tag. */
  public int height() {
    return orientation.swap() ? panel.width() : panel.height();
  }

  /** Decodes one pixel from the RAM bytes. (0, 0) is the top left as the shopper sees the tag. */
  public Ink inkAt(int x, int y) {
    return panel.inks().get(index(Objects.checkIndex(x, width()), Objects.checkIndex(y, height())));
  }

  /** Decodes the RAM bytes into an indexed picture of the tag as the shopper sees it. */
  public BufferedImage toImage() {
    int[] colours = panel.inks().stream().mapToInt(Ink::rgb).toArray();
    // Two bits would hold four inks, but ImageIO cannot write such a picture as BMP.
    int bits = colours.length <= 2 ? 1 : 4;
    IndexColorModel model =
        new IndexColorModel(bits, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage image =
        new BufferedImage(
            model, model.createCompatibleWritableRaster(width(), height()), false, null);
    byte[] row = new byte[width()];
    for (int y = 0; y < height(); y++) {
      for (int x = 0; x < row.length; x++) {
        row[x] = (byte) index(x, y);
      }
      image.getRaster().setDataElements(0, y, row.length, 1, row);
    }
    return image;
  }

  private int index(int x, int y) {
    RamFormat format = panel.spec().format();
    return format.inkAt(
        ram, orientation.ramX(x, y, format.width()), orientation.ramY(x, y, format.rows()));
  }

  /** Called through {@code Internals} when a render begins. */
  long rendererId() {
    return rendererId;
  }

  /** Called through {@code Internals} when a render ends. */
  @SuppressWarnings("ReferenceEquality") // A false mismatch only costs three writes.
  void rendered(
      long rendererId,
      Orientation orientation,
      List<Diagnostic> warnings,
      long validUntil,
      long price) {
    this.validUntil = validUntil;
    this.price = price;
    if (layout != null) {
      layout = null;
    }
    if (this.rendererId != rendererId
        || this.orientation != orientation
        || this.warnings != warnings) {
      this.rendererId = rendererId;
      this.orientation = orientation;
      this.warnings = warnings;
    }
  }

  /** Called through {@code Internals} when the layout that a chooser picked has drawn the tag. */
  void chosen(String layout, List<Diagnostic> warnings, long choiceValidUntil) {
    this.layout = layout;
    this.warnings = warnings;
    validUntil = Math.min(validUntil, choiceValidUntil);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Frame frame
        && panel.equals(frame.panel)
        && Arrays.equals(ram, frame.ram);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ram);
  }

  @Override
  public String toString() {
    return "Frame of " + panel;
  }
}
