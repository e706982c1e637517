package dev.shelfink.layout.svg.text;

import dev.shelfink.expr.check.Amounts;
import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Area;
import dev.shelfink.layout.svg.bind.Bindings;
import dev.shelfink.layout.svg.css.AspectRatio;
import dev.shelfink.layout.svg.css.ComputedStyle;
import dev.shelfink.layout.svg.paint.Areas;
import dev.shelfink.layout.svg.paint.DocumentContext;
import dev.shelfink.layout.svg.paint.DrawingContext;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Span;
import dev.shelfink.scene.Text;
import dev.shelfink.scene.TransformedText;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.box.Box;
import dev.shelfink.scene.box.Length;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lowers text. Level or upright text is hinted, and text at any other angle is drawn as outlines.
 */
public final class TextLowering {
  /** Room above and below the baseline, in ems, which holds stacked accents and descenders. */
  private static final double ABOVE = 1.4;

  private static final double BELOW = 0.6;

  /** No letter is wider, in ems. */
  private static final double WIDEST_LETTER = 3;

  /** The room, in ems, of a line that depends on the row, until {@link ChunkLimits} narrows it. */
  private static final double OPEN = 1000;

  /** Text that is stretched by less than this is drawn unstretched, to keep its hinting. */
  private static final double STRETCH = 0.1;

  /** A line with a bare number such as {price} may shrink to this share of its size. */
  private static final double MIN_AMOUNT = 0.5;

  /** The width of a letter in ems, for bounding boxes. Fonts are not known before compilation. */
  private static final double USUAL_LETTER = 0.6;

  private static final Map<String, Align> ALIGNS =
      Map.of(
          "start", Align.START,
          "left", Align.START,
          "justify", Align.START,
          "middle", Align.CENTER,
          "center", Align.CENTER,
          "end", Align.END,
          "right", Align.END);

  private final DocumentContext source;
  private final Predicate<DrawingContext> shown;
  private final SpanBuilder spans;

  public TextLowering(DocumentContext source, Bindings bindings, Predicate<DrawingContext> shown) {
    this.source = source;
    this.shown = shown;
    spans = new SpanBuilder(source, bindings);
  }

  public List<Node> lower(DrawingContext at) {
    List<Letter> letters = LetterCollector.of(at, shown, source.report());
    if (letters.isEmpty()) {
      return List.of();
    }
    Area box = FlowedTextBox.of(at, source);
    double width = at.across("inline-size", 0);
    if (box != null || width > 0) {
      if (Areas.turn(at.toCanvas()) >= 0) {
        return box != null ? paragraph(at, letters, box) : column(at, letters, width);
      }
      source.report().unsupported(at.element(), "only text that is level or upright is wrapped.");
      if (box != null && Double.isNaN(letters.get(0).y)) {
        letters.get(0).x = box.x();
        letters.get(0).y = box.y() + at.style().fontSize();
      }
    }
    List<Node> nodes = new ArrayList<>();
    for (TextChunk line : TextChunk.split(letters)) {
      nodes.addAll(line(at, line));
    }
    return nodes;
  }

  private List<Node> line(DrawingContext at, TextChunk line) {
    Affine map = at.toCanvas();
    double scale = scale(at);
    double drop = drop(line.largest());
    List<Span> runs = spans.of(line.letters(), scale, letter -> drop(letter) - drop);
    if (runs.isEmpty()) {
      return List.of();
    }
    Align anchor = anchor(line.letters().get(0).context.style());
    double em = em(runs) / scale;
    double y = line.y() + drop;
    source
        .extents()
        .add(around(line.x(), anchor, line.width(USUAL_LETTER), y - em, 1.25 * em), map);
    if (Areas.turn(map) < 0 || Math.abs(StrictMath.hypot(map.a(), map.b()) / scale - 1) > STRETCH) {
      Affine toBox = new Affine(1 / scale, 0, 0, 1 / scale, line.x(), y).then(map);
      return List.of(at.node(Box.FULL, new TransformedText(runs, anchor, toBox)));
    }
    double spacing =
        runs.stream().mapToDouble(run -> Math.abs(run.style().letterSpacing().value())).sum()
            / scale;
    double width =
        ChunkLimits.isVariable(runs)
            ? OPEN * em
            : line.letters().size() * (WIDEST_LETTER * em + spacing)
                + line.letters().stream().mapToDouble(letter -> Math.abs(letter.gap)).sum();
    double above = reach(runs, ABOVE, -1) / scale;
    double below = reach(runs, BELOW, 1) / scale;
    Length least = new FlowedTextBox(at, source.report()).minSize(scale);
    if (least == null && runs.stream().anyMatch(run -> Amounts.hasBareFigure(run.text()))) {
      least = Length.units(MIN_AMOUNT * em * scale);
    }
    Text text =
        new Text(
            runs,
            Length.units(em * scale),
            least,
            1,
            anchor,
            Align.START,
            0,
            Length.units(above * scale));
    return node(at, around(line.x(), anchor, width, y - above, above + below), text);
  }

  /** How far a letter lies below the {@code y} of its chunk, in user units. */
  private static double drop(Letter letter) {
    ComputedStyle style = letter.context.style();
    return letter.drop + Baselines.alignment(style) + Baselines.shift(style);
  }

  /** The canvas units that spans need below (1) or above (-1) the baseline, with their shifts. */
  private static double reach(List<Span> runs, double ems, int direction) {
    return runs.stream()
        .mapToDouble(run -> (ems + direction * run.shift().drop()) * run.style().size().value())
        .max()
        .orElseThrow();
  }

  /** Text that flows into a box. */
  private List<Node> paragraph(DrawingContext at, List<Letter> letters, Area box) {
    ComputedStyle style = letters.get(0).context.style();
    source.extents().add(box, at.toCanvas());
    Align align = style.keyword("text-align", ALIGNS, anchor(style));
    return wrapped(at, letters, box, align == Align.START ? null : align, null);
  }

  /** Text that wraps at its {@code inline-size}, and runs on downwards. */
  private List<Node> column(DrawingContext at, List<Letter> letters, double width) {
    ComputedStyle style = letters.get(0).context.style();
    TextChunk first =
        TextChunk.split(letters.subList(0, 1)).stream()
            .findFirst()
            .orElse(new TextChunk(at.across("x", 0), at.down("y", 0), List.of()));
    double em = style.fontSize();
    Align anchor = anchor(style);
    source
        .extents()
        .add(around(first.x(), anchor, width, first.y() - em, 1.25 * em), at.toCanvas());
    Area box = around(first.x(), anchor, width, first.y() - ABOVE * em, OPEN * em);
    return wrapped(at, letters, box, anchor, Length.units(ABOVE * em * scale(at)));
  }

  private List<Node> wrapped(
      DrawingContext at,
      List<Letter> letters,
      Area box,
      @Nullable Align align,
      @Nullable Length baseline) {
    double scale = scale(at);
    keepSmallShifts(letters);
    List<Span> runs =
        Areas.isEmpty(box)
            ? List.of()
            : spans.of(
                letters, scale, letter -> letter.drop + Baselines.shift(letter.context.style()));
    if (runs.isEmpty()) {
      return List.of();
    }
    FlowedTextBox keys = new FlowedTextBox(at, source.report());
    double height = TextChunk.height(letters.get(0).context.style(), 0);
    Length first = baseline;
    if (first == null && keys.valign() == Align.START && !ChunkLimits.isVariable(runs)) {
      // Text without a baseline is moved into view, but a designer's note beside the page must not
      // be.
      first =
          Length.units(em(runs) * (height > 0 ? height / 2 + Baselines.CENTRAL : Baselines.ASCENT));
    }
    return node(
        at,
        box,
        new Text(
            runs,
            Length.units(em(runs)),
            keys.minSize(scale),
            keys.lines(),
            align,
            keys.valign(),
            height,
            first));
  }

  /**
   * In wrapped text, {@code x}, {@code y} and a {@code dy} of a line's height only place the lines
   * for programs that cannot wrap. A smaller {@code dy} raises or lowers letters, such as cents.
   */
  private static void keepSmallShifts(List<Letter> letters) {
    double drop = 0;
    for (int i = 1; i < letters.size(); i++) {
      Letter letter = letters.get(i);
      Letter before = letters.get(i - 1);
      double em = Math.max(letter.context.style().fontSize(), before.context.style().fontSize());
      if (before.code == '\n'
          || !Double.isNaN(letter.x)
          || !Double.isNaN(letter.y)
          || letter.dy >= em) {
        drop = 0;
      } else if (!Double.isNaN(letter.dy)) {
        drop += letter.dy;
      }
      letter.drop = drop;
    }
  }

  private static List<Node> node(DrawingContext at, Area box, Text text) {
    return List.of(at.squared().placed(box, text));
  }

  private static Area around(double x, Align anchor, double width, double top, double height) {
    return new Area(x - AspectRatio.share(anchor) * width, top, width, height);
  }

  private static Align anchor(ComputedStyle style) {
    Align anchor = style.keyword("text-anchor", ALIGNS, Align.START);
    boolean mirrored = style.inherited("direction", "ltr").equals("rtl") && anchor != Align.CENTER;
    return !mirrored ? anchor : anchor == Align.START ? Align.END : Align.START;
  }

  private static double em(List<Span> runs) {
    return runs.stream().mapToDouble(run -> run.style().size().value()).max().orElseThrow();
  }

  /** The number of canvas units in a vertical user unit. */
  private static double scale(DrawingContext at) {
    return StrictMath.hypot(at.toCanvas().c(), at.toCanvas().d());
  }
}
