package dev.shelfink.expr.check;

import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import dev.shelfink.expr.parse.ExpressionException;
import dev.shelfink.expr.parse.Messages;
import dev.shelfink.expr.parse.Op;
import dev.shelfink.expr.parse.Unicode;
import dev.shelfink.support.Suggestions;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that expressions may use, and the slot of each in a {@code Row}. Immutable. */
public final class Scope {
  static final String WORDS = "words.";

  private final List<Field> fields;
  private final Map<String, Term> names;

  /** The fields again, as the hot path wants them. Interned names match a map's keys at once. */
  public final Field[] slots;

  private final Map<String, SourceRange> places;

  private Scope(
      List<Field> fields, Field[] slots, Map<String, Term> names, Map<String, SourceRange> places) {
    this.places = places;
    this.fields = fields;
    this.slots = slots;
    this.names = names;
  }

  public static Scope of(List<Field> fields) {
    Field[] slots = new Field[fields.size()];
    Map<String, Term> names = new LinkedHashMap<>();
    for (int i = 0; i < slots.length; i++) {
      Field field = fields.get(i);
      slots[i] = new Field(field.name().intern(), field.type(), field.optional(), field.members());
      define(names, field.name(), field, i, -1);
    }
    return new Scope(List.copyOf(fields), slots, names, Map.of());
  }

  private static void define(
      Map<String, Term> names, String name, Field field, int slot, int list) {
    names.put(
        Unicode.composed(name),
        new Term(Op.NAME, field.type(), name, List.of(), slot, list, Map.of()));
  }

  /** The layout's fields, in the order of their declaration. */
  public List<Field> fields() {
    return fields;
  }

  /**
   * This scope inside a repeat: {@code as.member} names a member of the list's current item.
   *
   * @throws IllegalArgumentException if there is no such list field
   */
  public Scope withItem(String list, String as) {
    int listSlot = listSlot(list);
    Map<String, Term> more = new LinkedHashMap<>(names);
    more.values().removeIf(term -> term.list() >= 0 && term.text().startsWith(as + "."));
    List<Field> members = slots[listSlot].members();
    for (int i = 0; i < members.size(); i++) {
      if (members.get(i).type() != Field.Type.LIST) {
        define(more, as + "." + members.get(i).name(), members.get(i), i, listSlot);
      }
    }
    return new Scope(fields, slots, more, places);
  }

  /**
   * This scope with fixed words: {@code words.was} is the text that the word {@code was} has for
   * the binder's full language tag, else its language, else {@code en}, else its first entry.
   *
   * @param words for each word, its text by language tag
   */
  public Scope withWords(Map<String, Map<String, String>> words) {
    Map<String, Term> more = new LinkedHashMap<>(names);
    for (Map.Entry<String, Map<String, String>> word : words.entrySet()) {
      String name = WORDS + word.getKey();
      Map<String, String> texts = Collections.unmodifiableMap(new LinkedHashMap<>(word.getValue()));
      more.put(
          Unicode.composed(name),
          new Term(Op.WORD, Field.Type.TEXT, name, List.of(), -1, -1, texts));
    }
    return new Scope(fields, slots, more, places);
  }

  /**
   * This scope with numbers that are known once the panel is, such as {@code glass.width}. {@code
   * Binder.with} gives them their values. A field of the same name hides a parameter.
   */
  public Scope withParameters(List<String> parameters) {
    Map<String, Term> more = new LinkedHashMap<>(names);
    for (String name : parameters) {
      more.putIfAbsent(Unicode.composed(name), Term.literal(Op.PARAMETER, Field.Type.NUMBER, name));
    }
    return new Scope(fields, slots, more, places);
  }

  /**
   * This scope with the plain names {@code now} and {@code today} for {@code now()} and {@code
   * today()}. A field of the same name hides them.
   */
  public Scope withMoment() {
    Map<String, Term> more = new LinkedHashMap<>(names);
    more.putIfAbsent("today", Term.literal(Op.TODAY, Field.Type.DATE, "today"));
    more.putIfAbsent("now", Term.literal(Op.NOW, Field.Type.TIME, "now"));
    return new Scope(fields, slots, more, places);
  }

  /**
   * The number by which {@code Row} knows a list field.
   *
   * @throws IllegalArgumentException if there is no such list field
   */
  public int listSlot(String list) {
    Term term = names.get(Unicode.composed(list));
    if (term == null || term.type() != Field.Type.LIST) {
      throw new IllegalArgumentException("There is no list field " + Messages.quote(list) + ".");
    }
    return term.slot();
  }

  /**
   * This scope with the places at which its fields are declared.
   *
   * @param declarations by name, which for a member of a list is as in {@code items.price}
   */
  public Scope withPlaces(Map<String, SourceRange> declarations) {
    return new Scope(fields, slots, names, Map.copyOf(declarations));
  }

  /** This scope with the places that another has. */
  public Scope withPlacesOf(Scope other) {
    return withPlaces(other.places);
  }

  /** Where the field behind a row's key, such as {@code items.2.price}, is declared. */
  public @Nullable SourceRange placeOf(String key) {
    SourceRange place = places.get(key);
    for (Field list : fields) {
      if (place == null && list.type() == Field.Type.LIST && key.startsWith(list.name() + ".")) {
        int member = key.indexOf('.', list.name().length() + 1);
        place =
            places.getOrDefault(
                list.name() + (member < 0 ? "" : key.substring(member)), places.get(list.name()));
      }
    }
    return place;
  }

  Term resolve(String name, int offset) throws ExpressionException {
    Term term = names.get(Unicode.composed(name));
    if (term != null) {
      return term;
    }
    boolean word = name.startsWith(WORDS);
    List<String> known =
        names.values().stream()
            .filter(t -> (t.op() == Op.WORD) == word)
            .filter(t -> t.op() != Op.PARAMETER || name.contains("."))
            .map(Term::text)
            .toList();
    String noun = word ? "word" : "field";
    throw new ExpressionException(
        offset,
        ("There is no " + noun + " " + Messages.quote(name) + ".")
            + Suggestions.didYouMean(name, known)
            + hint(name, known)
            + (known.isEmpty()
                ? " The layout declares no " + noun + "s."
                : " The " + noun + "s are " + Messages.list(known) + "."));
  }

  private static String hint(String name, List<String> known) {
    Op function = Op.function(name);
    if (function != null) {
      return " The function is written " + function.usage + ".";
    }
    if (name.equals("null")) {
      return " Write has(field) to ask whether a field has a value.";
    }
    for (String field : known) {
      if (field.startsWith(name + "-") || field.startsWith(name + " ")) {
        return " A name with a space or a sign in it stands in backticks: `" + field + "`.";
      }
    }
    return "";
  }
}
