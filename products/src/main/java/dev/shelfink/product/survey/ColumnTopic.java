package dev.shelfink.product.survey;

import dev.shelfink.product.table.ColumnWords;
import dev.shelfink.product.table.Header;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a column's name says about its values, as far as a sale is concerned. The words are
 * model-written. A column in another language is {@link #UNKNOWN}, and its values alone decide.
 */
enum ColumnTopic {
  /** Something that looks like a sale in figures but is none, such as a cost or a weight. */
  OTHER,
  SALE_PRICE,
  DISCOUNT,
  FORMER_PRICE,
  /** The start or the end of something, or anything else about an offer. */
  OFFER,
  UNKNOWN;

  /** The patterns are for {@link Header#key}s. They are compiled only if a column is unused. */
  private static final class Names {
    /** A "sales price" is the regular one, and a wholesale price is not for the shelf. */
    static final Pattern SALE_PRICE =
        Pattern.compile(
            "(?<!whole|re)saleprice|(special|promo|promotion(al)?|offer|deal|reduced|discount(ed)?)"
                + "price|price(sale|promo)|(angebots|aktions|sonder)preis|(tarif|prix|de)promo"
                + "|prixsoldé|precio(rebajado|(de)?oferta)|prezzo(inofferta|insaldo|scontato)"
                + "|(actie|aanbiedings)prijs|preçopromocional|cenapromocyjna|akcijskacijena"
                + "|posebnogoblikaprodaje|reapris|tilbudspris|akčnícena|tarjoushinta|akciósár"
                + "|indirimli(satiş)?fiyat|цена.{0,3}(промо|акци|скидк)|(акци|промо).*ц[еі]на");

    static final Pattern DISCOUNT =
        Pattern.compile(
            "discount|rabat|remise|descuento|desconto|sconto|korting|sleva|popust|kedvezm|alennus"
                + "|indirim|iskonto|скидк|знижк|отстъпк|έκπτωση|割引|折扣|할인|%off|percentoff");

    static final Pattern FORMER_PRICE =
        Pattern.compile(
            "(was|old|former|previous|original|regular|normal|before)price|compareat|^statt"
                + "|price(was|old|before)|(streich|alter|alt|normal)preis|prixbarré|ancienprix"
                + "|precioanterior|preçoanterior|oudeprijs|staracena|стараяцена");

    static final Pattern OFFER =
        Pattern.compile(
            "promo|(?<!whole|re)sale(?!s)|offer|special|aktion|angebot|ofert|actie|akci|akce"
                + "|tilbud|kampan|промо|акци|until|^(valid|gültig)|^(from|to|von|bis|start|end)$");

    static final Pattern OTHER =
        Pattern.compile(
            "cost|purchas|supplier|supply|wholesale|resale|einkauf|achat|compra|acquisto|inkoop"
                + "|zakup|nákup|nabav|закуп|себестоим|доставн|maliyet|margin|marge|markup|profit"
                + "|weight|gewicht|poids|hmotnost|length|width|height|depth|volume|länge|breite|höhe"
                + "|stock|quantit|inventory|bestand|menge|cantidad|voorraad|остат|количеств|reorder"
                + "|steuer|mwst|deposit|pfand|consigne|shipping|versand|rating|position|download"
                + "|unitpric|grundpreis|priceper|perunit|lowest|alcohol|alkohol|recommended"
                + "|created|updated|modified|changed|expir|bestbefore|availab|releas|publish|delay"
                + "|^news?(from|to)|design|discountable|(allow|max|maximum)discount"
                + "|\\((kg|g|lbs?|oz|cm|mm|m|in|l|ml|кг|г|см|мм)\\)");

    /** Words that are too short to be sought inside others. */
    static final Set<String> OTHER_WORDS =
        Set.of(
            """
            ek buy buying net netto ht excl tax vat ust tva iva btw moms dph kdv ндс ддс peso waga \
            вес тегло grams kg qty count pay total size min minimum max maximum rrp msrp uvp mrp id \
            sku plu code abv alc fat fett mhd aisle shelf"""
                .split(" ", -1));
  }

  static ColumnTopic of(String name) {
    String key = Header.key(name);
    if (Names.SALE_PRICE.matcher(key).find()) {
      return SALE_PRICE;
    } else if (Names.OTHER.matcher(key).find()) {
      return OTHER;
    } else if (Names.DISCOUNT.matcher(key).find()) {
      return DISCOUNT;
    } else if (Names.OFFER.matcher(key).find()) {
      return OFFER;
    } else if (isMarketPrice(name) || hasOtherWord(name)) {
      return OTHER;
    }
    return Names.FORMER_PRICE.matcher(key).find() ? FORMER_PRICE : UNKNOWN;
  }

  /** Shopify names the price in another country "Price / Canada". */
  private static boolean isMarketPrice(String name) {
    return name.contains("Price / ");
  }

  private static boolean hasOtherWord(String name) {
    for (String word : ColumnWords.words(name)) {
      if (Names.OTHER_WORDS.contains(word.toLowerCase(Locale.ROOT))) {
        return true;
      }
    }
    return false;
  }
}
