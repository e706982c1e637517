package dev.shelfink.product.mapping;

import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import dev.shelfink.product.table.Header;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A column that a mapping reads. docs/exports.md describes the keys that these components hold.
 *
 * @param name what the mapping's expressions call it
 * @param headers the names that it may have in a file, the preferred one first
 * @param split the text between the parts of a cell, or empty if cells are taken whole
 * @param part the part to take, from 1
 * @param missing words that stand for an empty cell
 * @param fallback the name of the column that is read where this one is empty
 */
public record SourceColumn(
    String name,
    List<String> headers,
    Field.Type type,
    boolean optional,
    boolean fillDown,
    boolean html,
    String split,
    int part,
    List<String> missing,
    @Nullable String fallback,
    SourceRange place) {

  /** Returns a required column of text that a field or a signature names directly. */
  static SourceColumn direct(List<String> headers, SourceRange place) {
    return new SourceColumn(
        "", headers, Field.Type.TEXT, false, false, false, "", 1, List.of(), null, place);
  }

  /** Returns this column under the one name that the user gives, or switched off. */
  SourceColumn renamed(String header) {
    List<String> only = header.isEmpty() ? List.of() : List.of(header);
    return new SourceColumn(
        name, only, type, true, fillDown, html, split, part, missing, fallback, place);
  }

  /** Returns whether a field can read its cells just as it reads those of any other column. */
  boolean isPlain() {
    return split.isEmpty() && missing.isEmpty() && fallback == null;
  }

  /** Returns an index, {@link Header#ABSENT} or {@link Header#TWICE}. */
  public int find(Header header) {
    List<Integer> found = findAll(header);
    return found.isEmpty() ? Header.ABSENT : found.size() == 1 ? found.get(0) : Header.TWICE;
  }

  /** Returns the indices of all columns that match the first name that the header has. */
  public List<Integer> findAll(Header header) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < headers.size() && found.isEmpty(); i++) {
      String wanted = headers.get(i);
      boolean wildcard = wanted.contains("*") && !header.names().contains(wanted);
      int index = wildcard ? Header.TWICE : header.findAsSpelled(wanted);
      if (index >= 0) {
        found.add(index);
      } else if (index == Header.TWICE) {
        Pattern pattern = keyPattern(wanted);
        for (int column = 0; column < header.names().size(); column++) {
          if (pattern.matcher(Header.key(header.names().get(column))).matches()) {
            found.add(column);
          }
        }
      }
    }
    return found;
  }

  private static Pattern keyPattern(String name) {
    return Pattern.compile(
        Arrays.stream(name.split("\\*+", -1))
            .map(part -> Pattern.quote(Header.key(part)))
            .collect(Collectors.joining(".+")));
  }
}
