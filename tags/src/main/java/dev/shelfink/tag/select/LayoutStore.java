package dev.shelfink.tag.select;

import static dev.shelfink.support.MessageText.quote;

import dev.shelfink.Diagnostic;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.layout.Layout;
import dev.shelfink.support.FileVersion;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Holds the layouts and panel files by their names, and keeps them in step with the disk. Any
 * change reloads them all, since the changed file may be an include, a font or a picture of any of
 * them. Thread-safe; looking up a file that has been read takes no lock.
 */
public final class LayoutStore {
  private static final Pattern SERVED_FILE = Pattern.compile("(?i).*\\.(json|svg)");

  /** Rows can name any number of files that do not exist, so the map starts over at this size. */
  private static final int MAX_NAMED_FILES = 256;

  private record FileKey(LayoutName name, boolean isPanel) {}

  private final LayoutLoader loader;
  private final List<Path> folders;
  private final @Nullable Path servedFolder;
  private final Consumer<String> log;
  private final Map<String, LoadedFile> stock = new ConcurrentHashMap<>();

  /** The files that were read when they were first named. */
  private final Map<FileKey, LoadedFile> named = new ConcurrentHashMap<>();

  /** The files directly in the served folder. The map is replaced as a whole. */
  private volatile Map<String, LoadedFile> served = Map.of();

  private volatile long generation;
  private @Nullable Map<Path, FileVersion> versions;
  private boolean unreadable;

  /** Names reach any file inside {@code folders}, and the files directly in the served folder. */
  public LayoutStore(
      LayoutLoader loader, List<Path> folders, @Nullable Path servedFolder, Consumer<String> log) {
    this.loader = loader;
    this.folders = List.copyOf(folders);
    this.servedFolder = servedFolder == null ? null : servedFolder.toAbsolutePath().normalize();
    this.log = log;
  }

  public LayoutLoader loader() {
    return loader;
  }

  /** Returns a number that grows whenever files have been reloaded. */
  long generation() {
    return generation;
  }

  /** Returns the stock layouts, and then the files of the served folder in the order of names. */
  public Map<String, LoadedFile> listing() {
    Map<String, LoadedFile> all = new LinkedHashMap<>();
    for (String name : Layout.stockNames()) {
      all.put(LayoutName.STOCK + name, stock(name));
    }
    all.putAll(served);
    return all;
  }

  /** Returns whether this object is the version in use of some layout. */
  public boolean holds(Layout layout) {
    return List.of(stock, served, named).stream()
        .flatMap(files -> files.values().stream())
        .anyMatch(file -> layout.equals(file.layout()));
  }

  /**
   * Returns a file whose {@link LoadedFile#layout} is not null.
   *
   * @throws LayoutException if there is no such layout, or it has never been free of mistakes
   */
  LoadedFile layout(LayoutName name) {
    String text = name.text();
    if (name.file() == null && text.startsWith(LayoutName.STOCK)) {
      return stock(MessageText.shortened(text.substring(LayoutName.STOCK.length()), 100));
    }
    LoadedFile file = name.file() == null ? servedLayout(text) : null;
    if (file == null && name.file() == null && folders.isEmpty()) {
      String hint =
          Layout.stockNames().contains(text)
              ? " Did you mean " + LayoutName.STOCK + text + "?"
              : "";
      throw Mistakes.of(Mistakes.UNKNOWN_LAYOUT, "There is no layout " + quote(text) + "." + hint);
    }
    List<Diagnostic> mistakes = new ArrayList<>(0);
    if (file == null) {
      file = named(new FileKey(name, false));
    } else if (file.layout() == null) {
      String message = text + " has mistakes, and has never loaded.";
      mistakes.add(Diagnostic.of(Mistakes.UNKNOWN_LAYOUT, message));
    }
    if (file.layout() == null) {
      mistakes.addAll(file.mistakes());
      throw LayoutException.of(mistakes);
    }
    return file;
  }

  private LoadedFile stock(String name) {
    LoadedFile known = stock.get(name);
    return known != null ? known : stock.computeIfAbsent(name, n -> LoadedFile.of(loader.stock(n)));
  }

  /** The extension of a served layout may be left out. */
  private @Nullable LoadedFile servedLayout(String name) {
    Map<String, LoadedFile> files = served;
    LoadedFile exact = unlessPanel(files.get(name));
    if (exact != null || files.isEmpty()) {
      return exact;
    }
    LoadedFile json = unlessPanel(files.get(name + ".json"));
    LoadedFile svg = unlessPanel(files.get(name + ".svg"));
    if (json != null && svg != null) {
      throw Mistakes.of(
          "ambiguous-layout", "There are two layouts " + name + ". Add .json or .svg.");
    }
    return json != null ? json : svg;
  }

  private static @Nullable LoadedFile unlessPanel(@Nullable LoadedFile file) {
    return file == null || file.panel() != null ? null : file;
  }

  /**
   * Finds a built-in panel, a geometry or a panel file. Only the extension decides, so that no
   * other text in a row's cell can lead to a file.
   *
   * @throws LayoutException if there is no such panel, or with the mistakes of its file
   */
  public Panel panel(String name) {
    LoadedFile file = served.getOrDefault(name, LoadedFile.NONE);
    if (file.panel() == null
        && !folders.isEmpty()
        && name.toLowerCase(Locale.ROOT).endsWith(".json")) {
      file = named(new FileKey(LayoutName.of(name), true));
      if (file.panel() == null) {
        throw LayoutException.of(file.mistakes());
      }
    }
    try {
      return file.panel() != null ? file.panel() : Panel.of(MessageText.shortened(name, 100));
    } catch (IllegalArgumentException e) {
      throw Mistakes.of(Mistakes.UNKNOWN_PANEL, String.valueOf(e.getMessage()));
    }
  }

  private LoadedFile named(FileKey key) {
    LoadedFile known = named.get(key);
    return known != null ? known : readOnce(key);
  }

  private synchronized LoadedFile readOnce(FileKey key) {
    if (named.size() >= MAX_NAMED_FILES && !named.containsKey(key)) {
      // A file that the program chose stays, since it may be a pipe.
      named.keySet().removeIf(other -> other.name.file() == null);
    }
    Path file = key.name.file();
    if (file != null && versions != null) {
      versions.putIfAbsent(file, FileVersion.of(file));
    }
    return named.computeIfAbsent(key, unused -> read(key, LoadedFile.NONE));
  }

  private LoadedFile read(FileKey key, LoadedFile before) {
    Path file = key.name.file();
    try {
      String code = key.isPanel ? Mistakes.UNKNOWN_PANEL : Mistakes.UNKNOWN_LAYOUT;
      file = file != null ? file : LayoutLoader.locate(folders, key.name.text(), code);
    } catch (LayoutException e) {
      return LoadedFile.NONE.with(e.diagnostics());
    }
    return key.isPanel
        ? LayoutLoader.panel(file, before)
        : loader.layout(file, before, before.layout() != null);
  }

  /** Reloads all files if any has changed since the last call, and returns whether it did. */
  public synchronized boolean refresh() {
    Map<Path, FileVersion> now = scan();
    if (now == null || now.equals(versions)) {
      return false;
    }
    if (servedFolder != null) {
      reloadServed(servedFolder, now, versions == null ? Map.of() : versions);
    }
    named.replaceAll(this::read);
    versions = now;
    generation = generation + 1;
    return true;
  }

  /** Returns null while a folder cannot be read, as when a network drive is away. */
  private @Nullable Map<Path, FileVersion> scan() {
    Map<Path, FileVersion> now = new HashMap<>();
    List<Path> roots = new ArrayList<>(folders);
    if (servedFolder != null) {
      roots.add(servedFolder);
    }
    for (Path root : roots) {
      try {
        FolderScan.addTo(now, root);
      } catch (IOException e) {
        if (!unreadable) {
          String cause = MessageText.reason(e);
          log.accept("Cannot read " + root + ", so its layouts stay as they were: " + cause);
        }
        unreadable = true;
        return null;
      }
    }
    unreadable = false;
    for (FileKey key : named.keySet()) {
      if (key.name.file() != null) {
        now.put(key.name.file(), FileVersion.of(key.name.file()));
      }
    }
    return now;
  }

  private void reloadServed(Path folder, Map<Path, FileVersion> now, Map<Path, FileVersion> then) {
    Map<String, LoadedFile> next = new TreeMap<>();
    for (Path file : new TreeMap<>(now).keySet()) {
      String name = String.valueOf(file.getFileName());
      if (folder.equals(file.getParent()) && SERVED_FILE.matcher(name).matches()) {
        LoadedFile before = served.getOrDefault(name, LoadedFile.NONE);
        LoadedFile after = loader.layoutOrPanel(folder, name, before);
        next.put(name, after);
        boolean saved = !Objects.equals(now.get(file), then.get(file));
        if (saved || !after.mistakes().equals(before.mistakes())) {
          report(name, after);
        }
      }
    }
    served = next;
  }

  private void report(String name, LoadedFile file) {
    if (file.mistakes().isEmpty()) {
      log.accept("Loaded " + name + ".");
      return;
    }
    boolean kept = file.layout() != null || file.panel() != null;
    log.accept(
        (name + " has mistakes, so ")
            + (kept ? "its last good version stays in use:" : "it is not served:"));
    file.mistakes().forEach(mistake -> log.accept("  " + mistake));
  }
}
