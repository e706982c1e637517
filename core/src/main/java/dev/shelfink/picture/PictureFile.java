package dev.shelfink.picture;

import dev.shelfink.geom.Bounds;
import dev.shelfink.panel.Orientation;
import dev.shelfink.support.Limits;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A PNG, JPEG, WebP, GIF or BMP file, upright as its Exif data asks. Messages are for users. */
public final class PictureFile {
  private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif", "bmp");
  private static final String CUT_OFF = " is damaged: part of it is missing, as if it was cut off.";

  /**
   * A large picture is thinned while it is read, to about this many pixels a side for each shown.
   */
  private static final int OVERSAMPLING = 4;

  private final byte[] bytes;
  private final String name;
  private final JpegHeader jpeg;
  private final Orientation orientation;
  private final Bounds stored;

  private interface Reading<T> {
    T from(ImageReader reader) throws IOException;
  }

  private PictureFile(byte[] bytes, String name, Bounds stored) {
    this.bytes = bytes;
    this.name = name;
    this.stored = stored;
    this.jpeg = new JpegHeader(bytes);
    this.orientation = Exif.orientation(bytes, jpeg);
  }

  /** Reads only the header, so that a picture past the limit is refused before it takes memory. */
  public static PictureFile open(byte[] bytes, String source) throws IOException {
    String name = "\"" + (source.length() > 80 ? source.substring(0, 40) + "…" : source) + "\"";
    Bounds size =
        read(
            bytes,
            name,
            reader ->
                FileKinds.isWebp(bytes)
                    ? WebpPicture.size(bytes, reader)
                    : Bounds.of(0, 0, reader.getWidth(0), reader.getHeight(0)));
    if (size.isEmpty() || (long) size.width() * size.height() > Limits.PICTURE_PIXELS) {
      throw new IOException(
          name
              + " is "
              + size.width()
              + "x"
              + size.height()
              + " pixels; a picture may have 1 to "
              + Limits.PICTURE_PIXELS
              + ".");
    }
    return new PictureFile(bytes, name, size);
  }

  public int width() {
    return orientation.swap() ? stored.height() : stored.width();
  }

  public int height() {
    return orientation.swap() ? stored.width() : stored.height();
  }

  /** Decodes the picture so that it fills {@code target}. */
  public Pixels scaledTo(Bounds target) throws IOException {
    int thinning =
        Math.max(1, Math.min(width() / target.width(), height() / target.height()) / OVERSAMPLING);
    BufferedImage image = read(bytes, name, reader -> decode(reader, thinning));
    return new Resampler(DecodedImage.of(image, orientation), target);
  }

  private BufferedImage decode(ImageReader reader, int thinning) throws IOException {
    if (FileKinds.isWebp(bytes)) {
      return WebpPicture.read(bytes, reader, thinning);
    }
    ImageReadParam param = reader.getDefaultReadParam();
    param.setSourceSubsampling(thinning, thinning, 0, 0);
    if (!FileKinds.isJpeg(bytes)) {
      return reader.read(0, param);
    }
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    BufferedImage image;
    if (jpeg.hasFourComponents()) {
      image = CmykJpeg.toRgb(reader.readRaster(0, param), jpeg);
    } else {
      if (reader.getImageTypes(0).next().getBufferedImageType() == BufferedImage.TYPE_3BYTE_BGR) {
        param.setDestination(
            DecodedImage.forJpeg(
                (stored.width() + thinning - 1) / thinning,
                (stored.height() + thinning - 1) / thinning));
      }
      image = reader.read(0, param);
    }
    if (lacksData(warnings)) {
      throw new EOFException();
    }
    return image;
  }

  /**
   * The JPEG reader paints what is missing grey, and only warns. A file that lacks nothing but its
   * end marker is whole. That cannot be told of a progressive one, which may lack further scans,
   * nor after another warning, since libjpeg gives only its first.
   */
  private boolean lacksData(List<String> warnings) {
    Set<String> kinds = Set.copyOf(warnings);
    for (String warning : kinds) {
      if (warning.contains("premature end")
          || (warning.contains("Missing EOI") && (kinds.size() > 1 || jpeg.isProgressive()))) {
        return true;
      }
    }
    return false;
  }

  private static ImageReader reader(byte[] bytes, String name, ImageInputStream in)
      throws IOException {
    if (FileKinds.isWebp(bytes)) {
      if (!WebpChunks.isWhole(bytes)) {
        throw new IOException(name + CUT_OFF);
      }
      return WebpPicture.reader();
    }
    Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
    ImageReader reader = readers.hasNext() ? readers.next() : null;
    if (reader == null || !FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
      throw new IOException(name + " " + FileKinds.refusal(bytes));
    }
    return reader;
  }

  private static <T> T read(byte[] bytes, String name, Reading<T> reading) throws IOException {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      ImageReader reader = reader(bytes, name, in);
      try {
        reader.setInput(in, true, true);
        return reading.from(reader);
      } catch (IOException | RuntimeException e) {
        if (e.getCause() instanceof OutOfMemoryError lackOfMemory) {
          throw lackOfMemory;
        } else if (e instanceof EOFException || e.getCause() instanceof EOFException) {
          throw new IOException(name + CUT_OFF, e);
        }
        // ImageIO's readers meet damaged data with all sorts of unchecked exceptions.
        throw new IOException(
            name + " is damaged, or of a kind that cannot be read: " + e.getMessage(), e);
      } finally {
        reader.dispose();
      }
    }
  }
}
