package dev.shelfink.cli.output;

import dev.shelfink.support.DigestTable;

/** Gives each id of a run a file name of its own. The earlier id wins a clash. Not thread-safe. */
public final class FileNameAllocator {
  /** The digests of the names that are taken, ignoring letter case. */
  private final DigestTable taken = new DigestTable(0);

  /** Takes the name for an id that no earlier row has. */
  public TagName claim(String id) {
    String plain = FileNames.stem(id);
    long before = taken.size();
    taken.put(DigestTable.of(FileNames.folded(plain)));
    // No plain name has the mark, and a marked one holds the digest of its whole id.
    return taken.size() > before
        ? new TagName(id, plain, false)
        : new TagName(id, FileNames.marked(id), true);
  }
}
