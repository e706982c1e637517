package dev.shelfink.compile;

import dev.shelfink.LayoutException;
import dev.shelfink.expr.format.Countries;
import dev.shelfink.scene.Chooser;
import dev.shelfink.scene.Design;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the one currency of all the layouts of a chooser. A row's currency is checked before its
 * layout is chosen, so a chooser cannot have two.
 */
final class SharedCurrency {
  private final IdentityHashMap<Design, Optional<String>> known = new IdentityHashMap<>();

  private SharedCurrency() {}

  /**
   * The ISO 4217 code of the caller's currency, else the one that the files imply, else that of the
   * caller's locale.
   *
   * @throws LayoutException if the files imply different ones
   */
  static @Nullable String of(Chooser chooser, CompileOptions settings) {
    if (settings.currency() != null) {
      return settings.currency().getCurrencyCode();
    }
    String implied = new SharedCurrency().implied(chooser);
    return implied != null ? implied : Countries.currencyCode(settings.locale());
  }

  private @Nullable String implied(Design design) {
    if (design.currency() != null) {
      return design.currency().getCurrencyCode();
    } else if (!(design instanceof Chooser)) {
      return Countries.currencyCode(design.locale());
    }
    Optional<String> currency = known.get(design);
    if (currency == null) {
      currency = Optional.ofNullable(ofRules((Chooser) design));
      known.put(design, currency);
    }
    return currency.orElse(null);
  }

  /** A layout without a currency takes that of the chooser's country, or else of the others. */
  private @Nullable String ofRules(Chooser chooser) {
    String shared = null;
    String first = "";
    for (Chooser.Rule rule : chooser.rules()) {
      String own = implied(rule.design());
      String currency = own != null ? own : Countries.currencyCode(chooser.locale());
      if (shared == null) {
        shared = currency;
        first = rule.name() + " (" + rule.origin().place() + ")";
      } else if (currency != null && !currency.equals(shared)) {
        String cause =
            (rule.name() + " has its prices in " + currency + ", but " + first + " in " + shared)
                + ". Give the layouts one currency, or name it here as \"currency\".";
        throw LayoutException.of(List.of(rule.origin().problem("mixed-currencies", cause)));
      }
    }
    return shared;
  }
}
