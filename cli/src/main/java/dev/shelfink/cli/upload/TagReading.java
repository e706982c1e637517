package dev.shelfink.cli.upload;

import dev.shelfink.cli.upload.accesspoint.TagRecord;

/**
 * A tag's record, and what the access point's files add to it.
 *
 * @param fileExists whether the JPEG that the record names was found in the flash
 * @param previewHash the hash of the last picture that the tag acknowledged, or empty if the access
 *     point has no preview of it. Unlike the record's hash, no command changes it, and no power cut
 *     sets it back
 */
record TagReading(TagRecord tag, boolean fileExists, String previewHash) {
  /**
   * Returns whether nothing speaks against the glass showing the picture that has the record's
   * hash. While anything is pending, the access point keeps the hash of a tag that restarts.
   */
  boolean isSettled() {
    return tag.pending() == 0
        && !fileExists
        && !tag.hash().isEmpty()
        && !tag.hasHashOfBuiltInFlash()
        && (previewHash.isEmpty() || tag.hash().startsWith(previewHash));
  }
}
