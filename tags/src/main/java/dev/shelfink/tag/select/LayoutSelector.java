package dev.shelfink.tag.select;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.layout.Layout;
import dev.shelfink.support.MessageText;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives a row the layout, panel and rotation that it names, and those of the options where it names
 * none. Thread-safe.
 *
 * <p>Only a mistake in what a row names is a {@link SelectionFailure}, which rejects that row. A
 * mistake in the options is a {@link LayoutException}, which ends the work: rejected rows lose
 * their tags, and a mistyped option must not take away the tags of a whole shop.
 */
public final class LayoutSelector {
  private static final Pattern ROTATION = Pattern.compile("(0|90|180|270)°?");

  /** The selection for rows that name nothing, while the store is at this generation. */
  private record CachedDefault(long generation, Selection selection) {}

  private final LayoutStore store;
  private final RendererCache renderers;
  private final @Nullable LayoutName defaultLayout;
  private final @Nullable Supplier<Panel> defaultPanel;
  private final CompileSettings settings;
  private final boolean rowsChoose;
  private volatile @Nullable CachedDefault cachedDefault;

  /**
   * Reads and compiles what the options name at once.
   *
   * @param rowsChoose false if what the rows name is ignored
   * @throws LayoutException with their mistakes
   */
  public LayoutSelector(
      LayoutStore store,
      RendererCache renderers,
      @Nullable LayoutName defaultLayout,
      @Nullable Supplier<Panel> defaultPanel,
      CompileSettings settings,
      boolean rowsChoose) {
    this.store = store;
    this.renderers = renderers;
    this.defaultLayout = defaultLayout;
    this.defaultPanel = defaultPanel;
    this.settings = settings;
    this.rowsChoose = rowsChoose;
    if (defaultLayout != null && defaultPanel != null) {
      defaultSelection(defaultLayout, defaultPanel);
    } else if (defaultLayout != null) {
      store.layout(defaultLayout);
    } else if (defaultPanel != null) {
      var unused = defaultPanel.get();
    }
  }

  /**
   * Returns a selector with another default layout. If neither the settings nor that layout name a
   * locale, it takes the one of this default layout.
   */
  public LayoutSelector withDefaultLayout(LayoutName other) {
    boolean hasLocale = settings.locale() != null || layout(other).locale().isPresent();
    Locale locale =
        hasLocale || defaultLayout == null
            ? settings.locale()
            : layout(defaultLayout).locale().orElse(null);
    return new LayoutSelector(
        store, renderers, other, defaultPanel, settings.withLocale(locale), rowsChoose);
  }

  /** Returns whether any warning rejects its row. */
  public boolean strict() {
    return settings.strict();
  }

  /** Throws a {@link LayoutException} if the options name no layout or panel, and no row can. */
  public void requireDefaults(boolean rowsNameLayouts, boolean rowsNamePanels) {
    if (!(rowsChoose && rowsNameLayouts) && defaultLayout == null) {
      throw Mistakes.of(Mistakes.MISSING_LAYOUT, "No layout is given, and no column names one.");
    } else if (!(rowsChoose && rowsNamePanels) && defaultPanel == null) {
      throw Mistakes.of(Mistakes.MISSING_PANEL, "No panel is given, and no column names one.");
    }
  }

  /** Returns the fields of the default layout, or none if there is no such layout. */
  public List<Field> defaultFields() {
    return defaultLayout == null ? List.of() : layout(defaultLayout).fields();
  }

  /** Returns the mistakes of the default layout's file, if its last good version is in use. */
  public List<Diagnostic> defaultMistakes() {
    return defaultLayout == null ? List.of() : store.layout(defaultLayout).mistakes();
  }

  /** Returns the fields of the layout that a cell names, or null if it cannot be read. */
  public @Nullable List<Field> fields(@Nullable String layoutCell) {
    try {
      return layout(layoutName(layoutCell)).fields();
    } catch (LayoutException e) {
      return null;
    }
  }

  /**
   * Returns the selection for a row. A cell that is null or blank stands for the option.
   *
   * @throws SelectionFailure if the row is at fault
   */
  public Selection select(
      @Nullable String layoutCell, @Nullable String panelCell, @Nullable String rotateCell) {
    boolean namesNothing =
        choice(layoutCell).isEmpty() && choice(panelCell).isEmpty() && choice(rotateCell).isEmpty();
    if (namesNothing && defaultLayout != null && defaultPanel != null) {
      return defaultSelection(defaultLayout, defaultPanel);
    }
    LayoutName name = blaming("bad-layout", () -> layoutName(layoutCell));
    LoadedFile file = blaming("bad-layout", () -> store.layout(name));
    Panel panel = blaming("bad-panel", () -> panel(panelCell));
    CompileSettings turned = blaming("bad-rotation", () -> turned(rotateCell));
    try {
      return compile(name, file, panel, turned);
    } catch (LayoutException e) {
      // A stock layout can only fail through the options, as through a font that is missing.
      requireUsable(
          choice(layoutCell).isEmpty() ? name : LayoutName.of(LayoutName.STOCK + "price"));
      throw new SelectionFailure("bad-layout", e);
    }
  }

  private static <T> T blaming(String code, Supplier<T> lookUp) {
    try {
      return lookUp.get();
    } catch (LayoutException e) {
      throw new SelectionFailure(code, e);
    }
  }

  private Selection defaultSelection(LayoutName name, Supplier<Panel> panel) {
    long generation = store.generation();
    CachedDefault cached = cachedDefault;
    if (cached == null || cached.generation != generation) {
      cached =
          new CachedDefault(generation, compile(name, store.layout(name), panel.get(), settings));
      cachedDefault = cached;
    }
    return cached.selection;
  }

  private Selection compile(LayoutName name, LoadedFile file, Panel panel, CompileSettings with) {
    Layout layout = Objects.requireNonNull(file.layout());
    return new Selection(
        name.text(),
        layout.fields(),
        renderers.get(layout, panel, with),
        file.chooses(),
        !file.mistakes().isEmpty());
  }

  /** Throws if a layout fails on every built-in panel, since no row is to blame for that. */
  private void requireUsable(LayoutName name) {
    LayoutException last = null;
    for (Panel panel : Panel.all()) {
      try {
        renderers.get(layout(name), panel, settings);
        return;
      } catch (LayoutException e) {
        last = e;
      }
    }
    throw Objects.requireNonNull(last);
  }

  private Layout layout(LayoutName name) {
    return Objects.requireNonNull(store.layout(name).layout());
  }

  private LayoutName layoutName(@Nullable String cell) {
    if (!choice(cell).isEmpty()) {
      return LayoutName.of(choice(cell));
    } else if (defaultLayout == null) {
      throw Mistakes.of(Mistakes.MISSING_LAYOUT, "The row names no layout, and none is given.");
    }
    return defaultLayout;
  }

  private Panel panel(@Nullable String cell) {
    if (!choice(cell).isEmpty()) {
      return store.panel(choice(cell));
    } else if (defaultPanel == null) {
      throw Mistakes.of(Mistakes.MISSING_PANEL, "The row names no panel, and none is given.");
    }
    return defaultPanel.get();
  }

  private CompileSettings turned(@Nullable String cell) {
    String degrees = choice(cell);
    if (degrees.isEmpty()) {
      return settings;
    } else if (!ROTATION.matcher(degrees).matches()) {
      throw Mistakes.of(
          "bad-rotation",
          "The column \"rotate\" has " + MessageText.quote(degrees) + ". Use 0, 90, 180 or 270.");
    }
    return settings.withRotation(Integer.parseInt(degrees.replace("°", "")));
  }

  /** Returns what a cell chooses, or an empty string if it leaves the choice to the options. */
  private String choice(@Nullable String cell) {
    return cell == null || !rowsChoose ? "" : cell.strip();
  }
}
