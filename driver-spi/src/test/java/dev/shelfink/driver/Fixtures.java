package dev.shelfink.driver;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.access.Internals;
import dev.shelfink.panel.RamFormat;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** Panels, frames and traces for the tests. */
public final class Fixtures {
  public static final Panel BW = Panel.of("DEPG0154BNS75AF0");
  public static final Panel RED = Panel.of("DEPG0213RHS75AF1CP");
  public static final Panel PADDED = Panel.of("E0213A179");
  public static final Panel YELLOW = Panel.of("DEPG0290YNS800F6");
  public static final Panel LARGE = Panel.of("DEPG0420RNS19AF0");
  public static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private Fixtures() {}

  /** A frame in which each pixel has a random ink, so that any shift or flip shows. */
  public static Frame speckled(Panel panel, int seed) {
    RamFormat format = Internals.spec(panel).format();
    int depth = format.bitsPerPixel();
    byte[] ram = new byte[format.frameLength()];
    Random random = new Random(seed);
    for (int y = 0; y < format.rows(); y++) {
      for (int x = 0; x < format.stride() * 8 / depth; x++) {
        int ink = x < format.width() ? random.nextInt(panel.inks().size()) : RamFormat.WHITE;
        for (int plane = 0; plane < format.planes(); plane++) {
          int at = plane * format.planeLength() + y * format.stride() + x * depth / 8;
          ram[at] |= (byte) (format.code(ink, plane) << (8 - depth - x * depth % 8));
        }
      }
    }
    return Frame.of(panel, ram);
  }

  /** A white frame of the 1.54" panel with these bytes black, given as column, row, column, ... */
  public static Frame marked(int... places) {
    byte[] ram = Frame.blank(BW).toByteArray();
    for (int i = 0; i < places.length; i += 2) {
      ram[places[i + 1] * 19 + places[i]] = 0;
    }
    return Frame.of(BW, ram);
  }

  /** Made-up bytes, which only a simulator may be given. */
  public static Waveform waveform(int length, int value) {
    byte[] table = new byte[length];
    Arrays.fill(table, (byte) value);
    return Waveform.of(table);
  }

  /** The bytes of one of {@code count} equal parts of a frame, in hex. */
  public static String part(Frame frame, int index, int count) {
    byte[] ram = frame.toByteArray();
    return HEX.formatHex(ram, ram.length / count * index, ram.length / count * (index + 1));
  }

  /** A trace on one line, with long data shortened to its length, as in {@code 24: [2888]}. */
  public static String brief(List<String> trace) {
    return String.join(
        "; ",
        trace.stream()
            .map(line -> line.startsWith("# read ") ? "# read" : line)
            .map(
                line ->
                    line.length() > 60
                        ? line.substring(0, 4) + "[" + (line.length() / 3 - 1) + "]"
                        : line)
            .map(line -> line.replace("# ", "").replaceFirst(":$", ""))
            .toList());
  }
}
