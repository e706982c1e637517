package dev.shelfink.product.table;

import dev.shelfink.ProductFileException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * One version of a file's bytes, which can be read more than once, also by several threads. The
 * last row of a file may decide what a number in its first row means, so a pipe is first copied to
 * a temporary file.
 *
 * <p>Another program may overwrite the file at any time, and its size and time stamp need not show
 * that. So opening it takes a checksum of each block, and no stream gives a byte of a block that no
 * longer has its checksum. Each block that is given was thus the same before and after the moment
 * at which opening ended. A private copy would do as well, but needs disk space.
 */
public final class ByteSource implements Closeable {
  private static final int BLOCK = 1 << 16;

  /**
   * The zero bytes in a row that count as a gap. A file system leaves at least a sector of 512
   * bytes unwritten, so half of that lies in one block. Databases pad a cell with up to 255.
   */
  private static final int GAP = 256;

  private final String name;
  private final RandomAccessFile file;
  private final long size;
  private final @Nullable Path temporary;
  private final int[] checksums;
  private long firstGap = -1;
  private long contentEnd;
  private volatile boolean changed;

  private ByteSource(String name, RandomAccessFile file, @Nullable Path temporary)
      throws IOException {
    this.name = name;
    this.file = file;
    this.size = file.length();
    this.temporary = temporary;
    this.checksums = new int[(int) ((size + BLOCK - 1) / BLOCK)];
    byte[] block = newBlock();
    for (int i = 0; i < checksums.length; i++) {
      int length = readBlock(i, block);
      checksums[i] = checksum(block, length);
      findZeros((long) i * BLOCK, block, length);
    }
  }

  /** Opens a file or a named pipe. */
  public static ByteSource of(Path path) throws IOException {
    path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
    if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "It is a folder");
    }
    if (!Files.isRegularFile(path)) {
      try (InputStream pipe = Files.newInputStream(path)) {
        return copyOf(path.toString(), pipe);
      }
    }
    RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
    try {
      return new ByteSource(path.toString(), file, null);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Reads a stream to its end. */
  public static ByteSource copyOf(String name, InputStream in) throws IOException {
    Path path = temporaryFile();
    RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
    // Unix keeps an open file without its name, so that not even kill -9 leaves it behind.
    Path left = path.toFile().delete() ? null : path;
    try {
      byte[] buffer = new byte[BLOCK];
      for (int count; (count = in.read(buffer)) >= 0; ) {
        file.write(buffer, 0, count);
      }
      return new ByteSource(name, file, left);
    } catch (IOException | RuntimeException e) {
      file.close();
      Files.deleteIfExists(path);
      throw e;
    }
  }

  /** Creates an empty file for a copy of the input. */
  public static Path temporaryFile() throws IOException {
    try {
      return Files.createTempFile("shelfink", ".tmp");
    } catch (IOException e) {
      throw new IOException(
          "It needs a temporary copy, and none can be written to "
              + System.getProperty("java.io.tmpdir")
              + ". Name another folder in the system property java.io.tmpdir.",
          e);
    }
  }

  /** Returns what messages call the input. */
  public String name() {
    return name;
  }

  /** Returns the number of bytes. */
  public long size() {
    return size;
  }

  /** Returns how many zero bytes end the file. */
  public long trailingZeros() {
    return size - contentEnd;
  }

  /**
   * Returns the offset of the first long run of zero bytes that has other bytes after it, or -1. A
   * crash or an unfinished download leaves such a gap.
   */
  public long firstGap() {
    return firstGap < contentEnd ? firstGap : -1;
  }

  /** Returns the first bytes, or all if there are fewer. */
  public byte[] head(int count) throws IOException {
    return open(0).readNBytes(count);
  }

  /**
   * Returns a stream with a position of its own. It needs no closing. Reading it causes a {@link
   * ProductFileException} if the file has changed.
   */
  public Stream open(long start) {
    return new Stream(start);
  }

  @Override
  public void close() throws IOException {
    file.close();
    if (temporary != null) {
      Files.deleteIfExists(temporary);
    }
  }

  private byte[] newBlock() {
    return new byte[(int) Math.min(size, BLOCK)];
  }

  /** Returns the block's length. A file that has grown was not complete when it was opened. */
  private int readBlock(int index, byte[] into) throws IOException {
    long start = (long) index * BLOCK;
    int length = (int) Math.min(BLOCK, size - start);
    synchronized (file) {
      try {
        file.seek(start);
        file.readFully(into, 0, length);
        requireUnchanged(file.length() == size);
      } catch (EOFException shortened) {
        requireUnchanged(false);
      }
    }
    return length;
  }

  /** The exception is unchecked, so that no parser takes it for a mistake in the file's syntax. */
  private void requireUnchanged(boolean same) {
    if (!same || changed) {
      changed = true;
      throw new ProductFileException(
          name
              + " changed while it was read. Read it again when it is complete. To replace a list"
              + " safely, write it under another name and then rename it.");
    }
  }

  private static int checksum(byte[] block, int length) {
    CRC32C crc = new CRC32C();
    crc.update(block, 0, length);
    return (int) crc.getValue();
  }

  private void findZeros(long offset, byte[] block, int length) {
    for (int probe = GAP - 1; probe < length && firstGap < 0; probe += GAP) {
      int start = probe + 1;
      while (start > 0 && block[start - 1] == 0) {
        start--;
      }
      int end = probe;
      while (end < length && block[end] == 0) {
        end++;
      }
      firstGap = end - start >= GAP ? offset + start : -1;
    }
    int end = length;
    while (end > 0 && block[end - 1] == 0) {
      end--;
    }
    contentEnd = end > 0 ? offset + end : contentEnd;
  }

  /** One pass over the bytes. */
  public final class Stream extends InputStream {
    private final byte[] block = newBlock();
    private int blockIndex = -1;
    private int blockLength;
    private long position;

    private Stream(long position) {
      this.position = position;
    }

    public double progress() {
      return size == 0 ? 1 : Math.min(1, (double) position / (double) size);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (position >= size) {
        return length == 0 ? 0 : -1;
      }
      int index = (int) (position / BLOCK);
      if (index != blockIndex) {
        blockIndex = -1;
        blockLength = readBlock(index, block);
        requireUnchanged(checksum(block, blockLength) == checksums[index]);
        blockIndex = index;
      }
      int start = (int) (position % BLOCK);
      int count = Math.min(length, blockLength - start);
      System.arraycopy(block, start, into, offset, count);
      position += count;
      return count;
    }
  }
}
