package dev.shelfink;

import dev.shelfink.panel.Orientation;
import dev.shelfink.panel.RamFormat;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The RAM bytes of one tag. A frame can be rendered into again and again; like any buffer it must
 * not be used by two threads at once. Frames are equal when their panels and bytes are.
 */
public final class Frame {
  private final Panel panel;
  private final byte[] ram;
  private Orientation orientation;
  private List<Problem> warnings = List.of();

  /** The mark of the renderer whose whole tag it holds, or 0. */
  private long maker;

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

  /** Returns what was wrong with the row last rendered into this frame, yet did not reject it. */
  public List<Problem> warnings() {
    return warnings;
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
    int bits = colours.length <= 2 ? 1 : colours.length <= 4 ? 2 : 4;
    IndexColorModel model =
        new IndexColorModel(bits, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage image =
        new BufferedImage(width(), height(), BufferedImage.TYPE_BYTE_BINARY, model);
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
  long maker() {
    return maker;
  }

  /** Called through {@code Internals} when a render ends. */
  @SuppressWarnings("ReferenceEquality") // It only spares writes and their barriers.
  void rendered(long maker, Orientation orientation, List<Problem> warnings) {
    if (this.maker != maker || this.orientation != orientation || this.warnings != warnings) {
      this.maker = maker;
      this.orientation = orientation;
      this.warnings = warnings;
    }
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
