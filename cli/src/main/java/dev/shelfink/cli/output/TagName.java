package dev.shelfink.cli.output;

/**
 * Where a tag's files go.
 *
 * @param stem their name without the extension
 * @param displaced whether another id has the plain name, but for letter case
 */
public record TagName(String id, String stem, boolean displaced) {
  /** Returns the name that the id has in runs whose clashes fall the other way. */
  String otherStem() {
    return displaced ? FileNames.stem(id) : FileNames.marked(id);
  }
}
