package dev.shelfink.cli.preview;

import dev.shelfink.Diagnostic;
import dev.shelfink.DrawnElement;
import dev.shelfink.ElementBox;
import dev.shelfink.Frame;
import dev.shelfink.LayoutException;
import dev.shelfink.Problem;
import dev.shelfink.Renderer;
import dev.shelfink.cli.common.FlagHints;
import dev.shelfink.cli.input.InputOptions;
import dev.shelfink.cli.preview.PanelMenu.Target;
import dev.shelfink.product.Product;
import dev.shelfink.tag.Tag;
import dev.shelfink.tag.TagRenderer;
import dev.shelfink.tag.TagRequest;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers the page's three queries. The records are the JSON of the responses. */
final class PreviewApi {
  private static final String TYPED = "v.";
  private static final int MAX_MISTAKES = 50;
  private static final int MAX_BOXES = 2000;

  record State(
      long version,
      String layout,
      String data,
      long rows,
      List<String> notes,
      String panel,
      List<PanelMenu.Item> panels) {}

  record Drawing(
      int width,
      int height,
      String picture,
      List<FrameImages.Plane> planes,
      List<ElementBox> boxes) {}

  /** The result on one panel. If there is no drawing, the page dims its previous one. */
  record PanelView(
      String panel,
      String inks,
      @Nullable Drawing drawing,
      List<Problem> rejections,
      List<Problem> warnings) {}

  record View(
      long row,
      String place,
      List<FieldForm.Entry> fields,
      List<SourceError> mistakes,
      List<PanelView> tags) {}

  private final PreviewSession session;
  private final PanelMenu menu;
  private final InputOptions input;

  PreviewApi(PreviewSession session, PanelMenu menu, InputOptions input) {
    this.menu = menu;
    this.session = session;
    this.input = input;
  }

  /** Returns, by path, the functions from a request's query to its response. */
  Map<String, Function<Map<String, String>, Object>> routes() {
    return Map.of("/state", query -> state(), "/view", this::view, "/worst", this::worst);
  }

  private State state() {
    long version = session.refresh();
    RowWindow products = session.products();
    return new State(
        version,
        session.layoutName(),
        products == null ? "" : products.reader().name(),
        products == null ? 0 : products.size(),
        session.notes(),
        menu.initial(),
        menu.items());
  }

  /**
   * The query has {@code panel}, {@code row}, {@code planes}, and {@code v.FIELD} for each typed
   * value.
   */
  private View view(Map<String, String> query) {
    session.refresh();
    RowWindow products = session.products();
    Product row =
        products == null ? null : products.row(Long.parseLong(query.getOrDefault("row", "1")));
    Map<String, String> typed = new LinkedHashMap<>();
    query.forEach(
        (key, value) -> {
          if (key.startsWith(TYPED)) {
            typed.put(key.substring(TYPED.length()), value);
          }
        });
    Diagnostic dataMistake = session.dataMistake();
    Set<Diagnostic> mistakes =
        new LinkedHashSet<>(dataMistake == null ? List.of() : List.of(dataMistake));
    List<FieldForm.Entry> fields = List.of();
    List<PanelView> tags = new ArrayList<>();
    for (Target target : menu.targets(query.get("panel"))) {
      TagRenderer renderer = session.renderer(target, mistakes);
      if (renderer == null || dataMistake != null) {
        tags.add(new PanelView(target.id(), target.inks(), null, List.of(), List.of()));
      } else {
        Renderer compiled = renderer.request(Map.of()).renderer().orElseThrow();
        int decimals = compiled.currency().map(Currency::getDefaultFractionDigits).orElse(2);
        FieldForm form = new FieldForm(row, typed, decimals == 0, input);
        fields = fields.isEmpty() ? form.entries(renderer.fields()) : fields;
        tags.add(view(target, compiled, form.request(renderer), query.containsKey("planes")));
      }
    }
    List<SourceError> errors =
        mistakes.stream()
            .limit(MAX_MISTAKES)
            .map(mistake -> SourceError.of(mistake, session.layoutFile().orElse(null)))
            .toList();
    return new View(
        row == null ? 0 : row.number(), row == null ? "" : place(row), fields, errors, tags);
  }

  private static String place(Product row) {
    boolean own = row.cell("layout") != null || row.cell("panel") != null;
    return row.place() + (own ? ", shown without its own layout and panel" : "");
  }

  private PanelView view(Target target, Renderer compiled, TagRequest request, boolean withPlanes) {
    Tag tag = request.render();
    List<Problem> ofLayout = FlagHints.problems(compiled.diagnostics());
    // The page shows the mistakes of a stale layout in full.
    List<Problem> ofRow =
        FlagHints.problems(tag.diagnostics()).stream()
            .filter(problem -> !problem.code().equals("stale-layout"))
            .toList();
    Frame frame = tag.frame().orElse(null);
    if (frame == null) {
      return new PanelView(target.id(), target.inks(), null, ofRow, ofLayout);
    }
    Drawing drawing =
        new Drawing(
            frame.width(),
            frame.height(),
            FrameImages.onPaper(frame),
            withPlanes ? FrameImages.planes(frame) : List.of(),
            compiled.elements(request.values()).stream()
                .limit(MAX_BOXES)
                .map(PreviewApi::box)
                .toList());
    List<Problem> warnings = Stream.concat(ofRow.stream(), ofLayout.stream()).toList();
    return new PanelView(target.id(), target.inks(), drawing, List.of(), warnings);
  }

  private static ElementBox box(DrawnElement drawn) {
    String label = drawn.range() + ": " + drawn.type();
    return new ElementBox(label, drawn.x(), drawn.y(), drawn.width(), drawn.height());
  }

  private List<WorstRows.Jump> worst(Map<String, String> query) {
    long version = session.refresh();
    List<TagRenderer> panels = new ArrayList<>();
    for (Target target : menu.targets(query.get("panel"))) {
      TagRenderer renderer = session.renderer(target, new ArrayList<>());
      if (renderer != null) {
        panels.add(renderer);
      }
    }
    RowWindow products = session.products();
    try {
      return products == null
          ? List.of()
          : WorstRows.find(products.reader().again(), panels, () -> session.version() == version);
    } catch (LayoutException savedMeanwhile) {
      // The page asks again for the new version.
      return List.of();
    }
  }
}
