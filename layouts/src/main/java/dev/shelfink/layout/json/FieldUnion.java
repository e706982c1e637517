package dev.shelfink.layout.json;

import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.layout.source.Value;
import dev.shelfink.scene.Design;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Joins the fields of a chooser's layouts with those that it declares itself. */
final class FieldUnion {
  /** The fields of one file, or the members of one of its lists. */
  private record Source(
      List<Field> fields, Function<String, @Nullable SourceRange> places, boolean isChooser) {}

  private record Declared(Field field, Source source) {}

  private final SourceRange chooser;
  private final Diagnostics mistakes;
  private final Map<String, SourceRange> places = new HashMap<>();

  private FieldUnion(SourceRange chooser, Diagnostics mistakes) {
    this.chooser = chooser;
    this.mistakes = mistakes;
  }

  /** A field is required if the chooser itself or every one of its layouts requires it. */
  static Scope of(Scope own, List<Design> layouts, SourceRange chooser, Diagnostics mistakes) {
    List<Source> sources = new ArrayList<>();
    sources.add(new Source(own.fields(), own::placeOf, true));
    layouts.forEach(layout -> sources.add(new Source(layout.fields(), layout::placeOf, false)));
    FieldUnion union = new FieldUnion(chooser, mistakes);
    return Scope.of(union.join(sources, null)).withPlaces(union.places);
  }

  private List<Field> join(List<Source> sources, @Nullable String list) {
    Map<String, List<Declared>> byName = new LinkedHashMap<>();
    for (Source source : sources) {
      for (Field field : source.fields) {
        byName
            .computeIfAbsent(field.name(), unused -> new ArrayList<>())
            .add(new Declared(field, source));
      }
    }
    long layouts = sources.stream().filter(source -> !source.isChooser).count();
    return byName.values().stream().map(all -> join(all, layouts, list)).toList();
  }

  private Field join(List<Declared> all, long layouts, @Nullable String list) {
    Declared first = all.get(0);
    String name = first.field.name();
    String path = list == null ? name : list + "." + name;
    String key = list == null ? name : list + ".1." + name;
    places.put(path, placeOf(first, key));
    Field.Type type = first.field.type();
    List<Source> items = new ArrayList<>();
    boolean required = false;
    int requiring = 0;
    for (Declared each : all) {
      Field field = each.field;
      if (isDateOrTime(type) && field.type() == Field.Type.TIME) {
        // A date field takes the day of a time, whereas a time cannot be won back from a date.
        type = Field.Type.TIME;
      } else if (field.type() != type && !(isDateOrTime(type) && isDateOrTime(field.type()))) {
        mistakes.error(
            placeOf(each, key),
            "field-conflict",
            ("the field " + Value.quoted(path) + " has the type " + typeOf(each) + " here, but ")
                + (typeOf(first) + " at " + placeOf(first, key) + ". The layouts that ")
                + (chooser.file() + " chooses among must agree on it."));
      }
      items.add(new Source(field.members(), each.source.places, each.source.isChooser));
      required |= !field.optional() && (each.source.isChooser || ++requiring == layouts);
    }
    List<Field> members = type == Field.Type.LIST ? join(items, name) : List.of();
    return new Field(name, type, !required, members);
  }

  private SourceRange placeOf(Declared declared, String key) {
    return Objects.requireNonNullElse(declared.source.places.apply(key), chooser);
  }

  private static boolean isDateOrTime(Field.Type type) {
    return type == Field.Type.DATE || type == Field.Type.TIME;
  }

  private static String typeOf(Declared declared) {
    return declared.field.type().name().toLowerCase(Locale.ROOT);
  }
}
