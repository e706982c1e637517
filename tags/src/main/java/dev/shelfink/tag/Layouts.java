package dev.shelfink.tag;

import dev.shelfink.Diagnostic;
import dev.shelfink.Panel;
import dev.shelfink.layout.Layout;
import dev.shelfink.tag.select.LayoutLoader;
import dev.shelfink.tag.select.LayoutSelector;
import dev.shelfink.tag.select.LayoutStore;
import dev.shelfink.tag.select.LoadedFile;
import dev.shelfink.tag.select.RendererCache;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The layouts and panel files that rows can name, and the renderers compiled from them. A program
 * keeps one, which any number of threads may share. It starts no thread and holds no file open.
 *
 * <pre>{@code
 * Layouts layouts = Layouts.builder().folder(Path.of("layouts")).build();
 * TagRenderer tags = layouts.renderer(TagOptions.defaults().withLayout("stock:price"));
 * Tag tag = tags.render(Map.of("name", "Milk", "price", "1.29", "panel", "296x128:bwr"));
 * }</pre>
 */
public final class Layouts {
  private final LayoutStore store;
  private final RendererCache renderers;

  private Layouts(Builder builder) {
    LayoutLoader loader = new LayoutLoader(builder.pictures, List.copyOf(builder.fonts));
    store = new LayoutStore(loader, builder.folders, builder.served, builder.log);
    renderers = new RendererCache(builder.cacheBytes, builder.scheduler);
    if (builder.served != null) {
      store.refresh();
    }
  }

  /** Returns a builder for the stock layouts and the built-in panels, and no folder. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns a renderer of rows with these options. It is cheap once their layout has been compiled.
   *
   * @throws dev.shelfink.LayoutException if a layout or the panel of the options cannot be used
   */
  public TagRenderer renderer(TagOptions options) {
    Function<LayoutStore, Panel> panel = options.panel;
    return new TagRenderer(
        new LayoutSelector(
            store,
            renderers,
            options.layout,
            panel == null ? null : () -> panel.apply(store),
            options.settings,
            options.rowsChoose),
        options);
  }

  /**
   * Reads all layouts again if a file in the folders has changed since the last call, and returns
   * whether it did. Renderers follow at once. A file that is saved with mistakes keeps its last
   * good version, and its tags get the warning {@code stale-layout}.
   *
   * <p>This polls each folder, and its subfolders up to 2,000 entries in all.
   */
  public boolean refresh() {
    boolean reloaded = store.refresh();
    if (reloaded) {
      renderers.retain(store::holds);
    }
    return reloaded;
  }

  /** Returns the stock layouts, and the files of the {@linkplain Builder#serve served} folder. */
  public List<Entry> entries() {
    return store.listing().entrySet().stream()
        .map(file -> new Entry(file.getKey(), file.getValue()))
        .toList();
  }

  /**
   * Returns the panel that a row would get by this name.
   *
   * @throws dev.shelfink.LayoutException if there is none
   */
  public Panel panel(String name) {
    return store.panel(name);
  }

  /**
   * Compiles a layout that is not saved yet, keeps nothing, and returns its warnings on the panel
   * of the options. Without a panel it only finds the mistakes that no panel would cure.
   *
   * @throws dev.shelfink.LayoutException with its mistakes
   */
  public List<Diagnostic> check(Layout draft, TagOptions options) {
    Layout layout = store.loader().withFonts(draft);
    if (options.panel == null) {
      LayoutLoader.requireDrawable(layout, options.settings);
      return List.of();
    }
    return options.settings.compile(layout, options.panel.apply(store)).diagnostics();
  }

  /** Returns how many compilations the cache has made. */
  public long compilations() {
    return renderers.compilations();
  }

  /** Returns how many of those it still holds. */
  public int cached() {
    return renderers.size();
  }

  /** A layout or a panel file, as it was when {@link #entries} was called. */
  public static final class Entry {
    private final String name;
    private final LoadedFile file;

    private Entry(String name, LoadedFile file) {
      this.name = name;
      this.file = file;
    }

    /** Returns the name by which rows ask for it. */
    public String name() {
      return name;
    }

    /** Returns its last good version, if it is a layout and has had one. */
    public Optional<Layout> layout() {
      return Optional.ofNullable(file.layout());
    }

    /** Returns its last good version, if it is a panel file and has had one. */
    public Optional<Panel> panel() {
      return Optional.ofNullable(file.panel());
    }

    /** Returns the mistakes of the file as it is saved. Without any, that version is in use. */
    public List<Diagnostic> mistakes() {
      return file.mistakes();
    }
  }

  /** Says where layouts come from. No name in a row or a request reaches any other file. */
  public static final class Builder {
    private final List<Path> folders = new ArrayList<>();
    private final List<Path> fonts = new ArrayList<>();
    private @Nullable Path served;
    private @Nullable Path pictures;
    private Consumer<String> log = line -> {};
    private long cacheBytes = Runtime.getRuntime().maxMemory() / 2;
    private BiConsumer<Panel, Runnable> scheduler = (panel, compilation) -> compilation.run();

    private Builder() {}

    /**
     * Lets rows name any file in a folder or its subfolders. A file is read when it is first named.
     * Of several folders, the first that has the file wins.
     */
    public Builder folder(Path folder) {
      folders.add(folder);
      return this;
    }

    /**
     * Offers the {@code .json} and {@code .svg} files directly in a folder, whose extension a row
     * may leave out. They are all read and tried out at once, and {@link Layouts#entries} lists
     * them.
     */
    public Builder serve(Path folder) {
      served = folder;
      return this;
    }

    /** Sets the folder of the pictures that rows name for a stock layout. */
    public Builder pictures(Path folder) {
      pictures = folder;
      return this;
    }

    /** Gives every layout one more font, as {@link Layout#withFont(Path)} does. */
    public Builder font(Path file) {
      fonts.add(file);
      return this;
    }

    /** Sets where the loading of served files, and a folder that cannot be read, are reported. */
    public Builder log(Consumer<String> lines) {
      log = lines;
      return this;
    }

    /** Bounds the estimated memory of the compiled renderers. The default is half of the heap. */
    public Builder cacheBytes(long bytes) {
      cacheBytes = bytes;
      return this;
    }

    /**
     * Lets a server ration compilations. The scheduler is given each with its panel, and must run
     * it before it returns. It may instead throw an exception of its own, which reaches the caller.
     */
    public Builder scheduler(BiConsumer<Panel, Runnable> scheduler) {
      this.scheduler = scheduler;
      return this;
    }

    /** Returns the layouts, with the served folder loaded. */
    public Layouts build() {
      return new Layouts(this);
    }
  }
}
