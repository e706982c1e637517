package dev.shelfink.cli.input;

import dev.shelfink.ProductFileException;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.product.ProductReader;
import dev.shelfink.support.MessageText;
import dev.shelfink.tag.TagList;
import dev.shelfink.tag.TagRenderer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The mixin for {@code --labels}, {@code --override} and {@code --id}, which decide what tags there
 * are and what they show.
 */
public final class TagListOptions {
  @Option(
      names = "--labels",
      paramLabel = "FILE",
      description =
          "A tag for each label of this list. It has the columns id and product (or product.1,"
              + " product.2, ...), and may have panel, layout, rotate and mac.")
  private @Nullable String labels;

  @Option(
      names = "--labels-encoding",
      paramLabel = "NAME",
      description = "As --encoding, for the label list.")
  private @Nullable String labelsEncoding;

  @Option(
      names = "--id",
      paramLabel = "COLUMN",
      description =
          "The column of a product's id, which names its files unless there is --labels."
              + " Default: id, or else the row's number.")
  private @Nullable String idColumn;

  @Option(
      names = "--override",
      paramLabel = "FILE",
      description =
          "Lay a file over the products. It has id, the columns that differ, and perhaps from and"
              + " until. Later files win.")
  private List<String> overrides = new ArrayList<>();

  /** Returns the files beside which lie the layouts and panel files that rows may name. */
  public List<Path> inputs(InputOptions input) {
    return Stream.concat(Stream.of(input.file().orElse(Path.of("."))), files().stream()).toList();
  }

  /** Returns the files of {@code --labels} and {@code --override}, without standard input. */
  public List<Path> files() {
    return names().filter(name -> !name.equals("-")).map(Path::of).toList();
  }

  private Stream<String> names() {
    return Stream.concat(Stream.ofNullable(labels), overrides.stream());
  }

  /** Returns whether another file than the products is given. */
  public boolean hasFiles() {
    return names().findAny().isPresent();
  }

  /** Ends a command that has no {@code --data} if one of these options needs it. */
  public void requireUnused() {
    if (labels != null) {
      throw new CommandException("--labels names products, but there is no --data.");
    } else if (idColumn != null) {
      throw new CommandException("--id names a column, but there is no --data.");
    } else if (!overrides.isEmpty()) {
      throw new CommandException("--override lies over products, but there is no --data.");
    }
  }

  /** Opens the files and reads them through once, or ends the command. */
  public TagList open(InputOptions input, TagRenderer tags) {
    TagList.Builder list = TagList.builder(tags).products(reader -> openProducts(reader, input));
    String file = labels;
    if (file == null && labelsEncoding != null) {
      throw new CommandException("There is --labels-encoding, but no --labels.");
    } else if (names().filter("-"::equals).count() + (input.file().isEmpty() ? 1 : 0) > 1) {
      throw new CommandException(
          "Only one of --data, --labels and --override can be standard input.");
    } else if (file != null) {
      list.labels(reader -> openLabels(reader, file));
    }
    overrides.forEach(name -> list.override(reader -> input.openOverride(reader, name)));
    return (idColumn == null ? list : list.id(idColumn)).open();
  }

  /** The list asks for the id's column too, but could not name the flag. */
  private ProductReader openProducts(ProductReader.Builder reader, InputOptions input) {
    ProductReader products = input.open(reader);
    try {
      if (idColumn != null) {
        products.requireColumn(idColumn, "--id");
      } else if (labels != null) {
        products.requireColumn("id", "the ids that the labels name (see --id)");
      }
      return products;
    } catch (ProductFileException e) {
      products.close();
      throw e;
    }
  }

  /** The reader's messages name the options of {@code --data}, which would not help here. */
  private ProductReader openLabels(ProductReader.Builder reader, String file) {
    try {
      return InputOptions.openPlain(reader, file, labelsEncoding);
    } catch (ProductFileException | CommandException e) {
      String message = MessageText.reason(e).replace("--encoding", "--labels-encoding");
      boolean misleads = message.matches("(?s).*--(sheet|delimiter|input-format).*");
      throw new CommandException(
          message + (misleads ? " For a label list there is no such option: save it as CSV." : ""));
    }
  }
}
