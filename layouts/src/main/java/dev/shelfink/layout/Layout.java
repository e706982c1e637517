package dev.shelfink.layout;

import dev.shelfink.Field;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.compile.SceneCompiler;
import dev.shelfink.compile.Settings;
import dev.shelfink.fonts.Fonts;
import dev.shelfink.panel.Orientation;
import dev.shelfink.scene.FontFile;
import dev.shelfink.scene.Scene;
import dev.shelfink.support.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;

/** The design of a tag, read and checked, but not yet tied to a panel. Immutable. */
public final class Layout {
  private final Scene scene;
  private final List<FontFile> fonts;
  private final Settings settings;

  private Layout(Scene scene, List<FontFile> fonts, Settings settings) {
    this.scene = scene;
    this.fonts = List.copyOf(fonts);
    this.settings = settings;
  }

  /**
   * Reads a JSON or SVG layout. Fonts, pictures and includes resolve beside it.
   *
   * @throws LayoutException if the file cannot be read, or with all of its mistakes
   */
  public static Layout read(Path file) {
    throw new UnsupportedOperationException();
  }

  /**
   * Returns a layout that comes with Shelfink.
   *
   * @throws LayoutException if there is none of that name
   */
  public static Layout stock(String name) {
    throw new UnsupportedOperationException();
  }

  /** Returns the values that it takes from a row. */
  public List<Field> fields() {
    return scene.scope().fields();
  }

  /** Returns this layout with another locale for its numbers, dates and fixed words. */
  public Layout withLocale(Locale locale) {
    return with(new Settings(settings.rotation(), locale, settings.currency(), settings.strict()));
  }

  /** Returns this layout with another currency. */
  public Layout withCurrency(Currency currency) {
    return with(new Settings(settings.rotation(), settings.locale(), currency, settings.strict()));
  }

  /**
   * Returns this layout with its canvas turned clockwise in the panel's RAM, in place of the turn
   * that suits the panel's shape.
   *
   * @throws IllegalArgumentException unless the angle is 0, 90, 180 or 270
   */
  public Layout withRotation(int degrees) {
    var unused = Orientation.turned(degrees);
    return with(new Settings(degrees, settings.locale(), settings.currency(), settings.strict()));
  }

  /**
   * Returns this layout with one more TTF, OTF, TTC or BDF font. It serves the characters that
   * other fonts lack, and text can ask for it by its family name.
   */
  public Layout withFont(Path file) {
    List<FontFile> more = new ArrayList<>(fonts);
    more.add(new FontFile(null, file, null, 0, true, new Place(file.toString(), 0, 0)));
    return new Layout(scene, more, settings);
  }

  /** Returns this layout such that any warning about a row rejects that row. */
  public Layout strict() {
    return with(new Settings(settings.rotation(), settings.locale(), settings.currency(), true));
  }

  /**
   * Does all the work that does not depend on the row. Keep the result.
   *
   * @throws LayoutException if the layout cannot be drawn, as when a font is unknown
   */
  public Renderer compile(Panel panel) {
    return SceneCompiler.compile(scene, panel, settings, Fonts.of(fonts));
  }

  private Layout with(Settings changed) {
    return new Layout(scene, fonts, changed);
  }
}
