package dev.shelfink.product.binding;

import dev.shelfink.Field;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.product.column.CurrencyColumn;
import dev.shelfink.product.mapping.Formula;
import dev.shelfink.product.mapping.MappingRules;
import dev.shelfink.product.mapping.MappingRules.FieldRule;
import dev.shelfink.product.mapping.SourceColumn;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.support.Suggestions;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the source of a field: the column that the user mapped to it, else what the mapping says,
 * else the column of the field's own name.
 *
 * @param mapped the columns that the user mapped, by the {@link Header#key} of their field. An
 *     empty name switches the field off
 * @param extra the columns that the program reads beside the layout's fields
 * @param rules the mapping, with those columns already applied to it
 * @param moment the moment for which the mapping is evaluated
 */
public record Columns(
    Map<String, String> mapped,
    List<String> extra,
    MappingRules rules,
    Moment moment,
    OptionNames options) {
  /** Columns that steer a command, whatever the layout. */
  public static final List<String> CONTROL = List.of("id", "layout", "panel", "mac");

  /** The fields of the stock layouts and the bundled mappings, as {@link Header#key}s. */
  private static final Set<String> USUAL_FIELDS =
      Set.of(
          """
          name price was quantity unit gtin base brand deposit lowest photo headline from until \
          title count pay total origin grade plu url location sku stock minimum"""
              .split(" ", -1));

  private static final int MAX_LISTED = 40;

  /** Returns whether layouts commonly have a field of this name. */
  public static boolean isUsualField(String name) {
    return USUAL_FIELDS.contains(Header.key(name));
  }

  /** Returns the columns for values that come from no file. */
  public static Columns byName(OptionNames options) {
    return new Columns(Map.of(), List.of(), MappingRules.NONE, Moment.NONE, options);
  }

  /** Returns what messages call the mapping that is in use. */
  public String mappingName() {
    return options.of(Option.FROM, rules.name());
  }

  /** Returns these columns under the same rules, once those are applied to a file. */
  public Columns with(MappingRules applied) {
    return new Columns(mapped, extra, applied, moment, options);
  }

  /**
   * Returns an index, {@link Header#ABSENT} or {@link Header#TWICE}. Computed fields have the
   * indices after the header's last column; see {@link #formulaAt}.
   */
  public int find(Header header, Field field) {
    return find(header, field.name(), field.type() == Field.Type.TIME);
  }

  /** As {@link #find(Header, Field)}, for a name whose text is wanted. */
  public int find(Header header, String field) {
    return find(header, field, false);
  }

  private int find(Header header, String field, boolean isTime) {
    String name = mapped.get(Header.key(field));
    if (name != null) {
      return name.isEmpty() ? Header.ABSENT : header.findAsSpelled(name);
    }
    int position = rules.indexOf(field);
    if (position < 0 || (rules.fields().get(position).timeOnly() && !isTime)) {
      return header.find(field);
    }
    FieldRule rule = rules.fields().get(position);
    SourceColumn column = rule.column();
    if (column != null) {
      return column.find(header);
    }
    return rule.formula() == null ? Header.ABSENT : header.names().size() + position;
  }

  /** Returns the formula that an index from {@link #find} stands for, or null for a column. */
  @Nullable Formula formulaAt(Header header, int index) {
    int position = index - header.names().size();
    return position < 0 ? null : rules.fields().get(position).formula();
  }

  /** Returns the name of the column in which the field is looked for. */
  public String nameOf(String field) {
    String name = mapped.getOrDefault(Header.key(field), "");
    FieldRule rule = ruleOf(field);
    SourceColumn column = rule == null ? null : rule.column();
    if (name.isEmpty() && column != null && !column.headers().isEmpty()) {
      return column.headers().get(0);
    }
    return name.isEmpty() ? field : name;
  }

  boolean rejectsZero(String field) {
    FieldRule rule = ruleOf(field);
    return rule != null && rule.notZero();
  }

  /** Returns whether the user or the mapping switches the field off. */
  public boolean isOff(String field) {
    String name = mapped.get(Header.key(field));
    FieldRule rule = ruleOf(field);
    return name != null
        ? name.isEmpty()
        : rule != null && rule.column() == null && rule.formula() == null;
  }

  private @Nullable FieldRule ruleOf(String field) {
    int position = rules.indexOf(field);
    return position < 0 ? null : rules.fields().get(position);
  }

  /** Returns the indices of all columns that matter to the fields, the mapping or the program. */
  public SortedSet<Integer> used(Header header, List<Field> fields) {
    SortedSet<Integer> used = new TreeSet<>();
    CONTROL.forEach(name -> used.add(find(header, name)));
    extra.forEach(name -> used.add(find(header, name)));
    rules.allColumns().forEach(column -> used.addAll(column.findAll(header)));
    for (Field field : fields) {
      used.add(find(header, field));
      if (field.type() == Field.Type.LIST) {
        items(header, field).values().forEach(item -> used.addAll(item.values()));
      }
    }
    used.add(find(header, "currency"));
    for (int i = 0; i < header.names().size(); i++) {
      if (CurrencyColumn.mayStateCurrency(header.names().get(i))) {
        used.add(i);
      }
    }
    return used.subSet(0, header.names().size());
  }

  /** Returns, by item number and member, the columns named like items.1.name or Items 1 Name. */
  SortedMap<Integer, Map<String, Integer>> items(Header header, Field list) {
    SortedMap<Integer, Map<String, Integer>> items = new TreeMap<>();
    Map<String, Integer> candidates = new HashMap<>();
    Pattern own = itemKey(nameOf(list.name()));
    for (String name : header.names()) {
      candidates.put(Header.key(name), header.find(name));
    }
    addItems(items, own, candidates, list);
    candidates.clear();
    mapped.keySet().forEach(field -> candidates.put(field, find(header, field)));
    for (FieldRule rule : rules.fields()) {
      candidates.put(Header.key(rule.field()), find(header, rule.field()));
    }
    addItems(items, itemKey(list.name()), candidates, list);
    return items;
  }

  private static Pattern itemKey(String list) {
    return Pattern.compile(Pattern.quote(Header.key(list)) + "(\\d{1,4})(\\D.*)");
  }

  private void addItems(
      SortedMap<Integer, Map<String, Integer>> items,
      Pattern pattern,
      Map<String, Integer> candidates,
      Field list) {
    candidates.forEach(
        (key, index) -> {
          Matcher parts = pattern.matcher(key);
          if (index == Header.ABSENT || !parts.matches()) {
            return;
          }
          for (Field member : list.members()) {
            String column =
                mapped.getOrDefault(Header.key(list.name() + member.name()), member.name());
            if (Header.key(column).equals(parts.group(2))) {
              int number = Integer.parseInt(parts.group(1));
              items.computeIfAbsent(number, unused -> new HashMap<>()).put(member.name(), index);
            }
          }
        });
  }

  public boolean has(Header header, Field field) {
    return find(header, field) != Header.ABSENT
        || (field.type() == Field.Type.LIST && !items(header, field).isEmpty());
  }

  /** Says that no column serves the fields, which columns there are, and what to do. */
  public String missing(List<Field> fields, Collection<String> found) {
    String names =
        fields.stream()
            .map(field -> FileMessages.quote(example(field)))
            .collect(Collectors.joining(", "));
    String first = fields.get(0).name();
    String guess =
        found.stream()
            .filter(name -> Header.key(name).contains(Header.key(first)))
            .findFirst()
            .or(() -> Suggestions.closest(first, found))
            .orElse("COLUMN");
    return (fields.size() == 1 ? "There is no column " : "There are no columns ")
        + names
        + ", which the layout needs. "
        + listing(found)
        + (isOff(first) ? " The field " + FileMessages.quote(first) + " is switched off." : "")
        + " Name the right one with "
        + options.map(first, guess)
        + ".";
  }

  private String example(Field field) {
    String name = nameOf(field.name());
    return field.members().isEmpty() ? name : name + ".1." + field.members().get(0).name();
  }

  public static String listing(Collection<String> found) {
    List<String> names = found.stream().filter(name -> !name.isEmpty()).toList();
    if (names.isEmpty()) {
      return "No columns were found.";
    }
    return names.stream()
        .limit(MAX_LISTED)
        .map(FileMessages::quote)
        .collect(
            Collectors.joining(
                ", ",
                "The columns found are ",
                names.size() > MAX_LISTED
                    ? " and " + (names.size() - MAX_LISTED) + " more."
                    : "."));
  }

  public static String twice(String column) {
    return "More than one column is named "
        + FileMessages.quote(column)
        + ", and they may differ. Rename all but one.";
  }
}
