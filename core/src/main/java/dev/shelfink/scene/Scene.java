package dev.shelfink.scene;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.scene.style.FontFile;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A layout that draws.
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
    List<Diagnostic> warnings)
    implements Design {

  /** A scene without checks. */
  public Scene(
      Scope scope,
      @Nullable Locale locale,
      @Nullable Currency currency,
      List<FontFile> fonts,
      List<Canvas> canvases,
      List<Diagnostic> warnings) {
    this(scope, locale, currency, fonts, canvases, List.of(), warnings);
  }

  @Override
  public List<Field> fields() {
    return scope.fields();
  }

  @Override
  public @Nullable SourceRange placeOf(String field) {
    return scope.placeOf(field);
  }
}
