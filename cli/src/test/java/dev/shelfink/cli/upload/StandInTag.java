package dev.shelfink.cli.upload;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.zip.Deflater;
import javax.imageio.ImageIO;

/** A tag on the shelf, together with the record that {@link StandInFirmware} keeps of it. */
public final class StandInTag {
  /** Type numbers, sizes and colours are those of real tags. */
  public static final Model RED_296 = new Model(0x01, "M2 2.9\"", 296, 128, "red");

  public static final Model YELLOW_360 = new Model(0x55, "HS 2.66\"", 360, 184, "yellow");
  public static final Model RED_640 = new Model(0x05, "M2 7.4\"", 640, 384, "red");
  public static final Model FOUR_INKS_200 =
      new Model(0x28, "BWRY 1.6\"", 200, 200, "red", "yellow");
  public static final Model PORTRAIT = new Model(0x43, "Peghook", 144, 200, "red");

  static final String NO_HASH = "0".repeat(32);

  /** A type of tag, as its file on the access point describes it. */
  public record Model(int number, String name, int width, int height, List<String> colours) {
    public Model(int number, String name, int width, int height, String... colours) {
      this(number, name, width, height, List.of(colours));
    }

    int[] palette() {
      int[] palette = Arrays.copyOf(new int[] {0xFFFFFF, 0}, 2 + colours.size());
      for (int i = 0; i < colours.size(); i++) {
        palette[2 + i] = colours.get(i).equals("red") ? 0xFF0000 : 0xFFFF00;
      }
      return palette;
    }

    String json() {
      StringJoiner table = new StringJoiner(",");
      int[] palette = palette();
      for (int i = 0; i < palette.length; i++) {
        String key = i < 2 ? List.of("white", "black").get(i) : colours.get(i - 2);
        int rgb = palette[i];
        table.add("\"" + key + "\":" + List.of(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF));
      }
      return ("{\"name\":" + quoted(name) + ",\"width\":" + width + ",\"height\":" + height)
          + (",\"bpp\":" + (colours.isEmpty() ? 1 : 2) + ",\"colortable\":{" + table + "}}");
    }

    /** Converts a JPEG to the compressed file that the radio sends. */
    Payload convert(byte[] jpeg, String path) {
      byte[] indices = indices(jpeg);
      Deflater deflater = new Deflater(Deflater.BEST_SPEED);
      deflater.setInput(indices);
      deflater.finish();
      byte[] content = new byte[indices.length + 64];
      content = Arrays.copyOf(content, deflater.deflate(content));
      deflater.end();
      return new Payload(path, indices, content);
    }

    /**
     * Converts a JPEG to palette indices as the firmware does: through RGB565, to the nearest
     * colour, and without a look at the size, so that rows of another length come out sheared.
     */
    private byte[] indices(byte[] jpeg) {
      BufferedImage image = decode(jpeg);
      int[] palette = palette();
      byte[] indices = new byte[width * height];
      int[] pixels =
          image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
      for (int at = 0; at < Math.min(pixels.length, indices.length); at++) {
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < palette.length; i++) {
          int r = (pixels[at] >> 16 & 0xF8) - (palette[i] >> 16);
          int g = (pixels[at] >> 8 & 0xFC) - (palette[i] >> 8 & 0xFF);
          int b = (pixels[at] & 0xF8) - (palette[i] & 0xFF);
          int distance = 3 * r * r + 6 * g * g + b * b;
          if (distance < least) {
            least = distance;
            indices[at] = (byte) i;
          }
        }
      }
      return indices;
    }

    private static BufferedImage decode(byte[] jpeg) {
      try {
        return ImageIO.read(new ByteArrayInputStream(jpeg));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** What the radio sends to a tag. */
  sealed interface Item {
    /** Returns the record's hash after its acknowledgement: 8 bytes of the item, and 8 zeros. */
    String hash();
  }

  /** A converted picture. Its 8 bytes are the start of its file's MD5. */
  static final class Payload implements Item {
    final String path;
    final byte[] indices;
    final byte[] content;

    Payload(String path, byte[] indices, byte[] content) {
      this.path = path;
      this.indices = indices;
      this.content = content;
    }

    @Override
    public String hash() {
      return StandInFlash.md5(content).substring(0, 16) + "0".repeat(16);
    }
  }

  /** The 8 bytes of an LED command are the start of its pattern. Other commands have zeros. */
  enum Command implements Item {
    /** The two flashes of the web interface. */
    FLASH("813c130ae4530a03"),
    LONG_FLASH("11e4333200000000"),
    /** Patterns of a shop's own, as {@code /led_flash} takes them, in the modes 1 and 0. */
    OWN_FLASH("f11c25141f42e0ff"),
    OWN_STOP("201c25141f42e0ff"),
    SCAN(""),
    REBOOT(""),
    DEEP_SLEEP("");

    private final String pattern;

    Command(String pattern) {
      this.pattern = pattern;
    }

    @Override
    public String hash() {
      return pattern + "0".repeat(32 - pattern.length());
    }
  }

  /** The fields that the firmware saves, and loads again when it starts. */
  record Saved(
      String hash,
      int updateCount,
      long updateLast,
      long nextUpdate,
      int contentMode,
      String file,
      boolean markedAsleep) {
    Saved(StandInTag tag) {
      this(
          tag.hash,
          tag.updateCount,
          tag.updateLast,
          tag.nextUpdate,
          tag.contentMode,
          tag.file,
          tag.markedAsleep);
    }
  }

  public final String mac;
  public final Model model;
  public String alias = "";
  public int batteryMillivolts = 2950;
  public int rotate;

  /** False for a tag that is out of range or has a flat battery. */
  public boolean reachable = true;

  /** 40 s for a tag that is kept awake, and up to 10 minutes for one that is left to sleep. */
  public int checkInSeconds = 40;

  /** A tag at the edge of the range checks in, but gets no data, or is not heard confirming it. */
  boolean losesTransfers;

  boolean losesAcknowledgements;

  /** The palette indices on the glass, or none while it shows one of the tag's own screens. */
  byte[] glass = {};

  long nextCheckIn;
  boolean justReset;
  boolean inDeepSleep;

  long lastSeen;
  String hash = NO_HASH;
  int pending;
  int updateCount;
  long updateLast;
  long nextUpdate = StandInFirmware.NEVER;
  int contentMode;
  String file = "";
  boolean markedAsleep;
  Saved saved = new Saved(this);

  final Deque<Item> queue = new ArrayDeque<>();

  /** What the radio holds for this tag, or null, and the minutes for which it will offer that. */
  Item offered;

  int attemptsLeft;

  /** How often the radio has given up on this tag. */
  int drops;

  /** What the last acknowledgement was counted for, or null if nothing was queued. */
  Item lastAcknowledged;

  StandInTag(String mac, Model model) {
    this.mac = mac;
    this.model = model;
  }

  /** Takes the battery out and puts it back. The tag then shows its boot screen. */
  void reset() {
    glass = new byte[0];
    justReset = true;
    inDeepSleep = false;
  }

  void take(Item item) {
    if (item instanceof Payload payload) {
      glass = payload.indices;
    } else if (item == Command.REBOOT) {
      reset();
    } else if (item == Command.DEEP_SLEEP) {
      glass = new byte[0];
      inDeepSleep = true;
    }
  }

  void load() {
    hash = saved.hash;
    updateCount = saved.updateCount;
    updateLast = saved.updateLast;
    nextUpdate = saved.nextUpdate;
    contentMode = saved.contentMode;
    file = saved.file;
    markedAsleep = saved.markedAsleep;
  }

  long expectedCheckIn() {
    return markedAsleep ? StandInFirmware.NEVER : nextCheckIn;
  }

  String previewPath() {
    return "/current/" + mac + ".raw";
  }

  /** Returns whether the glass shows exactly this picture. */
  public boolean shows(BufferedImage picture) {
    if (glass.length == 0
        || picture.getWidth() != model.width
        || picture.getHeight() != model.height) {
      return false;
    }
    int[] palette = model.palette();
    int[] pixels = picture.getRGB(0, 0, model.width, model.height, null, 0, model.width);
    for (int at = 0; at < pixels.length; at++) {
      if (palette[glass[at]] != (pixels[at] & 0xFFFFFF)) {
        return false;
      }
    }
    return true;
  }

  String json() {
    String config =
        file.isEmpty()
            ? ""
            : "{\"filename\":\""
                + file
                + "\",\"timetolive\":\"0\",\"dither\":\"0\",\"delete\":\"1\"}";
    return ("{\"mac\":\"" + mac + "\",\"hash\":\"" + hash + "\",\"lastseen\":" + lastSeen)
        + (",\"nextupdate\":" + nextUpdate + ",\"nextcheckin\":" + expectedCheckIn())
        + (",\"pending\":" + pending + ",\"alias\":" + quoted(alias))
        + (",\"contentMode\":" + contentMode + ",\"LQI\":112,\"RSSI\":-58,\"temperature\":19")
        + (",\"batteryMv\":" + batteryMillivolts + ",\"hwType\":" + model.number)
        + (",\"wakeupReason\":0,\"capabilities\":0,\"modecfgjson\":" + quoted(config))
        + (",\"isexternal\":false,\"apip\":\"0.0.0.0\",\"rotate\":" + rotate)
        + (",\"lut\":0,\"invert\":0,\"updatecount\":" + updateCount)
        + (",\"updatelast\":" + updateLast + ",\"ch\":11,\"ver\":39}");
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
