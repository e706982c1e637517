package dev.shelfink.layout.json;

import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.layout.folder.LayoutFolder;
import dev.shelfink.layout.source.KeyReader;
import dev.shelfink.layout.source.PictureLoader;
import dev.shelfink.layout.source.Value;
import dev.shelfink.layout.source.Value.Kind;
import dev.shelfink.layout.source.Vocabulary;
import dev.shelfink.scene.Picture;
import dev.shelfink.support.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A layout's file and all that it includes, each parsed once. */
final class IncludedFiles {
  private static final int MAX_FILES = 1000;

  private final Diagnostics mistakes;
  private final PictureLoader.Drawings drawings;

  /** Each file comes after those that it includes, so that its definitions win. */
  private final List<KeyReader> all = new ArrayList<>();

  private final Map<String, KeyReader> byFile = new HashMap<>();
  private final IdentityHashMap<Value, KeyReader> byReference = new IdentityHashMap<>();
  private final Map<String, LayoutFolder> folders = new HashMap<>();
  private final Map<String, LayoutVersion> versions = new HashMap<>();
  private final Map<String, Picture.Loader> loaders = new HashMap<>();

  /** The files being read, from the layout inwards: where they are, and what they are called. */
  private final List<String> open = new ArrayList<>();

  private final List<String> openNames = new ArrayList<>();
  private long bytesRead;

  IncludedFiles(Diagnostics mistakes, PictureLoader.Drawings drawings) {
    this.mistakes = mistakes;
    this.drawings = drawings;
  }

  /** Parses a file and, before it is listed, those that it includes. */
  KeyReader read(byte[] bytes, String name, String file, LayoutFolder folder) {
    Value root = JsonTree.parse(bytes, name, mistakes);
    if (!root.is(Kind.OBJECT)) {
      throw mistakes.fatal(
          root.place(),
          "bad-value",
          "this is " + root.shown() + ", but a layout is an object with \"elements\".");
    }
    KeyReader document = KeyReader.of("a layout", root, mistakes);
    versions.put(name, LayoutVersion.of(document));
    document.only(Vocabulary.LAYOUT);
    folders.put(name, folder);
    open.add(file);
    openNames.add(name);
    references(document).forEach(this::include);
    for (String key : List.of("elements", "styles", "alternatives")) {
      findIncludes(document.get(key));
    }
    open.remove(open.size() - 1);
    openNames.remove(openNames.size() - 1);
    all.add(document);
    return document;
  }

  List<KeyReader> all() {
    return all;
  }

  /** The names under a file's {@code include}. */
  static List<Value> references(KeyReader document) {
    Value include = document.get("include");
    return include == null ? List.of() : include.oneOrMany();
  }

  /** The file that a value names; null if it could not be read, which has been noted. */
  @Nullable KeyReader named(Value reference) {
    return byReference.get(reference);
  }

  /**
   * The folder against which a file name in this value is resolved: that of the file it is written
   * in.
   */
  LayoutFolder folderOf(Value value) {
    return Objects.requireNonNull(folders.get(value.place().file()));
  }

  Picture.Loader picturesOf(Value value) {
    return loaders.computeIfAbsent(
        value.place().file(), unused -> new PictureLoader(folderOf(value), drawings));
  }

  /** The version of the file in which something is written. */
  LayoutVersion versionAt(SourceRange place) {
    return Objects.requireNonNull(versions.get(place.file()));
  }

  /** Included elements may declare fields, which must be known before any expression is read. */
  private void findIncludes(@Nullable Value value) {
    if (value == null) {
      return;
    }
    Value file = value.members().get("file");
    Value type = value.members().get("type");
    if (file != null && file.is(Kind.STRING) && (type == null || isInclude(type))) {
      include(file);
    }
    value.items().forEach(this::findIncludes);
    value.members().values().forEach(this::findIncludes);
  }

  private static boolean isInclude(Value type) {
    return type.text().equalsIgnoreCase("include");
  }

  private void include(Value reference) {
    if (!reference.is(Kind.STRING)) {
      reference.reportWrong(mistakes, "\"include\"", "the name of a file, or a list of names", "");
      return;
    }
    LayoutFolder folder = folderOf(reference);
    try {
      String file = folder.identity(reference.text());
      String name = LayoutFolder.sibling(reference.place().file(), reference.text());
      if (open.contains(file)) {
        String circle = String.join(" > ", openNames.subList(open.indexOf(file), open.size()));
        throw mistakes.fatal(
            reference.place(),
            "include-cycle",
            "the includes form a cycle: " + circle + " > " + name + ".");
      }
      KeyReader document = byFile.get(file);
      if (document == null) {
        document = read(bytesOf(folder, reference), name, file, folder.of(reference.text()));
        byFile.put(file, document);
      }
      byReference.put(reference, document);
    } catch (IOException e) {
      mistakes.error(reference.place(), "bad-file", String.valueOf(e.getMessage()));
    }
  }

  private byte[] bytesOf(LayoutFolder folder, Value reference) throws IOException {
    byte[] bytes = folder.read(reference.text(), Limits.LAYOUT_BYTES);
    bytesRead += bytes.length;
    if (open.size() > Limits.NESTING
        || folders.size() > MAX_FILES
        || bytesRead > Limits.LAYOUT_BYTES) {
      throw mistakes.fatal(
          reference.place(),
          "limit",
          ("includes are limited to " + Limits.NESTING + " levels, " + MAX_FILES + " files and ")
              + ((Limits.LAYOUT_BYTES >> 20) + " MB together."));
    }
    return bytes;
  }
}
