package dev.shelfink.product.binding;

import dev.shelfink.Field;
import dev.shelfink.product.mapping.BundledMappings;
import dev.shelfink.product.mapping.MappingRules.FieldRule;
import dev.shelfink.product.table.ColumnWords;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.support.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares the layout's fields with what the file and its mapping offer. It only gives notes.
 *
 * @param header has all the file's columns
 */
public record FieldHints(String file, Header header, Columns columns, List<Field> fields) {
  /** Number fields that hold no amount which a shopper pays. */
  private static final Set<String> NOT_PAYABLE =
      Set.of("was", "lowest", "deposit", "quantity", "count", "pay", "stock", "minimum");

  /** Returns the field that holds the price, or null if no name says so. */
  public @Nullable Field priceField() {
    Field likely = null;
    for (Field field : fields) {
      if (Header.key(field.name()).equals("price")) {
        return field;
      } else if (likely == null && field.type() == Field.Type.NUMBER && isPayable(field)) {
        boolean named =
            ColumnWords.mentionsPrice(field.name())
                || ColumnWords.mentionsPrice(columns.nameOf(field.name()));
        likely = named ? field : null;
      }
    }
    return likely;
  }

  /** Returns the notes. There are none without fields, as when only the rows name layouts. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (fields.isEmpty()) {
      return notes;
    }
    boolean onlyLayout = columns.find(header, "layout") == Header.ABSENT;
    if (!BundledMappings.NAMES.contains(columns.rules().name())) {
      columns.rules().fields().forEach(rule -> unknownField(rule, onlyLayout, notes));
    }
    if (onlyLayout && fields.stream().noneMatch(this::isPayable) && !isMeantToHaveNoPrice()) {
      noAmount(notes);
    }
    return notes;
  }

  /** One mapping serves many layouts, so it may well give a usual field that this one lacks. */
  private void unknownField(FieldRule rule, boolean onlyLayout, List<String> notes) {
    List<String> known = new ArrayList<>();
    String name = rule.field();
    int dot = name.indexOf('.');
    for (Field field : fields) {
      known.add(field.name());
      if (dot > 0 && Header.key(field.name()).equals(Header.key(name.substring(0, dot)))) {
        String item = name.substring(0, name.lastIndexOf('.') + 1);
        field.members().forEach(member -> known.add(item + member.name()));
      }
    }
    String offered = String.join(", ", known);
    known.addAll(Columns.CONTROL);
    known.addAll(columns.extra());
    known.add("currency");
    String key = Header.key(name);
    boolean isItem = key.matches(".+\\d.+") && dot < 0 && hasList();
    if (isItem
        || Columns.isUsualField(name)
        || known.stream().map(Header::key).anyMatch(key::equals)) {
      return;
    }
    String suggestion = Suggestions.didYouMean(name, known);
    if (onlyLayout || !suggestion.isEmpty()) {
      notes.add(
          (columns.options().capitalised(Option.FROM) + " " + columns.rules().name())
              + (" gives the field "
                  + FileMessages.quote(name)
                  + ", which the layout does not have.")
              + (suggestion.isEmpty() ? " Its fields are " + offered + "." : suggestion));
    }
  }

  private boolean hasList() {
    return fields.stream().anyMatch(field -> field.type() == Field.Type.LIST);
  }

  private boolean isPayable(Field field) {
    String name = field.name();
    return switch (field.type()) {
      case NUMBER -> !NOT_PAYABLE.contains(Header.key(name));
      case LIST -> field.members().stream().anyMatch(this::isPayable);
      default -> ColumnWords.mentionsPrice(name) || ColumnWords.mentionsPrice(columns.nameOf(name));
    };
  }

  /** A neutral tag has an optional name at most, and a bin's label has the stock or a location. */
  private boolean isMeantToHaveNoPrice() {
    return (fields.size() == 1 && fields.get(0).optional())
        || fields.stream()
            .map(field -> Header.key(field.name()))
            .anyMatch(Set.of("stock", "location")::contains);
  }

  private void noAmount(List<String> notes) {
    int price = columns.find(header, "price");
    String column =
        price >= header.names().size()
            ? "price"
            : price >= 0
                ? header.names().get(price)
                : header.names().stream().filter(ColumnWords::mentionsPrice).findFirst().orElse("");
    if (!column.isEmpty()) {
      notes.add(
          (file
                  + " has prices in "
                  + FileMessages.quote(column)
                  + ", but the layout shows no amount.")
              + " If it should, bind an element to the field price. An SVG editor may have dropped"
              + " that element's name.");
    }
  }
}
