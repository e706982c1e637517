package dev.shelfink.cli.upload;

import dev.shelfink.cli.upload.StandInTag.Command;
import dev.shelfink.cli.upload.StandInTag.Payload;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Watches one tag for the cases that docs/openepaperlink.md lists under "What cannot be known".
 * They are the only excuses for a wrong glass after exit code 0.
 */
final class Unknowable {
  /** A run ends with a reading of each tag, which takes no longer than this. */
  private static final long LAST_READINGS_MILLIS = 4000;

  private final StandInFirmware firmware;
  private final StandInTag tag;
  private final Set<String> otherFiles = new HashSet<>();
  private Payload otherPicture;

  /** When the access point last heard of a change that is not upload's, if no run knows of it. */
  private long unseenSince;

  private long lastReading;
  private long loggableReading;
  private boolean erased;
  private boolean queueEmptiedDuringRun;
  private boolean uploadUnread;
  private boolean otherPictureInBetween;

  Unknowable(StandInFirmware firmware, StandInTag tag) {
    this.firmware = firmware;
    this.tag = tag;
  }

  void checksIn() {
    if (tag.justReset || tag.queue.peek() == Command.DEEP_SLEEP) {
      unseenSince = firmware.now();
    }
  }

  void gotOtherPicture(byte[] jpeg) {
    otherFiles.add(tag.file);
    otherPicture = tag.model.convert(jpeg, "");
    otherPictureInBetween |= uploadUnread;
    unseenSince = firmware.now();
  }

  /** The access point has started, or the tag's pending status was cleared. */
  void queueWasEmptied(boolean duringRun) {
    erased |= unseenSince != 0;
    queueEmptiedDuringRun |= duringRun;
  }

  void wasRead() {
    lastReading = firmware.now();
    loggableReading = lastReading;
    uploadUnread = false;
  }

  /** An upload makes up for all that went before it, unless the access point may skip it. */
  void getsUpload(boolean mayBeRepeat) {
    uploadUnread = true;
    if (!mayBeRepeat || tag.hash.equals(StandInTag.NO_HASH)) {
      erased = false;
      queueEmptiedDuringRun = false;
      otherPictureInBetween = false;
    }
  }

  void readingWasLost() {
    loggableReading = 0;
  }

  void readingWasLogged() {
    if (loggableReading > unseenSince) {
      unseenSince = 0;
    }
  }

  /** Returns why upload cannot know that the glass is wrong, or nothing if it can. */
  String reason() {
    boolean blank = tag.glass.length == 0;
    boolean other = otherPicture != null && Arrays.equals(tag.glass, otherPicture.indices);
    byte[] preview = firmware.flash.files.get(tag.previewPath());
    boolean afterLastReading =
        unseenSince >= lastReading && firmware.now() - lastReading < LAST_READINGS_MILLIS;
    if ((blank && tag.justReset) || ((blank || other) && afterLastReading)) {
      return "not reported yet";
    } else if (blank && erased && !tag.hash.equals(StandInTag.NO_HASH) && !tag.markedAsleep) {
      return "the access point forgot the tag's reset";
    } else if (other
        && erased
        && !otherFiles.contains(tag.file)
        && !Arrays.equals(preview, otherPicture.content)) {
      return "the access point forgot another program's picture";
    } else if (other && otherPictureInBetween) {
      return "two uploads in one moment";
    }
    boolean ownFlash =
        tag.hash.equals(Command.OWN_FLASH.hash()) || tag.hash.equals(Command.OWN_STOP.hash());
    boolean clearedCommand = !tag.hash.endsWith("0".repeat(16));
    return preview == null && ((ownFlash && queueEmptiedDuringRun) || clearedCommand)
        ? "a command without a preview"
        : "";
  }
}
