package dev.shelfink.tag.select;

import dev.shelfink.Diagnostic;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.layout.Layout;
import dev.shelfink.layout.PanelFile;
import dev.shelfink.layout.folder.LayoutFolder;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Currency;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads one layout or panel file. A file with mistakes keeps the version that it had before.
 *
 * @param pictures the folder of the pictures that rows name for a stock layout
 * @param fonts those that every layout gets beside its own
 */
public record LayoutLoader(@Nullable Path pictures, List<Path> fonts) {
  Layout stock(String name) {
    return withFonts(pictures == null ? Layout.stock(name) : Layout.stock(name, pictures));
  }

  /** Returns a layout with the fonts that all layouts get. */
  public Layout withFonts(Layout original) {
    Layout layout = original;
    for (Path font : fonts) {
      layout = layout.withFont(font);
    }
    return layout;
  }

  /** With {@code tryOut}, a layout must also compile to count as free of mistakes. */
  LoadedFile layout(Path file, LoadedFile before, boolean tryOut) {
    try {
      Layout layout = withFonts(Layout.read(file));
      if (tryOut) {
        requireDrawable(layout, CompileSettings.DEFAULT);
      }
      return LoadedFile.of(layout);
    } catch (LayoutException e) {
      return before.with(e.diagnostics());
    }
  }

  static LoadedFile panel(Path file, LoadedFile before) {
    try {
      return LoadedFile.of(PanelFile.read(file));
    } catch (LayoutException e) {
      return before.with(e.diagnostics());
    }
  }

  /** Reads a file of the served folder, whose name does not tell which of the two it is. */
  LoadedFile layoutOrPanel(Path folder, String name, LoadedFile before) {
    try {
      Path file = LayoutFolder.locate(folder, name);
      LoadedFile asLayout = layout(file, before, true);
      if (asLayout.mistakes().isEmpty()) {
        return asLayout;
      }
      LoadedFile asPanel = panel(file, before);
      return asPanel.mistakes().isEmpty() || before.panel() != null ? asPanel : asLayout;
    } catch (IOException e) {
      return before.with(badFile(name + " is not a file inside the layouts folder."));
    } catch (RuntimeException | OutOfMemoryError e) {
      // One file must not keep a running server from loading the others.
      return before.with(badFile(name + " cannot be loaded: " + e));
    }
  }

  private static List<Diagnostic> badFile(String message) {
    return List.of(Diagnostic.of("bad-file", message));
  }

  /**
   * Finds a file that a row names. Product files come from other systems, so a cell must not reach
   * any file on the machine.
   *
   * @throws LayoutException with the code if the file lies in none of the folders
   */
  static Path locate(List<Path> folders, String name, String code) {
    for (Path folder : folders) {
      try {
        return LayoutFolder.locate(folder.toRealPath(), name);
      } catch (IOException notInThisFolder) {
        // The next folder may have it.
      }
    }
    String places =
        folders.stream()
            .map(folder -> folder.normalize().toString())
            .map(folder -> folder.isEmpty() ? "the working folder" : MessageText.quote(folder))
            .distinct()
            .collect(Collectors.joining(" or "));
    throw Mistakes.of(
        code,
        ("There is no file " + MessageText.quote(name) + " inside " + places + ".")
            + (code.equals(Mistakes.UNKNOWN_LAYOUT)
                ? " A stock layout is written stock:NAME."
                : ""));
  }

  /**
   * Throws unless the layout compiles for a small or a large panel. Some mistakes, such as an
   * unknown font, show only then. The options may still supply a currency, so none is demanded.
   */
  public static void requireDrawable(Layout layout, CompileSettings settings) {
    CompileSettings priced = settings.withCurrency(Currency.getInstance("EUR"));
    try {
      priced.compile(layout, Panel.of("296x128:bwr"));
    } catch (LayoutException onSmallPanel) {
      try {
        priced.compile(layout, Panel.of("1600x1200:bwrybg"));
      } catch (LayoutException onLargePanel) {
        throw onLargePanel.diagnostics().size() < onSmallPanel.diagnostics().size()
            ? onLargePanel
            : onSmallPanel;
      }
    }
  }
}
