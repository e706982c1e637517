package dev.shelfink.tag;

import static dev.shelfink.support.MessageText.quote;

import dev.shelfink.Panel;
import dev.shelfink.support.Suggestions;
import dev.shelfink.tag.select.CompileSettings;
import dev.shelfink.tag.select.LayoutName;
import dev.shelfink.tag.select.LayoutStore;
import dev.shelfink.tag.select.MomentSetting;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What all rows of a run or a request share. A row's own {@code layout} and {@code panel} win over
 * those given here. Immutable.
 */
public final class TagOptions {
  private static final List<String> LANGUAGES = List.of(Locale.getISOLanguages());

  final @Nullable LayoutName layout;
  final @Nullable Function<LayoutStore, Panel> panel;
  final @Nullable LayoutName neutralLayout;
  final CompileSettings settings;
  final boolean rowsChoose;
  final MomentSetting moment;

  private TagOptions(
      @Nullable LayoutName layout,
      @Nullable Function<LayoutStore, Panel> panel,
      @Nullable LayoutName neutralLayout,
      CompileSettings settings,
      boolean rowsChoose,
      MomentSetting moment) {
    this.layout = layout;
    this.panel = panel;
    this.neutralLayout = neutralLayout;
    this.settings = settings;
    this.rowsChoose = rowsChoose;
    this.moment = moment;
  }

  /** Returns options that leave everything to the rows and their layouts. */
  public static TagOptions defaults() {
    return new TagOptions(null, null, null, CompileSettings.DEFAULT, true, MomentSetting.MACHINE);
  }

  /**
   * Sets the layout as a row would name it: {@code stock:NAME}, or a file in the folders of {@link
   * Layouts}. The name reaches no other file, so it may come from a client.
   */
  public TagOptions withLayout(String name) {
    return new TagOptions(LayoutName.of(name), panel, neutralLayout, settings, rowsChoose, moment);
  }

  /** Sets the layout to a file that may lie anywhere. */
  public TagOptions withLayout(Path file) {
    return new TagOptions(LayoutName.of(file), panel, neutralLayout, settings, rowsChoose, moment);
  }

  /**
   * Sets the panel as a row would name it: an id, a geometry such as {@code 296x152:bwr}, or a
   * panel file in the folders of {@link Layouts}.
   */
  public TagOptions withPanel(String name) {
    return new TagOptions(
        layout, store -> store.panel(name), neutralLayout, settings, rowsChoose, moment);
  }

  /** Sets the panel. */
  public TagOptions withPanel(Panel given) {
    return new TagOptions(layout, store -> given, neutralLayout, settings, rowsChoose, moment);
  }

  /**
   * Gives each rejected row a neutral tag of this layout, such as {@code stock:no-price}, so that
   * its label does not go on showing an old price. The layout gets only the row's texts.
   */
  public TagOptions withNeutralLayout(String name) {
    return new TagOptions(layout, panel, LayoutName.of(name), settings, rowsChoose, moment);
  }

  /** As {@link #withNeutralLayout(String)}, for a file that may lie anywhere. */
  public TagOptions withNeutralLayout(Path file) {
    return new TagOptions(layout, panel, LayoutName.of(file), settings, rowsChoose, moment);
  }

  /** Sets whether a row's own layout, panel and rotation are followed. By default they are. */
  public TagOptions withRowChoices(boolean followed) {
    return new TagOptions(layout, panel, neutralLayout, settings, followed, moment);
  }

  /** Sets the locale of numbers, dates and fixed words, in place of each layout's own. */
  public TagOptions withLocale(Locale locale) {
    return with(settings.withLocale(locale));
  }

  /** Sets the currency, in place of each layout's own. */
  public TagOptions withCurrency(Currency currency) {
    return with(settings.withCurrency(currency));
  }

  /**
   * Turns the canvas clockwise in the panel's RAM. A label's own rotation wins over this.
   *
   * @throws IllegalArgumentException unless the angle is 0, 90, 180 or 270
   */
  public TagOptions withRotation(int degrees) {
    return with("rotate", Integer.toString(degrees));
  }

  /** Sets whether every glass shows each RAM row the other way round. */
  public TagOptions withMirror(boolean mirror) {
    return with(settings.withMirror(mirror));
  }

  /** Sets whether any warning about a row or its cells rejects that row. */
  public TagOptions withStrict(boolean strict) {
    return with(settings.withStrict(strict));
  }

  /** Sets the moment for which tags are drawn. By default the machine's clock is read. */
  public TagOptions withNow(Instant now) {
    return with(moment.withTime(now));
  }

  /** Sets the zone of the shop, in which its days and local times lie. Default: the machine's. */
  public TagOptions withZone(ZoneId zone) {
    return with(moment.withZone(zone));
  }

  /**
   * Sets an option from the text that a user typed.
   *
   * @param name {@code layout}, {@code panel}, {@code locale}, {@code currency}, {@code rotate},
   *     {@code mirror}, {@code strict}, {@code now} or {@code zone}
   * @throws IllegalArgumentException with a message for that user, which starts with the name
   */
  public TagOptions with(String name, String text) {
    try {
      return switch (name) {
        case "layout" -> withLayout(text);
        case "panel" -> withPanel(text);
        case "locale" -> withLocale(locale(text));
        case "currency" -> withCurrency(currency(text));
        case "rotate" -> with(settings.withRotation(rotation(text)));
        case "mirror" -> withMirror(flag(text));
        case "strict" -> withStrict(flag(text));
        case "now" -> with(moment.withTime(text));
        case "zone" -> withZone(zone(text));
        default -> throw new IllegalArgumentException("cannot be set: there is no such option.");
      };
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + " " + quote(text) + " " + e.getMessage(), e);
    }
  }

  /** Returns the locale that replaces each layout's own, if one is set. */
  public Optional<Locale> locale() {
    return Optional.ofNullable(settings.locale());
  }

  /** Returns the moment for which a tag would be drawn now, in the shop's zone. */
  public ZonedDateTime now() {
    return moment.resolve();
  }

  private TagOptions with(CompileSettings changed) {
    return new TagOptions(layout, panel, neutralLayout, changed, rowsChoose, moment);
  }

  private TagOptions with(MomentSetting changed) {
    return new TagOptions(layout, panel, neutralLayout, settings, rowsChoose, changed);
  }

  private static ZoneId zone(String name) {
    try {
      // A space stands for the + that a URL's query has lost.
      return ZoneId.of(name.replaceFirst(" (?=\\d)", "+"));
    } catch (DateTimeException e) {
      String hint = Suggestions.didYouMean(name, new TreeSet<>(ZoneId.getAvailableZoneIds()));
      throw new IllegalArgumentException(
          "is no time zone." + (hint.isEmpty() ? " Use one such as Europe/Vienna." : hint), e);
    }
  }

  private static Locale locale(String tag) {
    String mistake = "is no known language tag. Use one such as de-AT.";
    try {
      Locale locale = new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
      // Any word of up to eight letters is well-formed, and would silently format as English.
      if (locale.getLanguage().length() != 3 && !LANGUAGES.contains(locale.getLanguage())) {
        throw new IllegalArgumentException(mistake);
      }
      return locale;
    } catch (IllformedLocaleException e) {
      throw new IllegalArgumentException(mistake, e);
    }
  }

  private static Currency currency(String code) {
    try {
      return Currency.getInstance(code.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("is no ISO 4217 code. Use one such as EUR or USD.", e);
    }
  }

  private static int rotation(String degrees) {
    return switch (degrees) {
      case "0", "90", "180", "270" -> Integer.parseInt(degrees);
      default -> throw new IllegalArgumentException("is not allowed. Use 0, 90, 180 or 270.");
    };
  }

  private static boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "1", "" -> true;
      case "false", "0" -> false;
      default -> throw new IllegalArgumentException("is not allowed. Use true or false.");
    };
  }
}
