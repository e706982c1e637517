package dev.shelfink.cli.upload;

import dev.shelfink.cli.upload.Delivery.Step;
import dev.shelfink.cli.upload.accesspoint.AccessPointException;
import dev.shelfink.cli.upload.accesspoint.TagRecord;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps a large batch within the access point's two limits. Its radio holds 250 tags and ignores
 * more. Its flash holds each JPEG until the tag is due, and once that is nearly full nothing is
 * converted any more, so nothing frees it before a restart.
 */
final class Pacer {
  /** By default a tag sleeps for at most 10 minutes, so it becomes due within 5, plus a margin. */
  private static final long MAX_WAIT_FOR_A_SLEEPER_MILLIS = 360_000;

  private final List<Delivery> deliveries;
  private final Map<String, TagRecord> records;
  private final StoredJpegs stored;
  private final int maxQueued;
  private long maxFlashBytes;

  /** Both collections are live views. */
  Pacer(
      List<Delivery> deliveries,
      Map<String, TagRecord> records,
      StoredJpegs stored,
      UploadSettings settings) {
    this.deliveries = deliveries;
    this.records = records;
    this.stored = stored;
    this.maxQueued = settings.maxQueued();
    this.maxFlashBytes = settings.maxFlashBytes();
  }

  /**
   * Returns the order of sending. Pictures that replace a waiting one come first, since they take
   * no more flash. Then come those that have been tried least, so that dead tags hold up no others,
   * and among them the tags that wake up soonest.
   */
  static Comparator<Delivery> order(long now) {
    return Comparator.comparing((Delivery delivery) -> !delivery.tag().waiting())
        .thenComparingInt(delivery -> delivery.tries)
        .thenComparingLong(delivery -> Math.max(now, delivery.tag().conversionTime()));
  }

  /** Finds the flash that other files take than those which this run is waiting for. */
  void measureFlash() throws AccessPointException, InterruptedException {
    Map<String, TagRecord> others = new HashMap<>(records);
    deliveries.stream().filter(Delivery::isAtAccessPoint).forEach(d -> others.remove(d.mac));
    stored.measure(others.values());
  }

  boolean hasRoomFor(Delivery next) {
    Set<String> queued = new HashSet<>();
    records.values().stream().filter(tag -> tag.pending() > 0).forEach(t -> queued.add(t.mac()));
    deliveries.stream().filter(Delivery::isAtAccessPoint).forEach(d -> queued.add(d.mac));
    long bytes = waitingBytes() + stored.bytes() - stored.discardableBytes(next.tag());
    // The radio has one place for each tag, however many pictures are queued for it.
    return (queued.size() < maxQueued || queued.contains(next.mac))
        && (bytes == 0 || bytes + next.jpeg.length <= maxFlashBytes);
  }

  /** Halves the use of the flash, and returns whether any picture is waiting that can free some. */
  boolean flashIsFull() {
    long bytes = waitingBytes();
    if (bytes > 0) {
      maxFlashBytes = stored.bytes() + bytes / 2;
    }
    return bytes > 0;
  }

  /** Returns when the next sleeping tag is due and makes room, or {@code since} if none soon is. */
  long expectedRoom(long since) {
    return deliveries.stream()
        .filter(delivery -> delivery.step == Step.WAITING)
        .mapToLong(delivery -> delivery.tag().conversionTime())
        .filter(due -> due > since && due < since + MAX_WAIT_FOR_A_SLEEPER_MILLIS)
        .min()
        .orElse(since);
  }

  private long waitingBytes() {
    return deliveries.stream()
        .filter(delivery -> delivery.isAtAccessPoint() && delivery.tag().waiting())
        .mapToLong(delivery -> delivery.jpeg.length)
        .sum();
  }
}
