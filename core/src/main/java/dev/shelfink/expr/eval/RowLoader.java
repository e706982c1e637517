package dev.shelfink.expr.eval;

import static dev.shelfink.expr.number.Decimals.MISSING;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.number.NumberReader;
import dev.shelfink.expr.parse.Messages;
import dev.shelfink.row.RowObjects;
import dev.shelfink.support.Limits;
import dev.shelfink.support.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Fills a {@link Row} from a caller's map, and gathers all that is wrong with it. */
final class RowLoader {
  /** Items of one list, and the highest number in a key such as {@code items.1.name}. */
  static final int MAX_ITEMS = 9999;

  private static final String NO_VALUE = "has no value, and is required";

  /** Starts the text that stands for a picture's bytes. Unicode reserves it for internal use. */
  private static final String PICTURE_MARK = "\uFDD0";

  private final List<Diagnostic> problems = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** The row's {@code byte[]} values, by the text that stands for each. */
  private final Map<String, byte[]> pictures = new HashMap<>();

  /** The first slot that no field or item has. */
  private int free;

  void load(Scope scope, Map<String, ?> values, Row row) {
    Field[] fields = scope.slots;
    if (!problems.isEmpty() || !warnings.isEmpty()) {
      problems.clear();
      warnings.clear();
    }
    free = fields.length;
    row.reserve(free);
    int given = 0;
    for (int slot = 0; slot < fields.length; slot++) {
      Field field = fields[slot];
      Object value = values.get(field.name());
      given += value == null ? 0 : 1;
      if (field.type() == Field.Type.LIST) {
        list(field, plain(value), values, slot, row);
      } else if (value == null && !field.optional()) {
        row.values[slot] = MISSING;
        absent(field, fields, values);
      } else if (!storeUsual(field, value, slot, row)) {
        store(field, "", value, slot, row);
      }
    }
    if (given < fields.length && values.size() > given) {
      warnOfLetterCase(Arrays.asList(fields), "", values);
    }
    if (!problems.isEmpty() || !warnings.isEmpty()) {
      report(scope, row);
    }
  }

  /** Points each problem at the declaration of its field. */
  private void report(Scope scope, Row row) {
    UnaryOperator<Diagnostic> placed =
        problem -> problem.withRange(scope.placeOf(problem.field().orElseThrow()));
    warnings.stream().map(placed).forEach(row::warn);
    if (!problems.isEmpty()) {
      throw new Rejection(problems.stream().map(placed).toList());
    }
  }

  byte @Nullable [] picture(String text) {
    return pictures.isEmpty() ? null : pictures.get(text);
  }

  void dropPictures() {
    if (!pictures.isEmpty()) {
      pictures.clear();
    }
  }

  /**
   * Warns where an optional field has no value because its key is in another letter case. Only a
   * row that both lacks a field and has further keys gets here.
   */
  private void warnOfLetterCase(List<Field> fields, String prefix, Map<?, ?> values) {
    // One pass over the keys rules out most fields, which then need no pass of their own.
    long keys = 0;
    for (Object key : values.keySet()) {
      keys |= key instanceof String text ? caselessBit(text) : 0;
    }
    for (int i = 0; i < fields.size(); i++) {
      String name = fields.get(i).name();
      if (!fields.get(i).optional()
          || (keys & caselessBit(name)) == 0
          || values.get(name) != null) {
        continue;
      }
      for (Object key : values.keySet()) {
        if (key instanceof String other
            && other.equalsIgnoreCase(name)
            && fields.stream().noneMatch(field -> field.name().equals(other))
            && !isMissing(plain(values.get(key)))) {
          warnings.add(
              Diagnostic.of(
                      "key-case",
                      ("The field " + Messages.quote(prefix + name) + " has no value; the row has ")
                          + (Messages.quote(prefix + other) + ", but names must match exactly."))
                  .withField(prefix + name));
        }
      }
    }
  }

  /** One of 64 bits, the same for names that differ only in letter case. */
  private static long caselessBit(String name) {
    int first = name.isEmpty() ? 0 : Character.toLowerCase(Character.toUpperCase(name.charAt(0)));
    return 1L << (first + 7 * name.length());
  }

  private static @Nullable Object plain(@Nullable Object given) {
    return RowObjects.plain(given instanceof Optional<?> optional ? optional.orElse(null) : given);
  }

  private static boolean isMissing(@Nullable Object value) {
    return value == null || isBlank(value);
  }

  private String text(Object value) {
    if (!(value instanceof byte[] picture)) {
      return Conversions.text(value);
    }
    String mark = PICTURE_MARK + pictures.size();
    pictures.put(mark, picture);
    return mark;
  }

  private void absent(Field field, Field[] fields, Map<String, ?> values) {
    Set<String> unused = new TreeSet<>();
    for (Object key : values.keySet()) {
      unused.add(String.valueOf(key));
    }
    for (Field other : fields) {
      unused.remove(other.name());
    }
    String hint =
        Suggestions.closest(field.name(), unused)
            .map(key -> "; the row has " + Messages.quote(key) + ", but names must match exactly")
            .orElse("");
    refuse("missing-field", field.name(), NO_VALUE + hint);
  }

  /** The fast path: a plain text or number in a string, or an empty optional cell. */
  private static boolean storeUsual(Field field, @Nullable Object value, int slot, Row row) {
    if (value instanceof String text && !text.isEmpty()) {
      if (field.type() == Field.Type.NUMBER) {
        return (row.values[slot] = NumberReader.quick(text)) != MISSING;
      }
      char first = text.charAt(0);
      boolean usual =
          field.type() == Field.Type.TEXT
              && first > ' '
              && first < 0x7f
              && text.length() <= Limits.VALUE_LENGTH;
      if (usual) {
        row.setText(slot, text);
      }
      return usual;
    }
    row.values[slot] = MISSING;
    return field.optional() && (value == null || value instanceof String);
  }

  private void store(Field field, String prefix, @Nullable Object given, int slot, Row row) {
    Object value = plain(given);
    row.values[slot] = MISSING;
    if (value instanceof CharSequence text && text.length() > Limits.VALUE_LENGTH) {
      String cause = "has " + text.length() + " characters; the most is " + Limits.VALUE_LENGTH;
      refuse("value-too-long", prefix + field.name(), cause);
    } else if (value == null || isBlank(value)) {
      if (!field.optional()) {
        refuse("missing-field", prefix + field.name(), NO_VALUE);
      }
    } else {
      try {
        switch (field.type()) {
          case TEXT -> row.setText(slot, text(value));
          case NUMBER -> row.values[slot] = Conversions.number(value, row.math);
          case DATE -> row.values[slot] = Conversions.date(value);
          case TIME -> row.values[slot] = Conversions.time(value);
          case FLAG -> row.values[slot] = Conversions.flag(value);
          case LIST -> throw new IllegalArgumentException("an item cannot hold a list");
        }
      } catch (IllegalArgumentException e) {
        wrongType(prefix + field.name(), value, Messages.a(field.type()), e.getMessage());
      }
    }
  }

  private static boolean isBlank(Object value) {
    if (!(value instanceof CharSequence text)) {
      return value instanceof byte[] picture && picture.length == 0;
    }
    for (int i = 0; i < text.length(); i++) {
      if (!Messages.isSpace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private void list(Field field, @Nullable Object value, Map<String, ?> all, int slot, Row row) {
    int problemsBefore = problems.size();
    SortedMap<Integer, Map<?, ?>> items =
        value == null || isBlank(value) ? flatItems(field, all) : items(field, value);
    if (items.isEmpty() && !field.optional() && problems.size() == problemsBefore) {
      String key = field.members().isEmpty() ? "name" : field.members().get(0).name();
      String cure = "give a list, or columns such as " + field.name() + ".1." + key;
      refuse("missing-field", field.name(), "has no items, and is required; " + cure);
    }
    row.reserve(free + items.size() * field.members().size());
    row.placeList(slot, free, field.members().size(), items.size());
    row.values[slot] = items.isEmpty() ? MISSING : Decimals.of(items.size(), 0);
    for (Map.Entry<Integer, Map<?, ?>> item : items.entrySet()) {
      int given = 0;
      for (Field member : field.members()) {
        Object held = item.getValue().get(member.name());
        given += held == null ? 0 : 1;
        if (!storeUsual(member, held, free, row)) {
          store(member, field.name() + "." + item.getKey() + ".", held, free, row);
        }
        free++;
      }
      if (given < field.members().size() && item.getValue().size() > given) {
        warnOfLetterCase(
            field.members(), field.name() + "." + item.getKey() + ".", item.getValue());
      }
    }
  }

  private SortedMap<Integer, Map<?, ?>> items(Field field, Object value) {
    SortedMap<Integer, Map<?, ?>> items = new TreeMap<>();
    if (!(value instanceof Collection<?> list)) {
      wrongType(field.name(), value, "a list", "give a list of items, each with its fields");
    } else if (list.size() > MAX_ITEMS) {
      refuse("value-too-long", field.name(), "has more than " + MAX_ITEMS + " items");
    } else {
      int number = 0;
      for (Object item : list) {
        number++;
        if (plain(item) instanceof Map<?, ?> members) {
          items.put(number, members);
        } else {
          wrongType(field.name() + "." + number, item, "an item", "give names with their values");
        }
      }
    }
    return items;
  }

  /** Gathers keys such as {@code items.1.name}. An item whose cells are all empty is none. */
  private SortedMap<Integer, Map<?, ?>> flatItems(Field field, Map<String, ?> all) {
    SortedMap<Integer, Map<String, Object>> items = new TreeMap<>();
    String prefix = field.name() + ".";
    for (Map.Entry<String, ?> cell : all.entrySet()) {
      String key = cell.getKey();
      Object value = key != null && key.startsWith(prefix) ? plain(cell.getValue()) : null;
      if (key == null || value == null || isBlank(value)) {
        continue;
      }
      int stop = key.indexOf('.', prefix.length());
      String member = key.substring(stop + 1);
      if (stop < 0 || !hasMember(field, member)) {
        continue;
      }
      int number = itemNumber(key.substring(prefix.length(), stop));
      if (number == 0) {
        refuse("bad-value", key, "names no item; items are numbered from 1 to " + MAX_ITEMS);
      } else if (items.computeIfAbsent(number, n -> new HashMap<>()).put(member, value) != null) {
        refuse("bad-value", prefix + number + "." + member, "is given twice");
      }
    }
    return new TreeMap<>(items);
  }

  private static boolean hasMember(Field list, String name) {
    for (Field member : list.members()) {
      if (member.name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  private static int itemNumber(String text) {
    long number = NumberReader.quick(text);
    long whole = Decimals.scale(number) == 0 ? Decimals.digits(number) : 0;
    return whole >= 1 && whole <= MAX_ITEMS ? (int) whole : 0;
  }

  private void wrongType(String name, @Nullable Object value, String type, @Nullable String cause) {
    String shown = Messages.quote(String.valueOf(value));
    refuse("bad-value", name, "is " + shown + ", which is not " + type + ": " + cause);
  }

  private void refuse(String code, String name, String cause) {
    problems.add(
        Diagnostic.of(code, "The field " + Messages.quote(name) + " " + cause + ".")
            .withField(name));
  }
}
