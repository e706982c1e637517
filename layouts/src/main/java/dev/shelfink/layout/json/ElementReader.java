package dev.shelfink.layout.json;

import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.diagnostics.SourceElement;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.layout.json.BoxReader.Parent;
import dev.shelfink.layout.json.SizingReader.Container;
import dev.shelfink.layout.source.ContentReader;
import dev.shelfink.layout.source.ExpressionReader;
import dev.shelfink.layout.source.KeyReader;
import dev.shelfink.layout.source.KeyReader.Range;
import dev.shelfink.layout.source.TextReader;
import dev.shelfink.layout.source.Value;
import dev.shelfink.layout.source.Value.Kind;
import dev.shelfink.layout.source.Vocabulary;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Parameters;
import dev.shelfink.scene.Repeat;
import dev.shelfink.scene.Sizing;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.box.Box;
import dev.shelfink.scene.box.Length;
import dev.shelfink.support.Limits;
import dev.shelfink.support.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads elements, and those inside them. */
final class ElementReader {
  /** Types that would hide the whole tag if their box were forgotten. */
  private static final List<String> BOXED =
      List.of("text", "price", "barcode", "image", "rect", "ellipse");

  private static final String[] TYPES = Vocabulary.TYPES.keySet().toArray(new String[0]);
  private static final int USUAL_ITEMS = 8;

  /**
   * The surroundings in which an element is read.
   *
   * @param repeated the lists of the repeats that it lies in
   */
  record ReadContext(
      Styles styles,
      Scope scope,
      List<String> repeated,
      Container parent,
      int depth,
      ElementPath path) {
    static ReadContext canvas(Styles styles, Scope scope, ElementPath path) {
      return new ReadContext(styles, scope, List.of(), Container.fixed(Parent.CANVAS), 0, path);
    }

    ReadContext inside(Container inner) {
      return new ReadContext(styles, scope, repeated, inner, depth + 1, path);
    }

    ReadContext at(ElementPath other) {
      return new ReadContext(styles, scope, repeated, parent, depth, other);
    }
  }

  /**
   * An element, or one of its cases, before it is read.
   *
   * @param inherited for a case, the keys of its element
   * @param contentPath where its "elements" or its "file" stand, if it inherits them
   * @param cases the places of the cases that lead to it, with its own
   */
  private record Form(
      Value value,
      String id,
      SourceRange element,
      Map<String, Value> inherited,
      ElementPath contentPath,
      List<SourceRange> cases) {}

  private final IncludedFiles documents;
  private final Diagnostics mistakes;
  private final ExpansionLimits limits;

  ElementReader(IncludedFiles documents, Diagnostics mistakes) {
    this.documents = documents;
    this.mistakes = mistakes;
    this.limits = new ExpansionLimits(mistakes);
  }

  /** The elements of the files under a file's {@code include}, and above them those of owner. */
  List<Node> ofFile(KeyReader file, String filePath, KeyReader owner, ReadContext context) {
    List<Node> nodes = new ArrayList<>();
    int index = 0;
    for (Value reference : IncludedFiles.references(file)) {
      KeyReader included = documents.named(reference);
      ElementPath path = context.path.at(filePath).item("include", index++);
      limits.count(reference.place(), Map.of(), context.depth);
      if (included != null) {
        nodes.addAll(
            ofFile(included, path.path(), included, context.inside(context.parent).at(path)));
      }
    }
    nodes.addAll(children(owner, context));
    return List.copyOf(nodes);
  }

  private List<Node> children(KeyReader owner, ReadContext context) {
    List<Node> nodes = new ArrayList<>();
    int index = 0;
    for (Value value : owner.list("elements")) {
      ElementPath path = context.path.item("elements", index++);
      Form form = new Form(value, path.idOf(value), value.place(), Map.of(), path, List.of());
      Node node = mistakes.inElement(form.id, () -> node(form, context.at(path)));
      if (node != null) {
        nodes.add(node);
      }
    }
    return List.copyOf(nodes);
  }

  /** Reads an element, or one case of an element. */
  private @Nullable Node node(Form form, ReadContext context) {
    Value value = form.value;
    Map<String, Value> inherited = form.inherited;
    KeyReader own = KeyReader.of(inherited.isEmpty() ? "an element" : "a case", value, mistakes);
    Map<String, Value> all = Cases.merged(inherited, context.styles.applied(own.values()));
    KeyReader styled = new KeyReader(own.owner(), own.place(), all, mistakes);
    limits.count(value.place(), all, context.depth);
    if (!value.is(Kind.OBJECT)) {
      return null;
    }
    styled.require("type", "\"text\"");
    if (!inherited.isEmpty()) {
      styled.require("when", "\"was > price\"");
    }
    String type = styled.word("type", "", TYPES);
    if (type.isEmpty()) {
      own.only(Vocabulary.styleKeys());
      return null;
    }
    // An element follows the file that it is written in, wherever its styles and cases come from.
    LayoutVersion version = documents.versionAt(form.element);
    KeyReader written = entries(type, value, all, Vocabulary.keysOf(type));
    KeyReader keys = version.elementKeys(type, written);
    Expression when = ExpressionReader.expression(keys, "when", context.scope, Field.Type.FLAG);
    SourceElement source =
        new SourceElement(
            form.id,
            null,
            type,
            form.element,
            context.path.parent(),
            context.repeated.size(),
            stylesOf(written, context.styles),
            form.cases,
            context.path.alternative());
    boolean ownContent =
        Stream.of("elements", "file")
            .anyMatch(key -> !Objects.equals(all.get(key), inherited.get(key)));
    ElementPath contentPath = ownContent ? context.path : form.contentPath;
    Node node = form(source, version, keys, context.at(contentPath.inside(source)));
    List<Node> cases = new ArrayList<>();
    int index = 0;
    for (Value item : keys.list("cases")) {
      List<SourceRange> places =
          Stream.concat(form.cases.stream(), Stream.of(item.place())).toList();
      Node other =
          node(
              new Form(item, form.id, form.element, all, contentPath, places),
              context.inside(context.parent).at(context.path.item("cases", index++)));
      if (other != null) {
        cases.add(other);
      }
    }
    return node == null ? null : node.withConditions(when, List.copyOf(cases));
  }

  /** The places of the styles that an element and its spans take keys from. */
  private static List<SourceRange> stylesOf(KeyReader keys, Styles styles) {
    Value spans = keys.get("spans");
    Stream<Value> ofSpans =
        (spans == null ? List.<Value>of() : spans.items())
            .stream()
                .flatMap(span -> styles.applied(span.members()).entrySet().stream())
                .filter(entry -> Vocabulary.SPAN.contains(entry.getKey()))
                .map(Map.Entry::getValue);
    return styles.placesOf(Stream.concat(keys.values().values().stream(), ofSpans));
  }

  /** An element without its condition and its cases. */
  private @Nullable Node form(
      SourceElement source, LayoutVersion version, KeyReader keys, ReadContext context) {
    String type = source.type();
    Container parent = context.parent;
    Sizing sizing = SizingReader.sizing(keys, parent);
    if (parent.kind() == Parent.CANVAS && BOXED.contains(type)) {
      keys.require("box", "[0, 0, 100, 20] for x, y, width and height");
    }
    String id = keys.string("id");
    Box box = BoxReader.box(keys, parent.kind(), sizing);
    double grow = BoxReader.grow(keys, parent.kind(), sizing);
    int turn = BoxReader.turn(keys);
    String name = id == null ? type : type + " " + Value.quoted(id);
    Container self = SizingReader.inside(keys, sizing, turn, parent);
    Content content = content(type, version, keys, box, self, context);
    if (content == null) {
      return null;
    }
    Origin origin = Origin.of(keys.place(), name, source, true);
    Content decorated = BoxLowering.decorated(content, origin, version, keys, self);
    Node node = new Node(origin, box, grow, turn, null, decorated, sizing, List.of());
    return parent.isFlow() || sizing.equals(Sizing.NONE)
        ? node
        : BoxLowering.inOwnRow(node, version);
  }

  /**
   * Reports the element's own keys that its type lacks. Such keys from its styles are dropped
   * silently, since a style may serve several types.
   */
  private KeyReader entries(
      String owner, Value value, Map<String, Value> styled, List<String> allowed) {
    KeyReader.of(owner, value, mistakes).only(allowed);
    Map<String, Value> keys = new LinkedHashMap<>(styled);
    keys.keySet().retainAll(allowed);
    return new KeyReader(owner, value.place(), keys, mistakes);
  }

  private @Nullable Content content(
      String type,
      LayoutVersion version,
      KeyReader keys,
      Box box,
      Container self,
      ReadContext context) {
    Scope scope = context.scope;
    return switch (type) {
      case "text" ->
          TextReader.text(
              keys,
              spans(keys, context).stream().map(span -> version.spanKeys(span, keys)).toList(),
              scope);
      case "price" -> TextReader.price(keys, scope);
      case "barcode" -> ContentReader.barcode(keys, scope);
      case "image" -> {
        Value source = keys.values().getOrDefault("src", Value.attribute("", keys.place()));
        yield ContentReader.image(keys, scope, documents.picturesOf(source));
      }
      case "line" -> ShapeReader.line(keys, box, context.parent.kind());
      case "group" -> new Group(members(keys, context.inside(self)), null);
      case "row" -> flow(version, keys, Parent.ROW, self, context);
      case "column" -> flow(version, keys, Parent.COLUMN, self, context);
      case "repeat" -> repeat(keys, context);
      case "include" -> include(keys, context.inside(self));
      default -> ShapeReader.shape(type, keys, scope);
    };
  }

  private Flow flow(
      LayoutVersion version, KeyReader keys, Parent kind, Container self, ReadContext context) {
    Flow.CrossAlign given = SizingReader.align(keys, "alignItems", kind);
    Flow.CrossAlign align = given == null ? Flow.CrossAlign.STRETCH : given;
    String justify = keys.word("justify", "start", "start", "center", "end", "space-between");
    boolean spaceBetween = justify.equals("space-between");
    List<Node> children = members(keys, context.inside(self.as(kind, align)));
    boolean needsFlex =
        given != null
            || spaceBetween
            || self.fitsContent()
            || children.stream()
                .anyMatch(child -> !child.sizing().equals(Sizing.NONE) || !child.cases().isEmpty());
    return new Flow(
        kind == Parent.COLUMN,
        keys.length("gap", Range.NOT_NEGATIVE, Length.ZERO),
        BoxReader.padding(keys),
        spaceBetween ? Align.START : Align.valueOf(justify.toUpperCase(Locale.ROOT)),
        children,
        version.flex(needsFlex, align, spaceBetween));
  }

  private List<Node> members(KeyReader keys, ReadContext context) {
    keys.require("elements", "[{\"type\": \"text\", \"text\": \"{name}\"}]");
    return children(keys, context);
  }

  private List<KeyReader> spans(KeyReader keys, ReadContext context) {
    List<KeyReader> spans = new ArrayList<>();
    for (Value span : keys.list("spans")) {
      if (span.is(Kind.OBJECT)) {
        addSpan(span, Map.of(), List.of(), context, spans);
      } else {
        limits.count(span.place(), Map.of("text", span), context.depth);
        spans.add(new KeyReader("a span", span.place(), Map.of("text", span), mistakes));
      }
    }
    return spans;
  }

  /**
   * Adds a span and its cases as separate spans, of which the conditions let one through. Returns
   * its own condition, if it has a valid one.
   *
   * @param guards the conditions under which a case is reached
   */
  private @Nullable String addSpan(
      Value span,
      Map<String, Value> inherited,
      List<String> guards,
      ReadContext context,
      List<KeyReader> spans) {
    Map<String, Value> all = Cases.merged(inherited, context.styles.applied(span.members()));
    KeyReader keys = entries("a span", span, all, Vocabulary.SPAN);
    limits.count(span.place(), keys.values(), context.depth);
    if (inherited.isEmpty() && !keys.has("cases")) {
      spans.add(keys);
      return null;
    } else if (!inherited.isEmpty()) {
      keys.require("when", "\"was > price\"");
    }
    Expression when = ExpressionReader.expression(keys, "when", context.scope, Field.Type.FLAG);
    List<String> conditions = new ArrayList<>(guards);
    if (when != null) {
      conditions.add("(" + when.source() + ")");
    }
    for (Value item : keys.list("cases")) {
      String earlier = addSpan(item, all, conditions, context.inside(context.parent), spans);
      if (earlier != null) {
        conditions.add("not (" + earlier + ")");
      }
    }
    spans.add(Cases.shownWhen(keys, conditions));
    return when == null ? null : when.source();
  }

  private @Nullable Content repeat(KeyReader keys, ReadContext context) {
    keys.require("list", "\"items\"");
    Value list = keys.get("list");
    String as = keys.string("as");
    boolean vertical = keys.word("direction", "column", "column", "row").equals("column");
    Length gap = keys.length("gap", Range.NOT_NEGATIVE, Length.ZERO);
    Length cell = keys.length("itemSize", Range.POSITIVE);
    int maxItems =
        keys.whole("max", cell == null ? USUAL_ITEMS : Limits.REPEAT_ITEMS, 1, Limits.REPEAT_ITEMS);
    List<String> lists =
        context.scope.fields().stream()
            .filter(field -> field.type() == Field.Type.LIST)
            .map(Field::name)
            .toList();
    if (list == null) {
      return null;
    } else if (!lists.contains(list.text())) {
      list.reportWrong(
          mistakes,
          "\"list\"",
          "the name of a field that is declared as a list, such as [{\"name\": \"text\"}]",
          Suggestions.didYouMean(list.text(), lists));
      return null;
    } else if (context.repeated.contains(list.text())) {
      // A row has one current item for each list, so the outer repeat would show the wrong one.
      keys.wrong("list", list, "another list than that of the repeat around it");
      return null;
    }
    List<String> repeated = new ArrayList<>(context.repeated);
    repeated.add(list.text());
    String item = as == null ? "item" : as;
    Scope scope =
        context.scope.withItem(list.text(), item).withParameters(List.of(Parameters.index(item)));
    ReadContext inside =
        new ReadContext(
            context.styles,
            scope,
            repeated,
            Container.fixed(Parent.GROUP),
            context.depth + 1,
            context.path);
    return new Repeat(list.text(), item, vertical, gap, maxItems, cell, members(keys, inside));
  }

  private @Nullable Content include(KeyReader keys, ReadContext context) {
    keys.require("file", "\"logo.json\"");
    Value reference = keys.get("file");
    KeyReader file =
        reference == null || keys.string("file") == null ? null : documents.named(reference);
    if (reference == null || file == null) {
      return null;
    }
    if (!file.has("elements") && !file.has("include")) {
      keys.wrong("file", reference, "a file with \"elements\"");
    }
    String path = context.path.path() + "/file";
    return new Group(ofFile(file, path, file, context.at(context.path.at(path))), null);
  }
}
