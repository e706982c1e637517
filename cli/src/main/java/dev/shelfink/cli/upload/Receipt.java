package dev.shelfink.cli.upload;

import dev.shelfink.cli.upload.accesspoint.TagRecord;
import org.jspecify.annotations.Nullable;

/**
 * The evidence about one accepted picture, and the rules that tell from a reading of its tag what
 * has become of it.
 *
 * <p>The access point never says which upload it delivered. It counts the tag's acknowledgements,
 * of pictures and commands alike, and keeps a hash of the last one that Shelfink cannot compute. So
 * a receipt notes what the count will be once this picture has arrived. If the count is 7 and an
 * older picture is still queued, that is 9. If the count has come that far, and the last
 * acknowledgement was for a picture, then it was for this one.
 *
 * @param label the id in the manifest
 * @param confirmed the last picture that was known to have reached the tag, which may be this one
 */
record Receipt(
    String label, PictureId picture, State state, Upload upload, @Nullable Confirmation confirmed) {

  /** The radio counts 20 attempts down once a minute, so it gives up after 19 to 20 minutes. */
  private static final long MIN_QUEUE_LIFETIME_MILLIS = 19 * 60_000;

  private static final long MAX_QUEUE_LIFETIME_MILLIS = 22 * 60_000;

  /** A start has to join the network, learn the time and bring the radio up before it converts. */
  private static final long TOO_SHORT_FOR_A_RESTART_MILLIS = 10_000;

  private static final int MAX_ATTEMPTS_FOR_A_SILENT_TAG = 3;

  enum State {
    ACCEPTED,
    DELIVERED,
    /**
     * The picture was lost, the tag has had something else since, or another upload is about to
     * begin. This is final, because a restart can make the tag's record look right again.
     */
    UNCONFIRMED
  }

  /**
   * What is known of the upload itself. The times are Unix time in milliseconds.
   *
   * @param file the access point's name for it. It is empty in the first form of the log, which
   *     recorded only that an upload was answered with 200
   * @param hashBefore the tag's hash before the upload
   * @param countBefore the tag's count of acknowledgements before the upload
   * @param expectedCount the count that this picture's acknowledgement will reach
   * @param attempts how many times in a row this picture has been accepted without a confirmation
   * @param mayHaveArrived whether the first form of the log claimed this picture for the tag
   * @param lastSeenWaiting the last time at which the file was known not to be converted yet
   * @param lastContact the tag's {@link TagRecord#lastSeen} before the upload
   */
  record Upload(
      String file,
      String hashBefore,
      long countBefore,
      long expectedCount,
      int attempts,
      boolean mayHaveArrived,
      long acceptedAt,
      long lastSeenWaiting,
      long lastContact) {}

  /** A picture that reached the tag, and the hash by which the access point then knew it. */
  record Confirmation(PictureId picture, String tagHash) {}

  /** What a reading says about the picture of a receipt. */
  enum Evidence {
    DELIVERED,
    /** The tag acknowledged either the picture or, if that was lost unseen, a flash of its LED. */
    AMBIGUOUS,
    /** The first form of the log says that it was uploaded, and nothing speaks against that. */
    CLAIMED,
    /** It is converted, and the radio offers it to the tag. */
    QUEUED,
    /** It is not converted yet. */
    WAITING,
    /** The access point has finished with it, and nothing proves that it arrived. */
    LOST,
    /** It was delivered, but the tag may have been reset or have received something else since. */
    RESET,
    /** The access point does not have this upload on record. */
    REPLACED
  }

  /**
   * Makes the receipt for an upload from the tag's records just before and just after it.
   *
   * @param previous the tag's last receipt, if that is for the same picture
   */
  static Receipt of(
      String label,
      PictureId picture,
      @Nullable Receipt previous,
      TagRecord before,
      TagRecord after,
      long now) {
    // An earlier upload that was still waiting may have been queued between the two readings.
    long expected =
        after.waiting()
            ? Math.max(before.countAfterQueue(), after.countAfterQueue()) + 1
            : Math.max(
                before.countAfterQueue() + (before.waiting() ? 2 : 1), after.countAfterQueue());
    // The later reading shows whether a forced refresh has cleared the hash.
    String hashBefore = after.updateCount() == before.updateCount() ? after.hash() : before.hash();
    int attempts = 1;
    boolean mayHaveArrived = false;
    Confirmation confirmed = null;
    if (previous != null && previous.upload.file.isEmpty()) {
      mayHaveArrived = previous.state != State.UNCONFIRMED;
    } else if (previous != null && previous.upload.file.equals(before.file())) {
      attempts += previous.confirmed == null ? previous.upload.attempts : 0;
      confirmed = previous.state == State.DELIVERED ? previous.confirmed : null;
      // The earlier attempt may still be queued, and its delivery is as good as this one's.
      expected =
          Math.max(before.updateCount() + 1, Math.min(expected, previous.upload.expectedCount));
    }
    Upload upload =
        new Upload(
            after.file(),
            hashBefore,
            before.updateCount(),
            expected,
            attempts,
            mayHaveArrived && !hashBefore.isEmpty(),
            now,
            now,
            before.lastSeen());
    return new Receipt(label, picture, State.ACCEPTED, upload, confirmed);
  }

  /** Returns whether {@link #evidence} needs to know if the record's file exists. */
  boolean dependsOnFile(TagRecord tag) {
    // A conversion that fails queues nothing, and leaves the file behind.
    return tag.waiting()
        || (state == State.ACCEPTED
            && upload.file.equals(tag.file())
            && tag.countAfterQueue() < upload.expectedCount);
  }

  Evidence evidence(TagReading reading, long now) {
    TagRecord tag = reading.tag();
    if (state == State.UNCONFIRMED) {
      return Evidence.LOST;
    } else if (upload.file.isEmpty()) {
      return reading.isSettled() ? Evidence.CLAIMED : Evidence.LOST;
    } else if (!upload.file.equals(tag.file())) {
      return Evidence.REPLACED;
    } else if (state == State.DELIVERED) {
      return reading.isSettled() && hasConfirmedHash(tag) ? Evidence.DELIVERED : Evidence.RESET;
    } else if (tag.waiting() || reading.fileExists()) {
      // The record goes on naming a file that a restart has deleted.
      return tag.waiting() && reading.fileExists() ? Evidence.WAITING : Evidence.LOST;
    } else if (tag.pending() > 0) {
      // The firmware leaves pending as it is when the radio gives up, so time limits it.
      return queuedFor(now) < MAX_QUEUE_LIFETIME_MILLIS ? Evidence.QUEUED : Evidence.LOST;
    }
    return reading.isSettled() ? evidenceOfSettledTag(reading, now) : Evidence.LOST;
  }

  private Evidence evidenceOfSettledTag(TagReading reading, long now) {
    TagRecord tag = reading.tag();
    boolean delivered;
    if (confirmed != null && confirmed.picture.equals(picture)) {
      // No refresh was forced, so the picture may have been skipped behind another one.
      delivered = hasConfirmedHash(tag);
    } else if (hasConfirmedHash(tag)) {
      delivered = false;
    } else if (tag.hash().equals(upload.hashBefore)) {
      // The access point queues nothing if the tag has the picture. A restart looks the same.
      delivered = mayBeSkipped(now);
    } else if (!reading.previewHash().isEmpty()) {
      delivered = tag.updateCount() >= upload.expectedCount;
    } else {
      // Any further acknowledgement may be a command's, and then so is the hash.
      delivered = tag.updateCount() == upload.expectedCount;
      if (delivered && tag.mayHaveHashOfFlash()) {
        // Among several acknowledgements, a flash can be the last without any picture being lost.
        return tag.updateCount() == upload.countBefore + 1 ? Evidence.AMBIGUOUS : Evidence.LOST;
      }
    }
    return delivered ? Evidence.DELIVERED : Evidence.LOST;
  }

  private boolean hasConfirmedHash(TagRecord tag) {
    return confirmed != null && confirmed.tagHash.equals(tag.hash());
  }

  /** Returns whether the tag's hash is known to be that of another picture than this one. */
  boolean knowsHashAsOtherThan(PictureId other, TagRecord tag) {
    return confirmed != null && hasConfirmedHash(tag) && !confirmed.picture.equals(other);
  }

  private long queuedFor(long now) {
    return Math.abs(now - upload.lastSeenWaiting);
  }

  /** Returns whether it can still be seen that the access point skips a claimed picture. */
  boolean mayBeSkipped(long now) {
    return upload.mayHaveArrived
        && now >= upload.acceptedAt
        && now - upload.acceptedAt < TOO_SHORT_FOR_A_RESTART_MILLIS;
  }

  boolean radioMayHaveGivenUp(long now) {
    return queuedFor(now) >= MIN_QUEUE_LIFETIME_MILLIS;
  }

  /** Returns whether the radio has given up on several uploads, with no sign of the tag. */
  boolean tagIsSilent(TagRecord tag) {
    return upload.attempts >= MAX_ATTEMPTS_FOR_A_SILENT_TAG
        && tag.pending() > 0
        && tag.lastSeen() == upload.lastContact;
  }

  Receipt deliveredTo(TagRecord tag) {
    return new Receipt(
        label, picture, State.DELIVERED, upload, new Confirmation(picture, tag.hash()));
  }

  Receipt unconfirmed() {
    return new Receipt(label, picture, State.UNCONFIRMED, upload, confirmed);
  }

  /** Notes a reading that found the picture waiting or queued. */
  Receipt seenOnItsWay(TagRecord tag, long now) {
    long expected = upload.expectedCount;
    if (!tag.waiting() && upload.hashBefore.isEmpty() && tag.updateCount() == upload.countBefore) {
      // Without a hash to match, the picture was queued, and that corrected an outdated pending.
      expected = Math.min(expected, tag.countAfterQueue());
    }
    Upload seen =
        new Upload(
            upload.file,
            upload.hashBefore,
            upload.countBefore,
            // No acknowledgement so far can be the last one.
            Math.max(expected, tag.updateCount() + 1),
            upload.attempts,
            upload.mayHaveArrived,
            upload.acceptedAt,
            tag.waiting() ? now : upload.lastSeenWaiting,
            upload.lastContact);
    return new Receipt(label, picture, state, seen, confirmed);
  }
}
