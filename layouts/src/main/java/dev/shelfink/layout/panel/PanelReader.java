package dev.shelfink.layout.panel;

import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.layout.folder.LayoutFolder;
import dev.shelfink.layout.json.JsonTree;
import dev.shelfink.layout.source.KeyReader;
import dev.shelfink.layout.source.Value;
import dev.shelfink.layout.source.Value.Kind;
import dev.shelfink.panel.Command;
import dev.shelfink.panel.Controller;
import dev.shelfink.panel.Drive;
import dev.shelfink.panel.InkSet;
import dev.shelfink.panel.PanelCatalog;
import dev.shelfink.panel.PanelSpec;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.support.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a panel file, and reports all of its mistakes at once. */
public final class PanelReader {
  private static final int VERSION = 1;
  private static final int MAX_BYTES = 1 << 20;
  private static final List<String> KEYS =
      List.of(
          "version",
          "id",
          "controller",
          "size",
          "inks",
          "pitch",
          "mirror",
          "polarity",
          "offset",
          "sourceShift",
          "init",
          "temperature",
          "refresh",
          "partial",
          "comment");

  private PanelReader() {}

  public static PanelSpec read(Path file) {
    try {
      return read(LayoutFolder.read(file, MAX_BYTES), file);
    } catch (IOException e) {
      throw new Diagnostics()
          .fatal(
              SourceRange.of(file.toString(), 0, 0, 0, 0),
              "bad-file",
              String.valueOf(e.getMessage()));
    }
  }

  /** The file is not opened. It names the panel in messages, and where the panel has no id. */
  public static PanelSpec read(byte[] bytes, Path file) {
    Diagnostics mistakes = new Diagnostics();
    KeyReader panel = open(bytes, file, mistakes);
    checkVersion(panel);
    panel.only(KEYS);
    panel.require("size", "[152, 296]");
    Controller chip = DriveReader.controller(panel);
    InkSet inks = inks(panel, chip);
    double[] size =
        NumberPair.read(panel, "size", "[pixels in a RAM row, rows]", 1, Limits.CANVAS_SIDE, true);
    int width = size == null ? 1 : (int) size[0];
    int rows = size == null ? 1 : (int) size[1];
    RamFormat usual =
        chip == null ? RamFormat.of(width, rows, inks) : chip.format(width, rows, inks);
    Drive drive = DriveReader.read(panel, chip, usual);
    double[] pitch = pitch(panel);
    PanelSpec spec =
        new PanelSpec(
            id(panel, file),
            polarity(panel, drive == null ? usual : underInit(usual, drive)),
            pitch[0],
            pitch[1],
            panel.flag("mirror", false),
            drive);
    mistakes.throwIfErrors();
    return spec;
  }

  private static KeyReader open(byte[] bytes, Path file, Diagnostics mistakes) {
    Value root = JsonTree.parse(bytes, file.toString(), mistakes);
    if (!root.is(Kind.OBJECT) || root.members().containsKey("elements")) {
      String found = root.is(Kind.OBJECT) ? "a layout" : root.shown();
      throw mistakes.fatal(
          root.place(),
          "bad-value",
          "this is " + found + ", but a panel is an object with \"size\" and \"inks\".");
    }
    return KeyReader.of("a panel", root, mistakes);
  }

  /** A later version's keys would be unknown, so its number is the only mistake worth naming. */
  private static void checkVersion(KeyReader panel) {
    panel.require("version", "" + VERSION);
    Value version = panel.get("version");
    if (version == null) {
      return;
    }
    double number = version.is(Kind.NUMBER) ? Double.parseDouble(version.text()) : 0;
    if (number > VERSION) {
      throw panel
          .mistakes()
          .fatal(
              version.place(),
              "bad-version",
              "this panel file has version "
                  + version.shown()
                  + ", but this Shelfink reads only version "
                  + VERSION
                  + ". Use a newer Shelfink.");
    } else if (number != VERSION) {
      panel.wrong("version", version, "the number " + VERSION);
    }
  }

  private static String id(KeyReader panel, Path file) {
    Value value = panel.get("id");
    if (value == null) {
      return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.json$", "");
    }
    String id = value.text().strip();
    if (!value.is(Kind.STRING) || !id.matches("\\P{Cc}{1,64}")) {
      panel.wrong("id", value, "a name of up to 64 characters");
    }
    return id;
  }

  private static InkSet inks(KeyReader panel, @Nullable Controller chip) {
    List<InkSet> allowed = chip == null ? List.of(InkSet.values()) : chip.inks();
    if (allowed.size() > 1) {
      panel.require("inks", "\"bwr\"");
    }
    Value value = panel.get("inks");
    InkSet inks =
        value == null
            ? null
            : InkSet.named(value.text().strip()).filter(allowed::contains).orElse(null);
    if (value != null && inks == null) {
      String names = String.join(", ", allowed.stream().map(InkSet::toString).toList());
      panel.wrong(
          "inks",
          value,
          (allowed.size() > 1 ? "one of " : "") + names + (chip == null ? "" : " on the " + chip));
    }
    return inks != null ? inks : allowed.get(Math.min(1, allowed.size() - 1));
  }

  private static double[] pitch(KeyReader panel) {
    String form = "millimetres from pixel to pixel, or [along a row, down the rows]";
    double[] pitch = NumberPair.readOneOrTwo(panel, "pitch", form, 0.01, 10);
    return pitch != null
        ? pitch
        : new double[] {PanelCatalog.TYPICAL_PITCH, PanelCatalog.TYPICAL_PITCH};
  }

  /** On an UltraChip, the DDX bits of the file's own command 50 decide what the planes mean. */
  private static RamFormat underInit(RamFormat usual, Drive drive) {
    byte[] setting = Command.last(drive.init(), 0x50).map(Command::data).orElse(new byte[0]);
    if (drive.controller().family() != Controller.Family.ULTRACHIP || setting.length == 0) {
      return usual;
    }
    int ddx = drive.controller() == Controller.UC8179 ? setting[0] : setting[0] >> 4;
    return polarised(usual, (ddx & 1) == 0, (ddx & 2) != 0);
  }

  private static RamFormat polarity(KeyReader panel, RamFormat usual) {
    Value value = panel.get("polarity");
    if (value != null && usual.bitsPerPixel() > 1) {
      panel
          .mistakes()
          .error(
              value.keyPlace(), "bad-value", "a panel with four or six inks has no \"polarity\".");
      return usual;
    }
    KeyReader bits = panel.object("polarity").only(List.of("white", "colour", "color"));
    int white = bits.whole("white", usual.invertBlack() ? 0 : 1, 0, 1);
    int colour =
        bits.whole("colour", bits.whole("color", usual.invertColour() ? 0 : 1, 0, 1), 0, 1);
    return polarised(usual, white == 0, colour == 0);
  }

  private static RamFormat polarised(RamFormat format, boolean invertBlack, boolean invertColour) {
    return new RamFormat(
        format.width(),
        format.rows(),
        format.stride(),
        format.inks(),
        invertBlack,
        invertColour && format.planes() == 2);
  }
}
