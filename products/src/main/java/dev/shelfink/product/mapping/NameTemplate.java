package dev.shelfink.product.mapping;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** A column's name with a parameter in it, such as "Price [{storeName}]". */
record NameTemplate(String before, String parameter, String after) {
  /** Returns a template for each of the names that has one of the parameters in braces. */
  static List<NameTemplate> among(List<String> names, Collection<String> parameters) {
    return names.stream()
        .filter(name -> name.contains("{"))
        .flatMap(name -> of(name, parameters).stream())
        .toList();
  }

  static Optional<NameTemplate> of(String name, Collection<String> parameters) {
    for (String parameter : parameters) {
      int at = name.indexOf("{" + parameter + "}");
      if (at >= 0) {
        String after = name.substring(at + parameter.length() + 2);
        return Optional.of(new NameTemplate(name.substring(0, at), parameter, after));
      }
    }
    return Optional.empty();
  }

  String with(String value) {
    return before + value + after;
  }

  /** Returns the parameter's value that gives this name, if there is one. */
  Optional<String> valueIn(String name) {
    int end = name.length() - after.length();
    return end > before.length()
            && name.regionMatches(true, 0, before, 0, before.length())
            && name.regionMatches(true, end, after, 0, after.length())
        ? Optional.of(name.substring(before.length(), end))
        : Optional.empty();
  }
}
