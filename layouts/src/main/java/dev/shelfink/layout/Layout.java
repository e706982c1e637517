package dev.shelfink.layout;

import dev.shelfink.Field;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.SourceRange;
import dev.shelfink.compile.ChooserCompiler;
import dev.shelfink.compile.CompileOptions;
import dev.shelfink.compile.SceneCompiler;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.fonts.Fonts;
import dev.shelfink.layout.folder.LayoutFolder;
import dev.shelfink.panel.Orientation;
import dev.shelfink.scene.Chooser;
import dev.shelfink.scene.Design;
import dev.shelfink.scene.Scene;
import dev.shelfink.scene.style.FontFile;
import dev.shelfink.support.Limits;
import dev.shelfink.text.font.FontLibrary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The design of a tag, read and checked, but not yet tied to a panel. Immutable. */
public final class Layout {
  /** What messages call a layout that comes from no file. */
  private static final String UNNAMED = "layout";

  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("\\A(\uFEFF?\\s*<\\?xml[^>]*)(encoding\\s*=\\s*[\"'][^\"']*[\"'])");

  private static final Resources NO_RESOURCES = Resources.of(Map.of());

  static {
    // FreeType loads on another thread while the first layout is read.
    Fonts.preload();
  }

  private final Design design;

  /** Those that the caller adds to the files' own. */
  private final List<FontFile> fonts;

  private final CompileOptions settings;

  private Layout(Design design, List<FontFile> fonts, CompileOptions settings) {
    this.design = design;
    this.fonts = List.copyOf(fonts);
    this.settings = settings;
  }

  /**
   * Reads a JSON or SVG layout. The files that it names resolve beside it.
   *
   * @throws LayoutException if the file cannot be read, or with all of its mistakes
   */
  public static Layout read(Path file) {
    String name = file.toString();
    try {
      byte[] bytes = LayoutFolder.read(file, Limits.LAYOUT_BYTES);
      // A pipe can be read, but has no real path.
      String identity = Files.isRegularFile(file) ? file.toRealPath().toString() : name;
      return of(bytes, name, identity, LayoutFolder.beside(file));
    } catch (IOException e) {
      throw badFile(name, e.getMessage());
    }
  }

  /**
   * Reads one of the resources as a JSON or SVG layout. What it names resolves beside it.
   *
   * @throws LayoutException if there is no such resource, or with all of its mistakes
   */
  public static Layout read(String name, Resources resources) {
    LayoutFolder folder = LayoutFolder.supplied(resources::read);
    try {
      return of(
          folder.read(name, Limits.LAYOUT_BYTES), name, folder.identity(name), folder.of(name));
    } catch (IOException e) {
      throw badFile(name, e.getMessage());
    }
  }

  /**
   * Reads the text of a JSON or SVG layout that names no file.
   *
   * @throws LayoutException with all of its mistakes
   */
  public static Layout parse(String source) {
    return parse(source, NO_RESOURCES);
  }

  /**
   * Reads the text of a JSON or SVG layout, whose fonts, pictures and includes are resources.
   *
   * @throws LayoutException with all of its mistakes
   */
  public static Layout parse(String source, Resources resources) {
    // The text is already decoded, so the encoding that an SVG declares no longer applies. Spaces
    // take its place, which keeps the columns of messages.
    String utf8 =
        DECLARED_ENCODING
            .matcher(source)
            .replaceFirst(
                match ->
                    Matcher.quoteReplacement(match.group(1))
                        + match.group(2).replaceAll("\\S", " "));
    return parse(utf8.getBytes(StandardCharsets.UTF_8), resources);
  }

  /**
   * Reads the bytes of a JSON or SVG file that names no other file.
   *
   * @throws LayoutException with all of its mistakes
   */
  public static Layout parse(byte[] source) {
    return parse(source, NO_RESOURCES);
  }

  /**
   * Reads the bytes of a JSON or SVG file, whose fonts, pictures and includes are resources.
   *
   * @throws LayoutException with all of its mistakes
   */
  public static Layout parse(byte[] source, Resources resources) {
    if (source.length > Limits.LAYOUT_BYTES) {
      throw badFile(
          UNNAMED, "it is larger than the limit of " + (Limits.LAYOUT_BYTES >> 20) + " MB.");
    }
    return of(source, UNNAMED, "/", LayoutFolder.supplied(resources::read));
  }

  private static Layout of(byte[] bytes, String name, String identity, LayoutFolder folder) {
    return new Layout(
        LayoutFiles.read(bytes, name, identity, folder), List.of(), CompileOptions.DEFAULT);
  }

  private static LayoutException badFile(String name, @Nullable String cause) {
    return LayoutException.of(
        List.of(
            Diagnostics.at(SourceRange.of(name, 0, 0, 0, 0), "bad-file", String.valueOf(cause))));
  }

  /**
   * Returns a layout that comes with Shelfink.
   *
   * @throws LayoutException if there is none of that name
   */
  public static Layout stock(String name) {
    return stock(name, LayoutFolder.supplied(NO_RESOURCES::read));
  }

  /** As {@link #stock(String)}, but rows may name pictures that lie in a folder. */
  public static Layout stock(String name, Path pictures) {
    return stock(name, LayoutFolder.at(pictures));
  }

  private static Layout stock(String name, LayoutFolder folder) {
    return of(
        stockSource(name).getBytes(StandardCharsets.UTF_8), LayoutFiles.STOCK + name, "/", folder);
  }

  /** Returns the names of the layouts that come with Shelfink. */
  public static List<String> stockNames() {
    return Bundled.STOCK;
  }

  /**
   * Returns the JSON of a stock layout. Saved to a file, it works on its own.
   *
   * @throws LayoutException if there is none of that name
   */
  public static String stockSource(String name) {
    return Bundled.stock(name);
  }

  /** Returns the JSON Schema of layout files, with which an editor can check and complete them. */
  public static String schema() {
    return Bundled.text("layout.schema.json");
  }

  /** Returns the values that it takes from a row. */
  public List<Field> fields() {
    return design.fields();
  }

  /**
   * Returns the names of the layouts that it chooses among, as {@link dev.shelfink.Frame#layout}
   * gives them. There are none if it draws by itself.
   */
  public List<String> choices() {
    if (!(design instanceof Chooser chooser)) {
      return List.of();
    }
    Set<String> names = new LinkedHashSet<>();
    chooser.addChoices(names, Collections.newSetFromMap(new IdentityHashMap<>()));
    return List.copyOf(names);
  }

  /**
   * Returns the locale that it is compiled in, unless neither the file nor the caller gives one.
   */
  public Optional<Locale> locale() {
    return Optional.ofNullable(settings.locale() != null ? settings.locale() : design.locale());
  }

  /** Returns this layout with another locale for its numbers, dates and fixed words. */
  public Layout withLocale(Locale locale) {
    return with(
        new CompileOptions(settings.rotation(), locale, settings.currency(), settings.strict()));
  }

  /** Returns this layout with another currency. */
  public Layout withCurrency(Currency currency) {
    return with(
        new CompileOptions(settings.rotation(), settings.locale(), currency, settings.strict()));
  }

  /**
   * Returns this layout with its canvas turned clockwise in the panel's RAM, in place of the turn
   * that suits the panel's shape.
   *
   * @throws IllegalArgumentException unless the angle is 0, 90, 180 or 270
   */
  public Layout withRotation(int degrees) {
    var unused = Orientation.turned(degrees);
    return with(
        new CompileOptions(degrees, settings.locale(), settings.currency(), settings.strict()));
  }

  /**
   * Returns this layout with one more TTF, OTF, TTC or BDF font. It serves the characters that
   * other fonts lack, and text can ask for it by its family name.
   */
  public Layout withFont(Path file) {
    return withFont(new FontFile.OnDisk(file), file.toString());
  }

  /** As {@link #withFont(Path)}, for the bytes of a font file. They are copied. */
  public Layout withFont(byte[] file) {
    return withFont(new FontFile.InMemory("font", file.clone()), "font " + (fonts.size() + 1));
  }

  private Layout withFont(FontFile.Source file, String place) {
    List<FontFile> more = new ArrayList<>(fonts);
    more.add(new FontFile(null, file, null, 0, true, SourceRange.of(place, 0, 0, 0, 0)));
    return new Layout(design, more, settings);
  }

  /** Returns this layout such that any warning about a row rejects that row. */
  public Layout strict() {
    return with(
        new CompileOptions(settings.rotation(), settings.locale(), settings.currency(), true));
  }

  /**
   * Does all the work that does not depend on the row. Keep the result.
   *
   * @throws LayoutException if the layout cannot be drawn, as when a font is unknown
   * @throws IllegalStateException if the machine fails, as when FreeType cannot be loaded
   */
  public Renderer compile(Panel panel) {
    if (design instanceof Scene scene) {
      return SceneCompiler.compile(scene, panel, settings, Fonts.of(fontsOf(scene)));
    }
    Map<List<FontFile>, FontLibrary> libraries = new HashMap<>();
    return ChooserCompiler.compile(
        (Chooser) design,
        panel,
        settings,
        scene -> libraries.computeIfAbsent(fontsOf(scene), Fonts::of));
  }

  private List<FontFile> fontsOf(Scene scene) {
    return Stream.concat(scene.fonts().stream(), fonts.stream()).toList();
  }

  private Layout with(CompileOptions changed) {
    return new Layout(design, fonts, changed);
  }
}
