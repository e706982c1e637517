package dev.shelfink.server.tag;

import dev.shelfink.server.http.HttpProblem;
import dev.shelfink.support.MessageText;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Keeps the set of locales in use finite. The JDK caches data for every locale that has formatted a
 * number or a date, and never lets go of it. Those that Java lists, about a thousand, are always
 * allowed; others, such as {@code en-PL}, are allowed up to a fixed number.
 */
final class LocaleQuota {
  private static final int MAX_UNLISTED = 64;
  private static final int MAX_TAG_LENGTH = 64;

  private final Set<Locale> listed = Set.copyOf(List.of(Locale.getAvailableLocales()));
  private final Set<Locale> unlisted = new HashSet<>();

  /** Throws a 400 unless the locale may be used. */
  void admit(Locale locale) {
    if (!listed.contains(locale)) {
      admitUnlisted(locale);
    }
  }

  private synchronized void admitUnlisted(Locale locale) {
    if (unlisted.contains(locale)) {
      return;
    }
    if (unlisted.size() == MAX_UNLISTED || locale.toLanguageTag().length() > MAX_TAG_LENGTH) {
      throw HttpProblem.badOption(
          "Java does not list the locale "
              + MessageText.quote(locale.toLanguageTag())
              + ", and the server takes only "
              + MAX_UNLISTED
              + " such locales between restarts. Use a common one, and set the currency.");
    }
    unlisted.add(locale);
  }
}
