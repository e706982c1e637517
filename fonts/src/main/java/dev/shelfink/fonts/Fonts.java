package dev.shelfink.fonts;

import dev.shelfink.Diagnostic;
import dev.shelfink.LayoutException;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.scene.style.FontFile;
import dev.shelfink.scene.style.TextStyle;
import dev.shelfink.text.font.FontLibrary;
import dev.shelfink.text.font.FontLibrary.Entry;
import dev.shelfink.text.font.Typeface;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens font libraries. */
public final class Fonts {
  private static final Face REGULAR = bundled("dejavu/DejaVuSans.ttf");
  private static final Face BOLD = bundled("dejavu/DejaVuSans-Bold.ttf");

  private static final Typeface FIGURES =
      new CondensedFace(bundled("roboto/Roboto-Black.ttf"), 0.8, 10, true);
  private static final List<Entry> BUNDLED =
      List.of(
          new Entry(
              List.of(TextStyle.DEFAULT_FONT, "sans-serif", "system-ui", "DejaVu Sans"),
              REGULAR,
              BOLD,
              true),
          new Entry(
              List.of("condensed", "DejaVu Sans Condensed"),
              new CondensedFace(REGULAR, 0.84, 8, false),
              new CondensedFace(BOLD, 0.84, 9, false),
              false),
          // It has no family name, so that an SVG which asks for Roboto keeps its fallback.
          new Entry(List.of("figures"), FIGURES, FIGURES, false));

  /** Shared, with its glyphs, by all layouts that bring no fonts. */
  private static final FontLibrary BUNDLED_ONLY = new FontLibrary(BUNDLED);

  private Fonts() {}

  /**
   * The bundled faces and a user's own.
   *
   * @throws LayoutException naming each file that is no usable font
   */
  public static FontLibrary of(List<FontFile> files) {
    if (files.isEmpty()) {
      return BUNDLED_ONLY;
    }
    List<Diagnostic> problems = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    for (FontFile file : files) {
      Face regular = open(file.file(), file.index(), file, problems);
      FontFile.Source boldFile = file.bold();
      Face bold = boldFile == null ? regular : open(boldFile, 0, file, problems);
      if (regular != null && bold != null) {
        add(entries, new Entry(names(file, regular), regular, bold, file.fallback()));
      }
    }
    if (!problems.isEmpty()) {
      throw LayoutException.of(problems);
    }
    entries.addAll(BUNDLED);
    return new FontLibrary(entries);
  }

  /** Starts to load FreeType on another thread, so that reading a layout can overlap with it. */
  public static void preload() {
    Natives.preload();
  }

  /** Two files of one family, one of them bold, make one font with two weights. */
  private static void add(List<Entry> entries, Entry entry) {
    for (int i = 0; i < entries.size(); i++) {
      Entry earlier = entries.get(i);
      if (earlier.names().get(0).equals(entry.names().get(0))
          && earlier.regular().equals(earlier.bold())
          && earlier.regular().isBold() != entry.regular().isBold()) {
        Entry light = entry.regular().isBold() ? earlier : entry;
        Entry heavy = entry.regular().isBold() ? entry : earlier;
        entries.set(i, new Entry(light.names(), light.regular(), heavy.bold(), light.fallback()));
        // The bold face stays known by its own full name.
        entries.add(new Entry(heavy.names(), heavy.regular(), heavy.bold(), false));
        return;
      }
    }
    entries.add(entry);
  }

  private static List<String> names(FontFile file, Face face) {
    List<String> names = new ArrayList<>();
    if (file.name() != null) {
      names.add(file.name());
    }
    names.addAll(face.names());
    if (file.name() == null) {
      String leaf = file.file().fileName();
      names.add(leaf.lastIndexOf('.') > 0 ? leaf.substring(0, leaf.lastIndexOf('.')) : leaf);
    }
    return List.copyOf(names);
  }

  private static @Nullable Face open(
      FontFile.Source path, int index, FontFile file, List<Diagnostic> problems) {
    try {
      return UserFaces.open(path, index);
    } catch (BadFontException e) {
      String message = "the font " + path.fileName() + " cannot be used: " + e.getMessage();
      problems.add(Diagnostics.at(file.place(), "bad-font", message + "."));
      return null;
    }
  }

  private static Face bundled(String name) {
    return new Face(() -> FontBytes.bundled(name), 0);
  }
}
