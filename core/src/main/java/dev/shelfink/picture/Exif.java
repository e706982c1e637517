package dev.shelfink.picture;

import dev.shelfink.panel.Orientation;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds how a camera stored a JPEG (CIPA DC-008, tag 274), which ImageIO does not heed. */
final class Exif {
  private static final short START_OF_IMAGE = (short) 0xFFD8;
  private static final short APP1 = (short) 0xFFE1;
  private static final int EXIF = 0x45786966;
  private static final int ORIENTATION_TAG = 274;

  private Exif() {}

  /** How the upright picture lies in the stored one. */
  static Orientation orientation(byte[] file) {
    int value;
    try {
      value = tagValue(ByteBuffer.wrap(file));
    } catch (IndexOutOfBoundsException damaged) {
      value = 1;
    }
    return new Orientation(
        value >= 5 && value <= 8,
        value == 2 || value == 3 || value == 7 || value == 8,
        value == 3 || value == 4 || value == 6 || value == 7);
  }

  private static int tagValue(ByteBuffer file) {
    if (file.getShort(0) != START_OF_IMAGE) {
      return 1;
    }
    for (int at = 2; (file.getChar(at) & 0xFFF0) == 0xFFE0; at += 2 + file.getChar(at + 2)) {
      if (file.getShort(at) == APP1 && file.getInt(at + 4) == EXIF) {
        int tiff = at + 10;
        file.order(file.get(tiff) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff + file.getInt(tiff + 4);
        for (int entry = 0; entry < file.getChar(directory); entry++) {
          if (file.getChar(directory + 2 + 12 * entry) == ORIENTATION_TAG) {
            return file.getChar(directory + 10 + 12 * entry);
          }
        }
        break;
      }
    }
    return 1;
  }
}
