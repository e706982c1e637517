package dev.shelfink.layout.json;

import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.format.Countries;
import dev.shelfink.layout.source.KeyReader;
import dev.shelfink.layout.source.Value;
import dev.shelfink.layout.source.Value.Kind;
import dev.shelfink.layout.source.Vocabulary;
import dev.shelfink.scene.style.FontFile;
import dev.shelfink.support.Suggestions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a layout and its includes declare for their elements. Of two declarations with one name, the
 * later wins.
 */
final class Declarations {
  private static final List<String> TYPES = List.of("text", "number", "date", "time", "flag");
  private static final int MAX_FIELDS = 1000;
  private static final int MAX_FACES = 1000;

  private final IncludedFiles documents;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Map<String, Map<String, String>> words = new LinkedHashMap<>();
  private final Map<String, FontFile> fonts = new LinkedHashMap<>();
  private final Map<String, SourceRange> fieldPlaces = new HashMap<>();
  private @Nullable Locale locale;
  private @Nullable Currency currency;

  Declarations(IncludedFiles documents) {
    this.documents = documents;
    for (KeyReader document : documents.all()) {
      for (Field field : fields(document.object("fields"), true)) {
        fields.put(field.name(), field);
      }
      notePlaces("", document.object("fields").values());
      readWords(document.object("words"));
      readFonts(document.object("fonts"));
      readLocale(document);
      readCurrency(document);
    }
  }

  Scope scope() {
    return withWords(Scope.of(List.copyOf(fields.values()))).withPlaces(fieldPlaces);
  }

  Scope withWords(Scope scope) {
    return scope.withWords(words);
  }

  private void notePlaces(String prefix, Map<String, Value> declared) {
    declared.forEach(
        (key, value) -> {
          String name = prefix + withoutMark(key);
          fieldPlaces.put(name, value.keyPlace());
          value.items().forEach(item -> notePlaces(name + ".", item.members()));
        });
  }

  List<FontFile> fonts() {
    return List.copyOf(fonts.values());
  }

  @Nullable Locale locale() {
    return locale;
  }

  @Nullable Currency currency() {
    return currency;
  }

  private static List<Field> fields(KeyReader declared, boolean listsAllowed) {
    if (declared.values().size() > MAX_FIELDS) {
      throw declared
          .mistakes()
          .fatal(declared.place(), "limit", "fields are limited to " + MAX_FIELDS + ".");
    }
    Map<String, Field> found = new LinkedHashMap<>();
    for (Map.Entry<String, Value> entry : declared.values().entrySet()) {
      Field field = field(declared, entry.getKey(), entry.getValue(), listsAllowed);
      if (field.name().isBlank() || found.put(field.name(), field) != null) {
        declared
            .mistakes()
            .error(entry.getValue().keyPlace(), "bad-value", "each field needs a name of its own.");
      }
    }
    return List.copyOf(found.values());
  }

  private static Field field(KeyReader declared, String key, Value value, boolean listsAllowed) {
    String name = withoutMark(key);
    boolean optional = key.endsWith("?") || value.text().endsWith("?");
    if (listsAllowed && value.items().size() == 1 && value.items().get(0).is(Kind.OBJECT)) {
      KeyReader members = KeyReader.of(name, value.items().get(0), declared.mistakes());
      return new Field(name, Field.Type.LIST, optional, fields(members, false));
    }
    String type = withoutMark(value.text());
    if (!TYPES.contains(type)) {
      String hint = Vocabulary.didYouMean(type, TYPES);
      value.reportWrong(
          declared.mistakes(),
          "the field " + Value.quoted(name),
          "text, number, date, time or flag, with ? after it if it is optional"
              + (listsAllowed ? ", or a list such as [{\"name\": \"text\"}]" : ""),
          hint);
      // Reading goes on with the type that was probably meant, or each use of the field would be an
      // error too.
      type = TYPES.stream().filter(hint::contains).findFirst().orElse("text");
    }
    return new Field(name, Field.Type.valueOf(type.toUpperCase(Locale.ROOT)), optional, List.of());
  }

  private static String withoutMark(String text) {
    return text.endsWith("?") ? text.substring(0, text.length() - 1) : text;
  }

  private void readWords(KeyReader declared) {
    for (String word : declared.values().keySet()) {
      Map<String, String> texts = words.computeIfAbsent(word, unused -> new LinkedHashMap<>());
      KeyReader translations = declared.object(word);
      for (Map.Entry<String, Value> entry : translations.values().entrySet()) {
        if (locale(entry.getKey()) == null) {
          declared
              .mistakes()
              .error(
                  entry.getValue().keyPlace(),
                  "bad-value",
                  Value.quoted(entry.getKey()) + " is not a language tag, such as de or de-AT.");
        }
        String text = translations.string(entry.getKey());
        texts.put(entry.getKey(), text == null ? "" : text);
      }
    }
  }

  private void readFonts(KeyReader declared) {
    for (Map.Entry<String, Value> entry : declared.values().entrySet()) {
      String owner = "the font " + Value.quoted(entry.getKey());
      Value value = entry.getValue();
      KeyReader font =
          value.is(Kind.STRING)
              ? new KeyReader(owner, value.place(), Map.of("file", value), declared.mistakes())
              : KeyReader.of(owner, value, declared.mistakes()).only(Vocabulary.FONT_FILE);
      font.require("file", "\"fonts/brand.ttf\"");
      FontFile.Source file = file(font, "file");
      FontFile.Source bold = file(font, "bold");
      int index = font.whole("index", 0, 0, MAX_FACES);
      boolean fallback = font.flag("fallback", false);
      if (file != null) {
        fonts.put(
            entry.getKey(),
            new FontFile(entry.getKey(), file, bold, index, fallback, value.keyPlace()));
      }
    }
  }

  private FontFile.@Nullable Source file(KeyReader font, String key) {
    Value value = font.get(key);
    String name = font.string(key);
    try {
      return value == null || name == null ? null : documents.folderOf(value).font(name);
    } catch (IOException e) {
      font.mistakes()
          .error(
              value == null ? font.place() : value.place(),
              "bad-file",
              String.valueOf(e.getMessage()));
      return null;
    }
  }

  private void readLocale(KeyReader document) {
    Value value = document.get("locale");
    if (value != null) {
      locale = value.is(Kind.STRING) ? locale(value.text()) : null;
      if (locale == null) {
        document.wrong("locale", value, "a language tag, such as \"de-AT\" or \"en-US\"");
      }
      Countries.unknownCountry(locale)
          .map(cause -> Diagnostics.at(value.place(), Countries.UNKNOWN, cause))
          .ifPresent(document.mistakes()::warn);
    }
  }

  /** A well-formed tag with a language code, which has two or three letters: not "German". */
  private static @Nullable Locale locale(String tag) {
    try {
      Locale locale = new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
      int letters = locale.getLanguage().length();
      return letters == 2 || letters == 3 ? locale : null;
    } catch (IllformedLocaleException e) {
      return null;
    }
  }

  private void readCurrency(KeyReader document) {
    Value value = document.get("currency");
    if (value == null) {
      return;
    }
    try {
      currency = Currency.getInstance(value.text().toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      List<String> codes = new ArrayList<>(List.of("EUR", "USD", "GBP", "CHF", "JPY"));
      Currency.getAvailableCurrencies().stream()
          .map(Currency::toString)
          .sorted()
          .forEach(codes::add);
      value.reportWrong(
          document.mistakes(),
          "\"currency\"",
          "an ISO 4217 code, such as \"EUR\" or \"USD\"",
          Suggestions.didYouMean(value.text(), codes));
    }
  }
}
