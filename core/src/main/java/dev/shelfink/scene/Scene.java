package dev.shelfink.scene;

import dev.shelfink.Diagnostic;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.scene.style.FontFile;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A whole layout.
 *
 * @param canvases alternatives, of which the compiler takes the one that suits the panel best
 * @param warnings what the reader skipped or doubted
 */
public record Scene(
    Scope scope,
    @Nullable Locale locale,
    @Nullable Currency currency,
    List<FontFile> fonts,
    List<Canvas> canvases,
    List<Check> checks,
    List<Diagnostic> warnings) {

  /** A layout without checks. */
  public Scene(
      Scope scope,
      @Nullable Locale locale,
      @Nullable Currency currency,
      List<FontFile> fonts,
      List<Canvas> canvases,
      List<Diagnostic> warnings) {
    this(scope, locale, currency, fonts, canvases, List.of(), warnings);
  }
}
