package dev.shelfink.cli.manifest;

import dev.shelfink.cli.format.Format;
import dev.shelfink.support.DigestTable;
import dev.shelfink.tag.PreviousTags;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an earlier run delivered, for {@code --since}. Thread-safe once it is filled. */
public final class Baseline {
  /** The low 8 bits of a tag's number are a set of formats, and the other 56 its fingerprint. */
  private static final long FORMATS = 0xFF;

  private final DigestTable tags = new DigestTable(1);

  private final KnownHashes hashes = new KnownHashes();

  private final PreviousTags previous = PreviousTags.empty();

  /** Returns what the labels show, for the comparison of prices. */
  public PreviousTags previous() {
    return previous;
  }

  /** Notes only that a line's label has a tag, for a run that compares nothing. */
  public void addLabel(ManifestEntry entry) {
    previous.add(entry.id(), entry.outcome(), null);
  }

  public KnownHashes hashes() {
    return hashes;
  }

  /** Adds a line. A row without a picture delivered nothing, so its next tag counts as new. */
  public void add(ManifestEntry entry) {
    previous.add(entry.id(), entry.outcome(), entry.facts().price());
    if (entry.hash() != null) {
      // A manifest cut down to id, status and hash does not say how the tags were delivered.
      long formats = entry.target() == null ? FORMATS : bits(entry.formats());
      long fingerprint = fingerprint(entry.hash(), entry.target(), entry.mac());
      tags.put(DigestTable.of(entry.id()), fingerprint | formats);
      if (entry.check() != 0) {
        hashes.add(entry.hash(), entry.check());
      }
    }
  }

  /** Returns whether the very same tag was delivered in all of these formats. */
  public boolean has(
      String id,
      String hash,
      ManifestEntry.Target target,
      @Nullable String mac,
      List<Format> formats) {
    long earlier = tags.size() == 0 ? 0 : tags.get(DigestTable.of(id), 0);
    if (earlier == 0 || (bits(formats) & ~earlier) != 0) {
      return false;
    }
    boolean bare = (earlier & FORMATS) == FORMATS;
    return (earlier & ~FORMATS) == fingerprint(hash, bare ? null : target, mac);
  }

  private static long fingerprint(
      String hash, ManifestEntry.@Nullable Target target, @Nullable String mac) {
    long print = HexFormat.fromHexDigitsToLong(hash, 0, 16);
    if (target != null) {
      print =
          DigestTable.of(target.panel(), print ^ (target.rotation() + (target.mirror() ? 1 : 0)));
      print = DigestTable.of(mac == null ? "" : mac, print);
    }
    return print & ~FORMATS;
  }

  private static long bits(List<Format> formats) {
    long bits = 0;
    for (Format format : formats) {
      bits |= 1L << Format.ALL.indexOf(format);
    }
    return bits;
  }
}
