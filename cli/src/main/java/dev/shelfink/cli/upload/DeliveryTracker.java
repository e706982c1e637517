package dev.shelfink.cli.upload;

import dev.shelfink.cli.manifest.Status;
import dev.shelfink.cli.upload.Delivery.Step;
import dev.shelfink.cli.upload.Receipt.Evidence;
import dev.shelfink.cli.upload.accesspoint.AccessPoint;
import dev.shelfink.cli.upload.accesspoint.AccessPointException;
import dev.shelfink.cli.upload.accesspoint.TagRecord;
import dev.shelfink.cli.upload.accesspoint.TagType;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the tags' records, and sets each delivery's step from them. It sends nothing. */
final class DeliveryTracker {
  static final String ANOTHER_PICTURE =
      "During this run, the access point got another picture for the tag.";

  /** A page holds about 12 tags. For no more than that, asking by MAC is always cheaper. */
  private static final int MAX_SINGLE_READS = 12;

  private static final String UNCONFIRMED = "No delivery of an earlier upload was confirmed.";

  private final AccessPoint accessPoint;
  private final BatchPictures pictures;
  private final SentLog log;
  private final FolderHistory history;
  private final UploadSettings settings;
  private final Timekeeper time;

  /** The latest record of every tag that has been read, including tags outside the batch. */
  private final Map<String, TagRecord> records = new HashMap<>();

  DeliveryTracker(
      AccessPoint accessPoint,
      BatchPictures pictures,
      SentLog log,
      FolderHistory history,
      UploadSettings settings,
      Timekeeper time) {
    this.accessPoint = accessPoint;
    this.pictures = pictures;
    this.log = log;
    this.history = history;
    this.settings = settings;
    this.time = time;
  }

  Map<String, TagRecord> records() {
    return records;
  }

  /** Brings these deliveries up to date. */
  void update(List<Delivery> deliveries) throws AccessPointException, InterruptedException {
    Map<String, TagRecord> listed =
        deliveries.size() > MAX_SINGLE_READS ? accessPoint.pagedTags().tags() : Map.of();
    records.putAll(listed);
    for (Delivery delivery : deliveries) {
      TagRecord tag = listed.get(delivery.mac);
      tag = tag != null ? tag : accessPoint.tag(delivery.mac).orElse(null);
      if (tag != null) {
        update(delivery, tag);
      } else if (delivery.step == Step.UNREAD) {
        delivery.fail(
            "The access point does not know this MAC. Check it for a typing mistake; a new tag is"
                + " known once it has checked in.");
      } else {
        makeDue(delivery, "The access point no longer knows this MAC.");
      }
    }
  }

  void update(Delivery delivery, TagRecord tag) throws AccessPointException, InterruptedException {
    if (delivery.step == Step.UNREAD || delivery.answerWasLost) {
      delivery.knownFiles.add(tag.file());
    }
    Receipt receipt = log.get(delivery);
    TagReading reading = read(delivery, tag, receipt);
    tag = reading.tag();
    delivery.tag = tag;
    delivery.believedOnTag = false;
    delivery.heldBack = false;
    records.put(tag.mac(), tag);
    if (!tag.file().isEmpty() && !delivery.knownFiles.contains(tag.file())) {
      // It may be from a later run with a newer price, which this run must not undo.
      log.unconfirm(delivery.mac);
      delivery.fail(ANOTHER_PICTURE);
    } else if (tag.isInDeepSleep()) {
      log.unconfirm(delivery.mac);
      delivery.fail("The tag is in deep sleep, and shows no price. Wake it, and upload again.");
    } else if (receipt != null) {
      follow(delivery, receipt, reading);
    } else if (delivery.step == Step.UNREAD && isAssumedUnchanged(delivery)) {
      assumeUnchanged(delivery);
    } else {
      resend(delivery, "");
    }
    delivery.wasOpen |= delivery.isOpen();
  }

  /** Adds to a record what the receipt needs to know of the access point's files. */
  private TagReading read(Delivery delivery, TagRecord tag, @Nullable Receipt receipt)
      throws AccessPointException, InterruptedException {
    if (receipt == null || receipt.state() == Receipt.State.UNCONFIRMED) {
      return new TagReading(tag, false, "");
    }
    // Some releases keep uploads in RAM, where they cannot be seen. The delay limits the repeats.
    boolean recent =
        delivery.step == Step.WAITING
            && delivery.accepted
            && tag.waiting()
            && time.now() - receipt.upload().acceptedAt()
                < settings.resendDelay(delivery.tries + 1);
    boolean exists = receipt.dependsOnFile(tag) && (recent || accessPoint.fileSize(tag.file()) > 0);
    if (tag.waiting() && !exists) {
      // The file may have been converted since the record was read.
      tag = accessPoint.requireTag(tag.mac());
    }
    boolean idle = !exists && tag.pending() == 0 && !tag.hash().isEmpty();
    return new TagReading(tag, exists, idle ? accessPoint.previewHash(tag.mac()) : "");
  }

  /**
   * Without a log the manifest is believed, unless the record shows that the tag lacks something.
   */
  private void assumeUnchanged(Delivery delivery)
      throws AccessPointException, InterruptedException {
    TagRecord tag = delivery.tag();
    String doubt = "";
    if (tag.pending() > 0 || tag.waiting()) {
      doubt = "An earlier upload has not reached the tag.";
    } else if (tag.hash().isEmpty()) {
      doubt = "The tag was reset, or never got a picture.";
    }
    if (doubt.isEmpty()) {
      delivery.moveTo(Step.ASSUMED, "");
    } else if (settings.waits()) {
      makeDue(delivery, doubt);
    } else {
      delivery.moveTo(Step.ASSUMED, doubt + " Use --wait or --sent to make sure of it.");
    }
  }

  /** Decides without the access point, for when it cannot be reached. */
  void guess(Delivery delivery) {
    Receipt receipt = log.get(delivery);
    boolean delivered = receipt != null && receipt.state() == Receipt.State.DELIVERED;
    boolean unchanged = !settings.all() && (delivered || isAssumedUnchanged(delivery));
    delivery.moveTo(unchanged ? Step.ASSUMED : Step.DUE, "");
    if (!unchanged) {
      load(delivery, null);
    }
  }

  boolean isAssumedUnchanged(Delivery delivery) {
    return !log.hasFile()
        && !settings.all()
        && delivery.entry.tagStatus() == Status.UNCHANGED
        && !history.lacks(delivery);
  }

  private void follow(Delivery delivery, Receipt receipt, TagReading reading)
      throws AccessPointException, InterruptedException {
    TagRecord tag = delivery.tag();
    Evidence evidence = receipt.evidence(reading, time.now());
    if (evidence == Evidence.AMBIGUOUS
        && delivery.followed
        && !receipt.radioMayHaveGivenUp(time.now())) {
      // This run would have seen the picture get lost.
      evidence = Evidence.DELIVERED;
    }
    boolean forced = settings.all() && !delivery.accepted;
    if (forced && evidence != Evidence.DELIVERED && evidence != Evidence.CLAIMED) {
      resend(delivery, "");
      return;
    }
    switch (evidence) {
      case DELIVERED -> {
        log.put(delivery.mac, receipt.deliveredTo(tag));
        delivery.believedOnTag = true;
        if (forced) {
          makeDue(delivery, "");
        } else {
          delivery.moveTo(Step.DELIVERED, "");
        }
      }
      case AMBIGUOUS -> {
        if (settings.waits()) {
          resend(delivery, UNCONFIRMED);
        } else {
          delivery.moveTo(
              Step.ASSUMED,
              "The tag acknowledged the picture or a flash of its LED. Use --wait, or let the"
                  + " access point keep previews, to make sure of it.");
        }
      }
      case CLAIMED -> {
        // That the access point skips the picture can only be seen if it converts it at once.
        delivery.believedOnTag = tag.conversionTime() <= time.now();
        makeDue(delivery, UNCONFIRMED);
      }
      case QUEUED -> {
        log.put(delivery.mac, receipt.seenOnItsWay(tag, time.now()));
        delivery.step = Step.QUEUED;
      }
      case WAITING -> {
        log.put(delivery.mac, receipt.seenOnItsWay(tag, time.now()));
        delivery.followed = true;
        if (check(delivery)) {
          delivery.step = Step.WAITING;
        }
      }
      case LOST -> {
        resend(delivery, UNCONFIRMED);
        if (delivery.step == Step.DUE && receipt.tagIsSilent(tag)) {
          holdBack(delivery);
        }
      }
      case RESET -> resend(delivery, "The tag may have been reset, or has had something else.");
      case REPLACED -> resend(delivery, "The access point has another picture on record.");
    }
  }

  /** Each picture that the radio gives up on stays in the flash until a restart. */
  private void holdBack(Delivery delivery) {
    delivery.heldBack = true;
    delivery.moveTo(
        settings.waits() ? Step.DUE : Step.FAILED,
        "The tag has not checked in since the last upload. Check its battery and its range.");
  }

  /** The log says so before the upload begins, so that a run that is killed confirms nothing. */
  private void resend(Delivery delivery, String reason)
      throws AccessPointException, InterruptedException {
    log.unconfirm(delivery.mac);
    makeDue(delivery, reason);
  }

  private void makeDue(Delivery delivery, String reason)
      throws AccessPointException, InterruptedException {
    if (delivery.step != Step.DUE && check(delivery)) {
      delivery.moveTo(Step.DUE, reason);
    }
  }

  /** Returns whether the tag can show the picture. If it cannot, the delivery has failed. */
  private boolean check(Delivery delivery) throws AccessPointException, InterruptedException {
    if (delivery.jpeg.length > 0) {
      return true;
    }
    Optional<TagType> type = accessPoint.type(delivery.tag());
    if (type.isEmpty()) {
      delivery.fail(AccessPoint.describeMissingType(delivery.tag()));
    } else {
      load(delivery, type.get());
    }
    return delivery.step != Step.FAILED;
  }

  /** Keeps the bytes, since a render during a long wait may replace the file. */
  private void load(Delivery delivery, @Nullable TagType type) {
    Optional<String> name = BatchPictures.jpegName(delivery.entry);
    if (name.isEmpty()) {
      delivery.fail("The batch has no JPEG of it. Render it without --since.");
      return;
    }
    try {
      byte[] jpeg = pictures.read(delivery.entry, name.get());
      if (type != null) {
        PictureCheck.mismatch(jpeg, delivery.tag(), type)
            .ifPresentOrElse(delivery::fail, () -> delivery.jpeg = jpeg);
      }
    } catch (IOException e) {
      delivery.fail("Cannot read " + name.get() + ": " + MessageText.reason(e) + ".");
    }
  }
}
