package dev.shelfink.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** A list of WebP's chunks: each has a name, a length, its data, and padding to an even length. */
record WebpChunks(ByteBuffer list) {
  private static final int FILE_HEADER = 12;
  private static final int CHUNK_HEADER = 8;

  /** The chunks at the top of a file. */
  static WebpChunks of(byte[] file) {
    return new WebpChunks(ByteBuffer.wrap(file, FILE_HEADER, file.length - FILE_HEADER).slice());
  }

  /** Whether a file is as long as its header says. Some writers leave out the last padding. */
  static boolean isWhole(byte[] file) {
    int declared = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(4);
    long missing = Integer.toUnsignedLong(declared) + CHUNK_HEADER - file.length;
    return missing <= 0 || (missing == 1 && of(file).end() == file.length - FILE_HEADER);
  }

  /** The data of the first chunk of that name, little-endian, or null if no whole one is there. */
  @Nullable ByteBuffer find(String name) {
    for (int at = 0; isWholeAt(at); at += CHUNK_HEADER + length(at) + length(at) % 2) {
      if (FileKinds.has(list.array(), list.arrayOffset() + at, name)) {
        return list.slice(at + CHUNK_HEADER, length(at)).order(ByteOrder.LITTLE_ENDIAN);
      }
    }
    return null;
  }

  /** Where the data of the last whole chunk ends. */
  private int end() {
    int end = 0;
    for (int at = 0; isWholeAt(at); at = end + end % 2) {
      end = at + CHUNK_HEADER + length(at);
    }
    return end;
  }

  private boolean isWholeAt(int at) {
    int room = list.limit() - at - CHUNK_HEADER;
    return room >= 0 && length(at) >= 0 && length(at) <= room;
  }

  private int length(int at) {
    return Integer.reverseBytes(list.getInt(at + 4));
  }
}
