package dev.shelfink.cli.preview;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.LayoutException;
import dev.shelfink.ProductFileException;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.common.Failures;
import dev.shelfink.cli.common.LayoutOptions;
import dev.shelfink.cli.common.TimeOptions;
import dev.shelfink.cli.input.InputOptions;
import dev.shelfink.cli.preview.PanelMenu.Target;
import dev.shelfink.product.ProductReader;
import dev.shelfink.support.FileVersion;
import dev.shelfink.tag.Layouts;
import dev.shelfink.tag.TagOptions;
import dev.shelfink.tag.TagRenderer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds the layout and the products, and reads them again when their files change. Thread-safe. */
final class PreviewSession implements AutoCloseable {
  private final LayoutOptions layout;
  private final InputOptions input;
  private final Layouts layouts;

  /** Every row is shown with {@code --layout}, on the panel that the page chooses. */
  private final TagOptions options;

  /** The product file and its mapping. It is empty for a pipe, which can be read only once. */
  private final List<Path> dataFiles;

  private List<FileVersion> dataVersions;
  private @Nullable RowWindow products;
  private @Nullable Diagnostic dataMistake;

  /** It starts from the clock, so that a page left open notices when the command is restarted. */
  private volatile long version = System.currentTimeMillis();

  /** Throws for what no edit of the layout can fix, such as a mistyped option or file name. */
  PreviewSession(LayoutOptions layout, InputOptions input, TimeOptions time) {
    this.layout = layout;
    this.input = input;
    layout.requiredName();
    options = time.addTo(layout.options()).withRowChoices(false);
    layouts = layout.layouts(List.of());
    // Later saves are measured against what this first look finds.
    layouts.refresh();
    if (layout.file().filter(Files::isRegularFile).isEmpty()) {
      layouts.renderer(options);
    }
    dataFiles = input.file().filter(Files::isRegularFile).isPresent() ? input.files() : List.of();
    dataVersions = dataVersions();
    products = input.given() ? openProducts() : null;
  }

  /**
   * Reloads the files that changed, and returns a number that changes with them. If reloading
   * throws, the next call tries again, so that an old picture is never passed off as current.
   */
  synchronized long refresh() {
    boolean layoutSaved = layouts.refresh();
    List<FileVersion> dataNow = dataVersions();
    boolean dataSaved = !dataNow.equals(dataVersions);
    if (layoutSaved || dataSaved) {
      version = version + 1;
    }
    // A column that was missing may no longer be needed.
    if (dataSaved || (layoutSaved && dataMistake != null)) {
      reloadData();
    }
    dataVersions = dataNow;
    return version;
  }

  private void reloadData() {
    // The old reader is of no use: its file may have been overwritten under it.
    close();
    try {
      products = openProducts();
      dataMistake = null;
    } catch (CommandException | ProductFileException e) {
      dataMistake = Diagnostic.of("bad-data", Failures.describe(e));
    }
  }

  private RowWindow openProducts() {
    List<Field> fields;
    try {
      fields = layouts.renderer(options).fields();
    } catch (LayoutException shownOnThePage) {
      fields = List.of();
    }
    return new RowWindow(input.open(ProductReader.builder().fields(fields).now(options.now())));
  }

  private List<FileVersion> dataVersions() {
    return dataFiles.stream().map(FileVersion::of).toList();
  }

  /** Returns the layout's last good version on a panel, and adds the mistakes that it has now. */
  @Nullable TagRenderer renderer(Target target, Collection<Diagnostic> mistakes) {
    TagOptions onPanel = options.withPanel(target.panel());
    try {
      mistakes.addAll(layouts.renderer(options).mistakes());
      return layouts.renderer(target.upright() ? onPanel.withRotation(0) : onPanel);
    } catch (LayoutException e) {
      mistakes.addAll(e.diagnostics());
      return null;
    }
  }

  /** Returns what was assumed about the products, and which rows and columns are not used. */
  synchronized List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (products != null) {
      ProductReader reader = products.reader();
      notes.addAll(reader.notes());
      reader.summary().ifPresent(notes::add);
      for (String column : List.of("layout", "panel")) {
        if (reader.has(column)) {
          notes.add(
              reader.name()
                  + ": The preview does not follow the column \""
                  + column
                  + "\". It shows every row with --layout on the chosen panel.");
        }
      }
    }
    return notes;
  }

  long version() {
    return version;
  }

  String layoutName() {
    return layout.name().orElseThrow();
  }

  Optional<Path> layoutFile() {
    return layout.file();
  }

  synchronized @Nullable RowWindow products() {
    return products;
  }

  synchronized @Nullable Diagnostic dataMistake() {
    return dataMistake;
  }

  @Override
  public synchronized void close() {
    if (products != null) {
      products.close();
      products = null;
    }
  }
}
