package dev.shelfink.cli.upload;

import dev.shelfink.cli.upload.StandInTag.Command;
import dev.shelfink.cli.upload.StandInTag.Item;
import dev.shelfink.cli.upload.StandInTag.Payload;
import dev.shelfink.cli.upload.StandInTag.Saved;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;

/**
 * What an OpenEPaperLink access point does with pictures and commands, second by second, on a clock
 * that moves only when it is told to. It is written from the behaviour of the firmware's source at
 * commit cdd1cfa9, and has not been compared with a real device. {@link StandInAccessPoint} puts
 * the HTTP routes in front.
 */
public final class StandInFirmware implements Timekeeper {
  static final long NEVER = 3_216_153_600L;

  private static final long NOON = 1_798_718_400L;
  private static final int DAY = 86_400;
  private static final int RADIO_SLOTS = 250;
  private static final int ATTEMPTS = 20;
  private static final int TRANSFER_SECONDS = 4;
  private static final int MIN_FREE_BYTES = 31_000;

  /** The firmware runs as soon as it knows the time, and after 30 s at the latest. */
  private static final int START_SECONDS = 12;

  enum Version {
    /**
     * Answers every upload with an empty 200, keeps as much of a file as fits, and leaves {@code
     * pending} as it was when the radio gives up.
     */
    MAINLINE,
    /**
     * A firmware with those three mended, which {@code upload} must suit too. It answers with the
     * handler's status, refuses a file that does not fit, and recounts.
     */
    MENDED
  }

  Version version = Version.MAINLINE;
  boolean paused;

  /** The setting that keeps each tag's last delivered payload for the web interface. */
  boolean keepsPreviews = true;

  /** Quiet hours, from the first hour up to the second, in UTC. The clock starts at noon. */
  int quietFrom;

  int quietUntil;

  int mostRadioSlotsUsed;

  /** These are told of each start, and of each tag's check-in before it is given anything. */
  Runnable onStart = () -> {};

  Consumer<StandInTag> onCheckIn = tag -> {};

  final List<StandInTag> tags = new ArrayList<>();
  final StandInFlash flash = new StandInFlash();

  private final Map<Long, List<Runnable>> events = new HashMap<>();
  private final Random drift = new Random(1);
  private long millis = NOON * 1000;
  private long startedAt = NOON - 3600;
  private long radioBusyUntil;
  private int fileCount;

  /** Adds a tag that has checked in. The tags' check-ins are spread over their interval. */
  public synchronized StandInTag add(String mac, StandInTag.Model model) {
    StandInTag tag = new StandInTag(mac, model);
    tag.lastSeen = seconds();
    tag.nextCheckIn = seconds() + 5 + tags.size() * 7L % 35;
    tags.add(tag);
    return tag;
  }

  synchronized Optional<StandInTag> find(String mac) {
    String padded = mac.length() == 12 ? "0000" + mac : mac;
    return tags.stream().filter(tag -> tag.mac.equalsIgnoreCase(padded)).findFirst();
  }

  /** Lets something happen while a command is running. */
  synchronized void after(int seconds, Runnable event) {
    events.computeIfAbsent(seconds() + seconds, time -> new ArrayList<>()).add(event);
  }

  @Override
  public synchronized long now() {
    return millis;
  }

  @Override
  public synchronized void sleep(long duration) {
    long end = millis + duration;
    while ((seconds() + 1) * 1000 <= end) {
      millis = (seconds() + 1) * 1000;
      tick();
    }
    millis = end;
  }

  void passMinutes(int minutes) {
    sleep(minutes * 60_000L);
  }

  private long seconds() {
    return millis / 1000;
  }

  /** The network and the radio are down for a few seconds after a restart. */
  boolean isOffline() {
    return seconds() < startedAt + 5;
  }

  boolean isRunning() {
    return !paused && seconds() >= startedAt + START_SECONDS;
  }

  /** Returns the status that the upload handler sets. The tag's previous file is not deleted. */
  synchronized int upload(String mac, byte[] jpeg) {
    StandInTag tag = find(mac).orElse(null);
    if (!isRunning()) {
      return 409;
    } else if (tag == null) {
      return 400;
    } else if (jpeg.length > flash.freeBytes() && version == Version.MENDED) {
      return 507;
    }
    // The real name has the uptime in milliseconds, which is as good as unique.
    tag.file = "/temp/" + mac + "_" + ++fileCount + ".jpg";
    flash.write(tag.file, jpeg);
    tag.contentMode = 24;
    tag.nextUpdate = 0;
    return 200;
  }

  /** "Force refresh" in the web interface. It leaves the queue and {@code pending} alone. */
  synchronized void refresh(StandInTag tag) {
    tag.hash = StandInTag.NO_HASH;
    tag.nextUpdate = 0;
  }

  /** "Clear pending status" in the web interface. The radio is not told. */
  synchronized void clearPending(StandInTag tag) {
    tag.queue.clear();
    tag.pending = 0;
  }

  /** Queues a command, or a picture. Either goes behind what is queued, and replaces nothing. */
  synchronized void send(StandInTag tag, Item item) {
    tag.queue.add(item);
    tag.pending = tag.queue.size();
    offer(tag);
  }

  /** Restarts in good order, as the access point does each night at 03:56. */
  synchronized void restart() {
    tags.stream().filter(tag -> tag.pending > 0).forEach(tag -> tag.nextUpdate = 0);
    saveDatabase();
    cutPower();
  }

  /** Starts again with the database as it was last saved, and without any waiting picture. */
  synchronized void cutPower() {
    startedAt = seconds();
    paused = false;
    flash.cleanUp();
    for (StandInTag tag : tags) {
      clearPending(tag);
      tag.offered = null;
      tag.load();
    }
    onStart.run();
  }

  synchronized void saveDatabase() {
    for (StandInTag tag : tags) {
      tag.saved = new Saved(tag);
    }
  }

  private void tick() {
    long now = seconds();
    Optional.ofNullable(events.remove(now)).ifPresent(due -> due.forEach(Runnable::run));
    if (now % DAY == (3 * 60 + 56) * 60) {
      restart();
    }
    if ((now - startedAt) % 300 == 0) {
      saveDatabase();
    }
    long hour = now % DAY / 3600;
    boolean converts = isRunning() && !(hour >= quietFrom && hour < quietUntil);
    for (StandInTag tag : tags) {
      if (converts
          && now >= tag.nextUpdate
          && tag.expectedCheckIn() < now + 300
          && flash.freeBytes() > MIN_FREE_BYTES) {
        convert(tag);
      }
      if (tag.reachable && !tag.inDeepSleep && !isOffline() && now >= tag.nextCheckIn) {
        checkIn(tag, now);
      }
      if (now % 60 == 0 && tag.offered != null && --tag.attemptsLeft == 0) {
        // The payloads' files stay in the flash.
        tag.offered = null;
        tag.drops++;
        tag.queue.clear();
        tag.pending = version == Version.MENDED ? 0 : tag.pending;
      }
    }
  }

  private void convert(StandInTag tag) {
    tag.nextUpdate = NEVER;
    byte[] jpeg = flash.files.get(tag.file);
    // A file that is missing or cannot be decoded is not tried again, and not deleted.
    if (jpeg == null || jpeg.length < 2 || jpeg[jpeg.length - 1] != (byte) 0xD9) {
      return;
    }
    Payload payload =
        tag.model.convert(jpeg, "/current/" + tag.mac + "_" + ++fileCount + ".pending");
    if (!payload.hash().equals(tag.hash)) {
      flash.write(payload.path, payload.content);
      send(tag, payload);
    }
    flash.files.remove(tag.file);
  }

  /** Hands the first queued item to the radio, which ignores it if all its slots are taken. */
  private void offer(StandInTag tag) {
    if (!tag.queue.isEmpty()) {
      int used = (int) tags.stream().filter(other -> other != tag && other.offered != null).count();
      tag.offered = used < RADIO_SLOTS ? tag.queue.peek() : null;
      tag.attemptsLeft = ATTEMPTS;
      mostRadioSlotsUsed = Math.max(mostRadioSlotsUsed, used + 1);
    }
  }

  private void checkIn(StandInTag tag, long now) {
    Item item = tag.offered;
    tag.lastSeen = now;
    tag.markedAsleep = false;
    // Only a tag with nothing pending is told to sleep for longer. Tags' clocks drift, so two that
    // once found the radio busy do not collide for ever.
    tag.nextCheckIn = now + (tag.pending > 0 ? 36 + drift.nextInt(9) : tag.checkInSeconds);
    if (tag.justReset && tag.pending == 0) {
      refresh(tag);
    }
    onCheckIn.accept(tag);
    tag.justReset = false;
    offer(tag);
    if (tag.queue.peek() == Command.DEEP_SLEEP) {
      // The access point expects no acknowledgement of this command, so the hash stays.
      tag.queue.remove();
      tag.pending = tag.queue.size();
      tag.markedAsleep = true;
      tag.offered = null;
      tag.take(Command.DEEP_SLEEP);
    } else if (item instanceof Payload && item != tag.queue.peek()) {
      // The tag asks for data that has been cleared from the queue.
      tag.offered = null;
      clearPending(tag);
    } else if (item != null && now >= radioBusyUntil && !tag.losesTransfers) {
      radioBusyUntil = now + TRANSFER_SECONDS;
      tag.take(item);
      if (!tag.losesAcknowledgements) {
        acknowledged(tag, now);
      }
    }
  }

  /** An acknowledgement does not say what it is for, so it counts for the first queued item. */
  private void acknowledged(StandInTag tag, long now) {
    Item item = tag.queue.poll();
    if (item instanceof Payload payload) {
      byte[] content = flash.files.remove(payload.path);
      flash.files.remove(tag.previewPath());
      if (keepsPreviews) {
        flash.files.put(tag.previewPath(), content);
      }
    }
    // With an empty queue, the firmware copies whatever is on its stack.
    tag.hash = item != null ? item.hash() : StandInFlash.md5(new byte[] {(byte) now});
    tag.lastAcknowledged = item;
    tag.updateCount++;
    tag.updateLast = now;
    tag.pending = tag.queue.size();
    tag.offered = null;
    offer(tag);
  }
}
