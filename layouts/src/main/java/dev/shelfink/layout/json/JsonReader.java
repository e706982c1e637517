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
import dev.shelfink.scene.Parameters;
import dev.shelfink.scene.Scene;
import java.util.List;

/** Lowers a JSON file to a scene. */
public final class JsonReader {
  private JsonReader() {}

  /**
   * Reads a layout.
   *
   * @param name what messages call it
   * @param file its {@link LayoutFolder#identity}, so that it cannot include itself
   * @throws dev.shelfink.LayoutException with all of its mistakes
   */
  public static Scene read(
      byte[] bytes,
      String name,
      String file,
      LayoutFolder folder,
      PictureLoader.Drawings drawings) {
    Diagnostics mistakes = new Diagnostics();
    IncludedFiles documents = new IncludedFiles(mistakes, drawings);
    KeyReader layout = documents.read(bytes, name, file, folder);
    Declarations declared = new Declarations(documents);
    Scope scope = declared.scope();
    Styles styles = new Styles(mistakes);
    for (KeyReader document : documents.all()) {
      styles = styles.with(document);
      Value alternatives = document.get("alternatives");
      if (alternatives != null && !document.place().equals(layout.place())) {
        mistakes.error(
            alternatives.keyPlace(),
            "unknown-key",
            "an included file cannot have \"alternatives\". Move them to the layout.");
      }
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
}
