package dev.shelfink.picture;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The segments of a JPEG file before its first scan. Any other file has none. */
final class JpegHeader {
  static final int APP1 = 0xE1;
  static final int APP2 = 0xE2;
  static final int APP14 = 0xEE;

  private static final int BASELINE = 0xC0;
  private static final int PROGRESSIVE = 0xC2;
  private static final int START_OF_SCAN = 0xDA;

  /** A frame header has the precision, the height, the width and then this count. */
  private static final int COMPONENT_COUNT = 5;

  private record Segment(int marker, int start, int length) {}

  private final byte[] file;
  private final List<Segment> segments = new ArrayList<>();

  JpegHeader(byte[] file) {
    this.file = file;
    int at = FileKinds.isJpeg(file) ? 2 : file.length;
    while (at + 4 <= file.length) {
      int marker = file[at + 1] & 255;
      int length = ((file[at + 2] & 255) << 8 | (file[at + 3] & 255)) - 2;
      if (file[at] != -1 || marker == 255 || marker == 0) {
        at++; // Decoders skip fill bytes and stray ones between segments.
      } else if (marker == START_OF_SCAN || length < 0 || length > file.length - at - 4) {
        break;
      } else {
        segments.add(new Segment(marker, at + 4, length));
        at += 4 + length;
      }
    }
  }

  /** The contents of the segments with this marker that start with a label, without the label. */
  List<ByteBuffer> find(int marker, String label) {
    List<ByteBuffer> found = new ArrayList<>();
    for (Segment segment : segments) {
      int length = segment.length - label.length();
      if (segment.marker == marker && length >= 0 && FileKinds.has(file, segment.start, label)) {
        found.add(ByteBuffer.wrap(file, segment.start + label.length(), length).slice());
      }
    }
    return found;
  }

  boolean isProgressive() {
    return !find(PROGRESSIVE, "").isEmpty();
  }

  /** Three bytes for each colour component: its id, its sampling factors and its table. */
  ByteBuffer components() {
    for (Segment segment : segments) {
      int length = segment.length - COMPONENT_COUNT - 1;
      if (segment.marker >= BASELINE && segment.marker <= PROGRESSIVE && length >= 0) {
        return ByteBuffer.wrap(file, segment.start + COMPONENT_COUNT + 1, length).slice();
      }
    }
    return ByteBuffer.allocate(0);
  }

  boolean hasFourComponents() {
    return components().limit() == 4 * 3;
  }
}
