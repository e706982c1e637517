package dev.shelfink.picture;

import dev.shelfink.panel.Orientation;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds how a camera stored a picture (CIPA DC-008, tag 274), which ImageIO does not heed. */
final class Exif {
  /** It starts the data in a JPEG. Some programs copy it into other formats, too. */
  private static final String LABEL = "Exif\0\0";

  private static final int PNG_SIGNATURE = 8;
  private static final int ORIENTATION_TAG = 274;

  private Exif() {}

  /** How the upright picture lies in the stored one. */
  static Orientation orientation(byte[] file, JpegHeader jpeg) {
    int value;
    try {
      ByteBuffer data = data(file, jpeg);
      value = data == null ? 1 : tagValue(data);
    } catch (IndexOutOfBoundsException damaged) {
      value = 1;
    }
    return new Orientation(
        value >= 5 && value <= 8,
        value == 2 || value == 3 || value == 7 || value == 8,
        value == 3 || value == 4 || value == 6 || value == 7);
  }

  private static @Nullable ByteBuffer data(byte[] file, JpegHeader jpeg) {
    if (FileKinds.isPng(file)) {
      return pngChunk(file);
    } else if (FileKinds.isWebp(file)) {
      return WebpChunks.of(file).find("EXIF");
    }
    List<ByteBuffer> segments = jpeg.find(JpegHeader.APP1, "Exif");
    return segments.isEmpty() ? null : segments.get(0).slice(2, segments.get(0).limit() - 2);
  }

  /** A chunk has its length, its name, its data, and a checksum of four bytes. */
  private static @Nullable ByteBuffer pngChunk(byte[] file) {
    ByteBuffer chunks = ByteBuffer.wrap(file);
    for (int at = PNG_SIGNATURE; at + 8 <= file.length; ) {
      int length = chunks.getInt(at);
      if (length < 0 || length > file.length - at - 8) {
        break;
      } else if (FileKinds.has(file, at + 4, "eXIf")) {
        return chunks.slice(at + 8, length);
      }
      at += 12 + length;
    }
    return null;
  }

  /** The data is a TIFF file, whose first directory has entries of 12 bytes. */
  private static int tagValue(ByteBuffer data) {
    int start = FileKinds.has(data.array(), data.arrayOffset(), LABEL) ? LABEL.length() : 0;
    data.order(data.get(start) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = start + data.getInt(start + 4);
    for (int entry = 0; entry < data.getChar(directory); entry++) {
      if (data.getChar(directory + 2 + 12 * entry) == ORIENTATION_TAG) {
        return data.getChar(directory + 10 + 12 * entry);
      }
    }
    return 1;
  }
}
