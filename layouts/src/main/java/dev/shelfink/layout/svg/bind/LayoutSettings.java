package dev.shelfink.layout.svg.bind;

import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import dev.shelfink.expr.format.Countries;
import dev.shelfink.layout.svg.css.CssTokenizer;
import dev.shelfink.layout.svg.dom.DataAttributes;
import dev.shelfink.layout.svg.dom.Element;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import dev.shelfink.support.Suggestions;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The settings that apply to the whole layout. The keys may stand on any element, as some editors
 * keep nothing on the root.
 *
 * @param fieldPlaces where each of the fields is declared
 * @param words each fixed word's text by language tag
 * @param fit whether a canvas in millimetres is scaled to the panel all the same
 * @param trueSize whether it keeps its millimetres even if its text is then too small to read
 */
public record LayoutSettings(
    @Nullable Locale locale,
    @Nullable Currency currency,
    List<Field> fields,
    Map<String, SourceRange> fieldPlaces,
    Map<String, Map<String, String>> words,
    List<CheckAttributes> checks,
    boolean fit,
    boolean trueSize) {
  static final List<String> KEYS = List.of("locale", "currency", "fields", "scale");
  private static final List<String> TYPES = List.of("text", "number", "date", "time", "flag");
  private static final Pattern FIELD =
      Pattern.compile("([\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+)\\s*+[:=\\s]?\\s*+(\\w++)\\s*+(\\??)");

  private static final Pattern TRANSLATION =
      Pattern.compile("([a-z]{2,3}(?:-\\w++)*+)\\s*+[=:]\\s*+(.*+)");

  private record Entry(Element element, String key, String value) {
    SourceRange placeOf(String part) {
      return element.value(key, part).place();
    }
  }

  public static LayoutSettings of(Element root, SvgDiagnostics report) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    List<Field> fields = new ArrayList<>();
    Map<String, SourceRange> places = new HashMap<>();
    List<CheckAttributes> checks = new ArrayList<>();
    collect(root, entries, fields, places, checks, report);
    Entry scale = entries.get("scale");
    return new LayoutSettings(
        locale(entries.get("locale"), report),
        currency(entries.get("currency"), report),
        fields,
        places,
        words(entries, report),
        checks,
        scale != null && fits(scale, report),
        scale != null && scale.value.equals("true-size"));
  }

  private static void collect(
      Element element,
      Map<String, Entry> entries,
      List<Field> fields,
      Map<String, SourceRange> places,
      List<CheckAttributes> checks,
      SvgDiagnostics report) {
    Map<String, String> keys = DataAttributes.of(element);
    CheckAttributes.collect(element, keys, checks, report);
    keys.forEach(
        (key, value) -> {
          if ((KEYS.contains(key) || key.startsWith(DataAttributes.WORDS))
              && DataAttributes.expanded(keys).isEmpty()) {
            Entry entry = new Entry(element, key, value.strip());
            Entry first = entries.putIfAbsent(key, entry);
            if (key.equals("fields")) {
              fields.addAll(fields(entry, places, report));
            } else if (first != null && !first.value.equalsIgnoreCase(entry.value)) {
              String other = SvgDiagnostics.quoted(first.value) + " at " + first.element.place();
              mistake(entry, value, "contradicts the " + key + " " + other + ". Keep one.", report);
            }
          }
        });
    element.children().forEach(child -> collect(child, entries, fields, places, checks, report));
  }

  private static boolean fits(Entry scale, SvgDiagnostics report) {
    if (!scale.value.matches("fit|true-size")) {
      report.ignored(scale.element, "scale, which is fit or true-size", scale.value);
    }
    return scale.value.equals("fit");
  }

  private static @Nullable Locale locale(@Nullable Entry entry, SvgDiagnostics report) {
    if (entry == null) {
      return null;
    }
    Locale locale = Locale.forLanguageTag(entry.value.replace('_', '-'));
    if (!locale.getLanguage().matches("[a-z]{2,3}")) {
      mistake(entry, entry.value, "is no locale. Write a language tag, such as de-AT.", report);
    }
    Countries.unknownCountry(locale)
        .ifPresent(cause -> report.warn(entry.element, Countries.UNKNOWN, cause));
    return locale;
  }

  private static @Nullable Currency currency(@Nullable Entry entry, SvgDiagnostics report) {
    if (entry == null) {
      return null;
    }
    try {
      return Currency.getInstance(entry.value.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException unknown) {
      mistake(entry, entry.value, "is no currency. Write an ISO 4217 code, such as EUR.", report);
      return null;
    }
  }

  /** Reads {@code name: text, was: number?}, which may also be written as in JSON. */
  private static List<Field> fields(
      Entry entry, Map<String, SourceRange> places, SvgDiagnostics report) {
    List<Field> fields = new ArrayList<>();
    for (String item :
        CssTokenizer.split(entry.value.replaceAll("[{}\"']", "").replace(';', ','), ',')) {
      Matcher field = FIELD.matcher(item);
      if (!field.matches()) {
        mistake(entry, item, "is no field. Write them as in \"name: text, was: number?\".", report);
      } else if (!TYPES.contains(field.group(2))) {
        String hint = Suggestions.didYouMean(field.group(2), TYPES);
        mistake(
            entry,
            field.group(2),
            "is no field type. Use text, number, date, time or flag." + hint,
            report);
      } else {
        Field.Type type = Field.Type.valueOf(field.group(2).toUpperCase(Locale.ROOT));
        fields.add(new Field(field.group(1), type, !field.group(3).isEmpty(), List.of()));
        places.put(field.group(1), entry.placeOf(item));
      }
    }
    return fields;
  }

  /** Reads each {@code words.was: en=was, de=statt}. */
  private static Map<String, Map<String, String>> words(
      Map<String, Entry> entries, SvgDiagnostics report) {
    Map<String, Map<String, String>> words = new LinkedHashMap<>();
    entries.forEach(
        (key, entry) -> {
          if (key.startsWith(DataAttributes.WORDS)) {
            words.put(key.substring(DataAttributes.WORDS.length()), translations(entry, report));
          }
        });
    return words;
  }

  private static Map<String, String> translations(Entry entry, SvgDiagnostics report) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String item : entry.value.split(",", -1)) {
      Matcher text = TRANSLATION.matcher(item.strip());
      if (text.matches()) {
        texts.put(text.group(1), text.group(2));
      } else {
        mistake(entry, item, "is no translation. Write them as in \"en=was, de=statt\".", report);
      }
    }
    return texts;
  }

  private static void mistake(Entry entry, String value, String message, SvgDiagnostics report) {
    report.error(
        entry.element,
        entry.placeOf(value),
        "bad-value",
        SvgDiagnostics.quoted(value) + " " + message);
  }
}
