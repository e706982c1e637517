package dev.shelfink.product.mapping;

import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import dev.shelfink.product.table.Header;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A column that a mapping reads. docs/exports.md describes the keys that these components hold.
 *
 * @param name what the mapping's expressions call it
 * @param headers the names that it may have in a file, the preferred one first
 * @param templates those of its declared names that contain a parameter
 * @param oftenAbsent whether a file without these dates is complete, and needs no note
 */
public record SourceColumn(
    String name,
    List<String> headers,
    List<NameTemplate> templates,
    Field.Type type,
    boolean optional,
    boolean oftenAbsent,
    boolean fillDown,
    Cells cells,
    SourceRange place) {

  /** What becomes of the cells of a row where several columns match one name. */
  enum Several {
    /** They must be equal. */
    AGREE,
    /** They are flags, and one that holds is enough. */
    ANY,
    /**
     * They are flags, and the value lists the names of those that hold. If none does, it is empty.
     */
    NAMES
  }

  /**
   * How the column's cells are read.
   *
   * @param guarded whether an apostrophe stands before a text that starts like a formula
   * @param split the text between the parts of a cell, or empty if cells are taken whole
   * @param part the part to take, from 1
   * @param missing words that stand for an empty cell
   * @param fallback the name of the column that is read where this one is empty
   * @param empty the value of an empty cell in a file that has the column
   */
  record Cells(
      boolean html,
      boolean guarded,
      String split,
      int part,
      List<String> missing,
      @Nullable String fallback,
      @Nullable String empty,
      Several several) {
    static final Cells PLAIN = new Cells(false, false, "", 1, List.of(), null, null, Several.AGREE);
  }

  /** Returns a column of text that a field or a signature names directly. */
  static SourceColumn direct(List<String> headers, boolean optional, SourceRange place) {
    return new SourceColumn(
        "", headers, List.of(), Field.Type.TEXT, optional, false, false, Cells.PLAIN, place);
  }

  /** Returns this column under the one name that the user gives, or switched off. */
  SourceColumn renamed(String header) {
    List<String> only = header.isEmpty() ? List.of() : List.of(header);
    return new SourceColumn(name, only, List.of(), type, true, oftenAbsent, fillDown, cells, place);
  }

  /**
   * Returns this column with the parameters' values in its names. Once a market is chosen, only its
   * names count, since a file that lacks its column must not give the usual price.
   */
  SourceColumn withParameters(Map<String, MappingRules.Parameter> parameters) {
    if (templates.isEmpty()) {
      return this;
    }
    List<String> all = new ArrayList<>();
    List<String> chosen = new ArrayList<>();
    for (String header : headers) {
      NameTemplate template = NameTemplate.of(header, parameters.keySet()).orElse(null);
      MappingRules.Parameter given = template == null ? null : parameters.get(template.parameter());
      if (template == null || given == null) {
        all.add(header);
      } else if (given.value() != null) {
        (given.isChosen() ? chosen : all).add(template.with(given.value()));
      }
    }
    List<String> names = chosen.isEmpty() ? all : chosen;
    return new SourceColumn(
        name, names, templates, type, optional, oftenAbsent, fillDown, cells, place);
  }

  /** Returns a column of another name that reads the same cells as numbers. */
  SourceColumn asNumber(String name) {
    return new SourceColumn(
        name, headers, templates, Field.Type.NUMBER, optional, false, false, cells, place);
  }

  /** Returns whether it holds dates or times. */
  public boolean hasDates() {
    return type == Field.Type.DATE || type == Field.Type.TIME;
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
        addMatches(wanted, header, found);
      }
    }
    return found;
  }

  private static void addMatches(String wanted, Header header, List<Integer> found) {
    Pattern pattern =
        Pattern.compile(
            Arrays.stream(wanted.split("\\*+", -1))
                .map(part -> Pattern.quote(Header.key(part)))
                .collect(Collectors.joining(".+")));
    List<String> names = header.names();
    for (int column = 0; column < names.size(); column++) {
      if (pattern.matcher(Header.key(names.get(column))).matches()) {
        found.add(column);
      }
    }
    // A key has no brackets, but "Precio [*]" means a shop's price and not "Precio de compra".
    if (wanted.contains("[*]") && found.stream().anyMatch(i -> names.get(i).contains("["))) {
      found.removeIf(i -> !names.get(i).contains("["));
    }
  }
}
