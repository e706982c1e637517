package dev.shelfink.cli.manifest;

import dev.shelfink.Problem;
import dev.shelfink.cli.format.Format;
import dev.shelfink.tag.Tag;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a manifest. This is a stored format, which docs/batch.md describes: keys may be
 * added, but none may be removed or change its meaning.
 *
 * @param status what became of the row
 * @param tagStatus what became of the row's picture. It differs from {@code status} only for a
 *     rejected row that got a neutral tag, and is {@code REJECTED} if there is no picture.
 * @param hash the SHA-256 of the RAM bytes in hex, or null if there is no picture
 * @param check see {@link KnownHashes}; 0 if the line has none
 * @param row the position among the products or labels, from 1
 * @param target the panel that the bytes are for, or null if there is no picture
 * @param mac the row's radio address, if it has one
 * @param formats those in which this run or the ones it builds on delivered the tag
 * @param files the tag's files that lie beside the manifest
 */
public record ManifestEntry(
    String id,
    Status status,
    Status tagStatus,
    @Nullable String hash,
    long check,
    List<Problem> problems,
    long row,
    @Nullable Target target,
    @Nullable String mac,
    List<Format> formats,
    List<String> files,
    TagFacts facts) {

  /** The panel that a tag's bytes are for, and how the picture lies on it. */
  public record Target(String panel, int rotation, boolean mirror) {}

  /** Returns the line of a rejected row that has no picture. */
  public static ManifestEntry rejected(
      String id,
      long row,
      @Nullable String mac,
      List<Problem> problems,
      @Nullable OffsetDateTime validUntil) {
    return new ManifestEntry(
        id,
        Status.REJECTED,
        Status.REJECTED,
        null,
        0,
        problems,
        row,
        null,
        mac,
        List.of(),
        List.of(),
        new TagFacts(null, null, validUntil));
  }

  /** Returns this line's picture as the neutral tag of a row that was rejected for the reasons. */
  public ManifestEntry asNeutral(List<Problem> reasons) {
    return new ManifestEntry(
        id,
        Status.REJECTED,
        tagStatus,
        hash,
        check,
        reasons,
        row,
        target,
        mac,
        formats,
        files,
        facts);
  }

  /** Returns what became of the row, in the library's terms. */
  public Tag.Status outcome() {
    return status != Status.REJECTED
        ? Tag.Status.RENDERED
        : isNeutral() ? Tag.Status.NEUTRAL : Tag.Status.REJECTED;
  }

  /** Returns whether the row was rejected and its picture is the tag of {@code --on-reject}. */
  public boolean isNeutral() {
    return status != tagStatus;
  }
}
