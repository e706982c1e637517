package dev.shelfink.tag.select;

import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.layout.Layout;
import java.util.Currency;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The options that change how a layout is compiled. Null leaves the choice to the layout. */
public record CompileSettings(
    @Nullable Locale locale,
    @Nullable Currency currency,
    @Nullable Integer rotation,
    boolean mirror,
    boolean strict) {
  public static final CompileSettings DEFAULT = new CompileSettings(null, null, null, false, false);

  public CompileSettings withLocale(@Nullable Locale changed) {
    return new CompileSettings(changed, currency, rotation, mirror, strict);
  }

  public CompileSettings withCurrency(Currency changed) {
    return new CompileSettings(locale, changed, rotation, mirror, strict);
  }

  public CompileSettings withRotation(int degrees) {
    return new CompileSettings(locale, currency, degrees, mirror, strict);
  }

  public CompileSettings withMirror(boolean changed) {
    return new CompileSettings(locale, currency, rotation, changed, strict);
  }

  public CompileSettings withStrict(boolean changed) {
    return new CompileSettings(locale, currency, rotation, mirror, changed);
  }

  /** Compiles a layout with these settings. */
  public Renderer compile(Layout original, Panel panel) {
    Layout layout = locale == null ? original : original.withLocale(locale);
    layout = currency == null ? layout : layout.withCurrency(currency);
    layout = rotation == null ? layout : layout.withRotation(rotation);
    return (strict ? layout.strict() : layout).compile(mirror ? panel.mirrored() : panel);
  }
}
