package dev.shelfink.layout.json;

import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.layout.folder.LayoutFolder;
import dev.shelfink.layout.source.CheckReader;
import dev.shelfink.layout.source.KeyReader;
import dev.shelfink.layout.source.PictureLoader;
import dev.shelfink.layout.source.Value;
import dev.shelfink.scene.Canvas;
import dev.shelfink.scene.Check;
import dev.shelfink.scene.Design;
import dev.shelfink.scene.Parameters;
import dev.shelfink.scene.Scene;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers a JSON file to a scene, or to a choice among other layouts. */
public final class JsonReader {
  /** A layout that a rule uses, and the name by which frames know it. */
  public record UsedLayout(String name, Design design) {}

  /** Reads the layouts that a chooser names. */
  public interface Uses {
    /** The layout that a {@code use} names; null if it has mistakes, which have been noted. */
    @Nullable UsedLayout read(Value use, Diagnostics mistakes);
  }

  private JsonReader() {}

  /**
   * Reads a layout.
   *
   * @param name what messages call it
   * @param file its {@link LayoutFolder#identity}, so that it cannot include itself
   * @throws dev.shelfink.LayoutException with all of its mistakes
   */
  public static Design read(
      byte[] bytes,
      String name,
      String file,
      LayoutFolder folder,
      PictureLoader.Drawings drawings,
      Uses uses) {
    Diagnostics mistakes = new Diagnostics();
    IncludedFiles documents = new IncludedFiles(mistakes, drawings);
    KeyReader layout = documents.read(bytes, name, file, folder);
    refuseInIncludes(layout, documents, "alternatives", "them");
    refuseInIncludes(layout, documents, "choose", "it");
    if (layout.has("choose")) {
      return ChooserReader.read(layout, documents, uses);
    }
    Declarations declared = new Declarations(documents);
    Scope scope = declared.scope();
    Styles styles = new Styles(mistakes);
    for (KeyReader document : documents.all()) {
      styles = styles.with(document);
    }
    List<Canvas> canvases =
        new CanvasReader(layout, new ElementReader(documents, mistakes), scope).read(styles);
    List<Check> checks =
        CheckReader.of(
            documents.all(),
            scope.withParameters(Parameters.GLASS).withParameters(Parameters.CANVAS));
    mistakes.throwIfErrors();
    return new Scene(
        scope,
        declared.locale(),
        declared.currency(),
        declared.fonts(),
        canvases,
        checks,
        mistakes.warnings());
  }

  private static void refuseInIncludes(
      KeyReader layout, IncludedFiles documents, String key, String pronoun) {
    for (KeyReader document : documents.all()) {
      Value value = document.get(key);
      if (value != null && !document.place().equals(layout.place())) {
        layout
            .mistakes()
            .error(
                value.keyPlace(),
                "unknown-key",
                "an included file cannot have \""
                    + key
                    + "\". Move "
                    + pronoun
                    + " to the layout.");
      }
    }
  }
}
