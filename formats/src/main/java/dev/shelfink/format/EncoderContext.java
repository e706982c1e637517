package dev.shelfink.format;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.access.Internals;
import dev.shelfink.panel.Orientation;
import java.awt.image.BufferedImage;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The scratch memory of one encoding. Contexts come from a small pool and not from a thread-local,
 * because a virtual thread often encodes a single tag and ends.
 */
final class EncoderContext implements AutoCloseable {
  /** A context that has held more bytes than this is dropped, so that the pool stays small. */
  private static final int MAX_POOLED_BYTES = 512 << 10;

  private static final AtomicReferenceArray<@Nullable EncoderContext> POOL =
      new AtomicReferenceArray<>(2 * Runtime.getRuntime().availableProcessors());

  private final IndexedImage picture = new IndexedImage();
  private final OutputBuffer file = new OutputBuffer();
  private final Png png = new Png();
  private @Nullable Jpeg jpeg;
  private @Nullable SmallWindowDeflater deflater;

  /** Takes a context from the pool, or makes one if all are in use. Closing it gives it back. */
  static EncoderContext acquire() {
    for (int slot = 0; slot < POOL.length(); slot++) {
      EncoderContext context = POOL.get(slot);
      if (context != null && POOL.compareAndSet(slot, context, null)) {
        return context;
      }
    }
    return new EncoderContext();
  }

  /** Returns the encoded frame, in a buffer that is valid until this context is closed. */
  OutputBuffer encode(FrameFormat format, Frame frame) {
    if (format == FrameFormat.ZLIB) {
      if (deflater == null) {
        deflater = new SmallWindowDeflater();
      }
      deflater.write(Internals.ram(frame), frame.panel().frameLength(), file.truncate(0));
      return file;
    }
    picture.decode(
        frame,
        format == FrameFormat.JPEG ? gatewayOrientation(frame) : Internals.orientation(frame));
    return encodePicture(format);
  }

  /**
   * A frame's rotation and mirroring are already in its RAM bytes. Reading the bytes in the frame's
   * own orientation would undo both, and reading them in a fixed one leaves both in the picture.
   */
  private static Orientation gatewayOrientation(Frame frame) {
    Panel panel = frame.panel();
    boolean bareGeometry =
        panel.id().equals(panel.width() + "x" + panel.height() + ":" + panel.inkSet());
    return bareGeometry && !Internals.orientation(frame).swap()
        ? Orientation.UPRIGHT
        : Orientation.turned(Internals.spec(panel).landscapeRotation());
  }

  OutputBuffer encode(FrameFormat format, BufferedImage image) {
    picture.copy(image);
    return encodePicture(format);
  }

  private OutputBuffer encodePicture(FrameFormat format) {
    file.truncate(0);
    switch (format) {
      case PNG -> png.write(picture, file);
      case BMP -> Bmp.write(picture, file);
      case JPEG -> {
        if (jpeg == null) {
          jpeg = new Jpeg();
        }
        jpeg.write(picture, file);
      }
      case ZLIB, BIN ->
          throw new UnsupportedOperationException(format + " takes a frame, not a picture.");
    }
    return file;
  }

  @Override
  public void close() {
    if (Math.max(file.array().length, picture.pixels.length) <= MAX_POOLED_BYTES) {
      for (int slot = 0; slot < POOL.length(); slot++) {
        if (POOL.get(slot) == null && POOL.compareAndSet(slot, null, this)) {
          return;
        }
      }
    }
    if (jpeg != null) {
      jpeg.dispose();
    }
  }
}
