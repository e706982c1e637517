package dev.shelfink.cli.upload;

import dev.shelfink.cli.upload.Delivery.Step;
import dev.shelfink.cli.upload.accesspoint.AccessPoint;
import dev.shelfink.cli.upload.accesspoint.AccessPointException;
import dev.shelfink.cli.upload.accesspoint.HttpAnswer;
import dev.shelfink.cli.upload.accesspoint.StoredFile;
import dev.shelfink.cli.upload.accesspoint.TagRecord;
import dev.shelfink.support.MessageText;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Predicate;

/**
 * Works through a batch in rounds. Each round reads the tags' records, sends the pictures that are
 * due as far as there is room, and pauses. Without {@code --wait} the rounds end when each picture
 * has been tried once; with it, when all are delivered or the time is up.
 */
final class Uploader {
  /** After this many tags in a row have found the access point unavailable, a round ends. */
  private static final int MAX_OUTAGES = 3;

  private static final int NOT_READY = 409;
  private static final int FLASH_FULL = 507;
  private static final long PROGRESS_INTERVAL_MILLIS = 60_000;

  /** How often a wait reads the delivered tags too, since one of them may have been reset. */
  private static final long RECHECK_INTERVAL_MILLIS = 300_000;

  /** The access point converts once a second. A picture that it may skip is read that often. */
  private static final long CONVERSION_INTERVAL_MILLIS = 1000;

  private static final int MAX_READS_FOR_A_SKIP = 3;

  private static final String NO_ROOM =
      "The access point's queue or flash has no room. It may be in its quiet hours. Upload again"
          + " later, or with --wait.";

  private final List<Delivery> deliveries;
  private final AccessPoint accessPoint;
  private final SentLog log;
  private final FolderHistory history;
  private final UploadSettings settings;
  private final Timekeeper time;
  private final PrintWriter progress;
  private final DeliveryTracker tracker;
  private final StoredJpegs stored;
  private final Pacer pacer;

  private int outages;
  private boolean wasUnavailable;

  /** Why the last round left pictures unsent or records unread, or empty. */
  private String obstacle = "";

  Uploader(
      List<Delivery> deliveries,
      BatchPictures pictures,
      AccessPoint accessPoint,
      SentLog log,
      FolderHistory history,
      UploadSettings settings,
      Timekeeper time,
      PrintWriter progress) {
    this.deliveries = deliveries.stream().filter(Delivery::isOpen).toList();
    this.accessPoint = accessPoint;
    this.log = log;
    this.history = history;
    this.settings = settings;
    this.time = time;
    this.progress = progress;
    this.tracker = new DeliveryTracker(accessPoint, pictures, log, history, settings, time);
    this.stored = new StoredJpegs(accessPoint, log);
    this.pacer = new Pacer(this.deliveries, tracker.records(), stored, settings);
  }

  /** Returns whether the access point was out of reach or paused at any time. */
  boolean wasUnavailable() {
    return wasUnavailable;
  }

  /** Finds out what would be sent, and changes nothing. */
  void dryRun() throws InterruptedException {
    failExpired();
    try {
      tracker.update(select(Delivery::isOpen));
    } catch (AccessPointException e) {
      progress.println(MessageText.printable(e.getMessage()) + " The tags were not checked.");
      select(delivery -> delivery.step == Step.UNREAD).forEach(tracker::guess);
    }
  }

  void run() throws InterruptedException {
    // A log that cannot be written stops the run before anything is sent.
    log.save();
    history.begin(deliveries);
    long deadline = time.now() + settings.waitTime();
    long lastSent = time.now();
    long lastProgress = time.now();
    long lastRecheck = time.now();
    for (int idleRounds = 0; ; idleRounds++) {
      boolean last = settings.waits() && time.now() >= deadline;
      boolean recheck = settings.waits() && time.now() - lastRecheck >= RECHECK_INTERVAL_MILLIS;
      lastRecheck = recheck ? time.now() : lastRecheck;
      failExpired();
      boolean reachable = read(last || recheck);
      // The first round always sends, so that a short wait is never worse than none.
      boolean sends = reachable && (!last || count(delivery -> delivery.tries > 0) == 0);
      if (sends && sendDue(deadline)) {
        idleRounds = 0;
        lastSent = time.now();
      }
      if (settings.waits() ? last || allAreSettled() : isDoneSending(lastSent)) {
        break;
      }
      long pause = settings.pause(idleRounds);
      time.sleep(settings.waits() ? Math.max(0, Math.min(pause, deadline - time.now())) : pause);
      if (time.now() - lastProgress >= PROGRESS_INTERVAL_MILLIS) {
        lastProgress = time.now();
        printProgress();
      }
    }
    log.save();
    failExpired();
    explainUnfinished();
    history.finish(deliveries, this::hasSucceeded);
  }

  /** One that has been delivered fails too, since the shelf then shows what is no longer true. */
  private void failExpired() {
    deliveries.forEach(delivery -> delivery.failIfExpired(time.now()));
  }

  /** Reads the open deliveries, or all that have not failed, and returns whether that worked. */
  private boolean read(boolean all) throws InterruptedException {
    try {
      tracker.update(select(d -> d.isOpen() || (all && d.step == Step.DELIVERED)));
      if (count(this::needsSending) > 0) {
        pacer.measureFlash();
      }
      obstacle = "";
      return true;
    } catch (AccessPointException e) {
      obstacle = e.getMessage();
      wasUnavailable = true;
      return false;
    } finally {
      log.save();
    }
  }

  /** A tag may have been reset since it was last read, so all are read once more at the end. */
  private boolean allAreSettled() throws InterruptedException {
    boolean justRead = !wasUnavailable && count(delivery -> delivery.wasOpen) == 0;
    return count(Delivery::isOpen) == 0 && (justRead || read(true)) && count(Delivery::isOpen) == 0;
  }

  private boolean isDoneSending(long lastSent) {
    return count(this::needsSending) == 0
        || count(delivery -> delivery.step == Step.UNREAD) > 0
        || outages >= MAX_OUTAGES
        || time.now() >= pacer.expectedRoom(lastSent) + settings.timeout();
  }

  private boolean needsSending(Delivery delivery) {
    return delivery.step == Step.DUE
        && !delivery.heldBack
        && (settings.waits() || !delivery.accepted);
  }

  /** Returns whether the access point took any picture. */
  private boolean sendDue(long deadline) throws InterruptedException {
    long now = time.now();
    List<Delivery> due =
        deliveries.stream()
            .filter(this::needsSending)
            .filter(d -> d.tries == 0 || now - d.lastTry >= settings.resendDelay(d.tries))
            .sorted(Pacer.order(now))
            .toList();
    boolean tookAny = false;
    outages = 0;
    for (Delivery delivery : due) {
      boolean late = settings.waits() && time.now() >= deadline;
      if (outages >= (late ? 1 : MAX_OUTAGES)) {
        obstacle = "The access point is unavailable.";
      } else if (pacer.hasRoomFor(delivery)) {
        tookAny |= send(delivery);
      } else {
        obstacle = NO_ROOM;
      }
    }
    return tookAny;
  }

  /** Returns whether the access point took the picture. */
  private boolean send(Delivery delivery) throws InterruptedException {
    delivery.tries++;
    delivery.lastTry = time.now();
    int earlierOutages = outages;
    outages = 0;
    String outage;
    try {
      for (int retry = 0; ; retry++) {
        tracker.update(delivery, accessPoint.requireTag(delivery.mac));
        log.save();
        if (delivery.step != Step.DUE || delivery.failIfExpired(time.now()) || !prepare(delivery)) {
          return false;
        }
        TagRecord before = delivery.tag();
        HttpAnswer answer = accessPoint.upload(delivery.mac, delivery.jpeg);
        TagRecord after = accessPoint.requireTag(delivery.mac);
        if (!after.file().isEmpty() && !after.file().equals(before.file())) {
          return record(delivery, before, after);
        } else if (!answer.isSuccess() && answer.status() != NOT_READY) {
          refuse(delivery, answer.status(), answer.describe());
          return false;
        } else if (retry == settings.retries() || settings.waits()) {
          // With --wait the next round tries again, and it keeps to the deadline.
          break;
        }
        time.sleep(settings.pause(retry));
      }
      outage = "The access point did not take the picture. It is paused, or is still starting.";
    } catch (AccessPointException e) {
      outage = e.getMessage();
      delivery.answerWasLost = true;
    }
    outages = earlierOutages + 1;
    wasUnavailable = true;
    delivery.moveTo(settings.waits() ? Step.DUE : Step.FAILED, outage);
    return false;
  }

  /** Readies the access point for an upload, and returns false if it has no room after all. */
  private boolean prepare(Delivery delivery) throws AccessPointException, InterruptedException {
    stored.discard(delivery.tag());
    if (!pacer.hasRoomFor(delivery)) {
      delivery.tries--;
      obstacle = NO_ROOM;
      return false;
    }
    if (needsRefresh(delivery)) {
      accessPoint.forceRefresh(delivery.mac);
    }
    return true;
  }

  /**
   * Returns whether the access point must not skip the picture if it has the record's hash. That
   * hash may be outdated, and a skip leaves no proof. Only a run that proves nothing, and knows of
   * no change, spares the tag a transfer.
   */
  private boolean needsRefresh(Delivery delivery)
      throws AccessPointException, InterruptedException {
    TagRecord tag = delivery.tag();
    Receipt last = log.receipts().get(delivery.mac);
    boolean plainChange =
        last != null && tag.pending() == 0 && last.knowsHashAsOtherThan(delivery.picture(), tag);
    if (plainChange || delivery.believedOnTag || tag.hash().isEmpty()) {
      return false;
    }
    return log.hasFile()
        || settings.waits()
        || history.lacks(delivery)
        || !new TagReading(tag, false, accessPoint.previewHash(tag.mac())).isSettled();
  }

  private boolean record(Delivery delivery, TagRecord before, TagRecord after)
      throws AccessPointException, InterruptedException {
    delivery.knownFiles.add(after.file());
    delivery.answerWasLost = false;
    StoredFile file = accessPoint.file(after.file());
    if (file.differsFrom(delivery.jpeg)) {
      delivery.fail(DeliveryTracker.ANOTHER_PICTURE);
      return false;
    } else if (file.size() != 0 && file.size() != delivery.jpeg.length) {
      // The firmware accepts a file of which only the start fitted into the flash.
      stored.discard(after);
      refuse(
          delivery, FLASH_FULL, "The access point's flash is full, and the picture was cut off.");
      return false;
    }
    Receipt receipt =
        Receipt.of(
            delivery.entry.id(), delivery.picture(), log.get(delivery), before, after, time.now());
    log.put(delivery.mac, receipt);
    log.save();
    delivery.note = delivery.tries == 1 ? delivery.note : "";
    delivery.accepted = true;
    delivery.followed = true;
    delivery.step = Step.WAITING;
    tracker.update(delivery, after);
    for (int reads = 0;
        reads < MAX_READS_FOR_A_SKIP
            && delivery.step == Step.WAITING
            && receipt.mayBeSkipped(time.now());
        reads++) {
      time.sleep(CONVERSION_INTERVAL_MILLIS);
      tracker.update(delivery, accessPoint.requireTag(delivery.mac));
    }
    return true;
  }

  private void refuse(Delivery delivery, int status, String cause) {
    boolean mayPass = status == FLASH_FULL && pacer.flashIsFull();
    boolean again = mayPass || (settings.waits() && status >= 500);
    delivery.moveTo(again ? Step.DUE : Step.FAILED, cause);
  }

  private boolean hasSucceeded(Delivery delivery) {
    return delivery.step == Step.DELIVERED
        || (!settings.waits() && (delivery.accepted || delivery.isAtAccessPoint()));
  }

  private void explainUnfinished() {
    for (Delivery delivery : deliveries) {
      if (delivery.step == Step.UNREAD && tracker.isAssumedUnchanged(delivery)) {
        delivery.moveTo(Step.ASSUMED, "");
      } else if (delivery.step == Step.UNREAD) {
        delivery.fail(obstacle);
      } else if (delivery.step == Step.DUE && delivery.tries == 0 && !delivery.heldBack) {
        delivery.note = obstacle;
      } else if (delivery.step == Step.DUE && delivery.accepted && !settings.waits()) {
        delivery.note =
            "It is not queued: the tag has it already, or it got lost. --wait finds out.";
      }
    }
  }

  private void printProgress() {
    progress.println(
        MessageText.printable(
            (count(delivery -> delivery.step == Step.DELIVERED) + " delivered, ")
                + (count(Delivery::isAtAccessPoint) + " at the access point, ")
                + (count(d -> d.isOpen() && !d.isAtAccessPoint()) + " to send.")
                + (outages > 0 ? " The access point is unavailable." : "")));
  }

  private List<Delivery> select(Predicate<Delivery> test) {
    return deliveries.stream().filter(test).toList();
  }

  private long count(Predicate<Delivery> test) {
    return deliveries.stream().filter(test).count();
  }
}
