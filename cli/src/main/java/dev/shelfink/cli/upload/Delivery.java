package dev.shelfink.cli.upload;

import dev.shelfink.cli.manifest.ManifestEntry;
import dev.shelfink.cli.upload.accesspoint.MacAddress;
import dev.shelfink.cli.upload.accesspoint.TagRecord;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One line of the manifest, and how far its picture has come in this run. */
final class Delivery {
  enum Step {
    /** The access point has not been asked about the tag yet. */
    UNREAD,
    /** The picture needs sending. */
    DUE,
    /** The access point has the JPEG, and has not converted it yet. */
    WAITING,
    /** The picture is in the radio's queue. */
    QUEUED,
    DELIVERED,
    /** The tag is taken to have the picture, without proof. */
    ASSUMED,
    /** Nothing more is tried in this run. */
    FAILED
  }

  final ManifestEntry entry;

  /** The tag's 16 hex digits, or empty if the line has no valid MAC. */
  final String mac;

  Step step = Step.UNREAD;

  /** The sentence that the report adds to the result, or empty. */
  String note = "";

  /** The tag's record when it was last read. */
  @Nullable TagRecord tag;

  /**
   * The upload that the tag's record named at the start, and those of this run. A power cut can
   * bring back any of them, since the access point saves its database only every 5 minutes.
   */
  final Set<String> knownFiles = new HashSet<>();

  /** Whether the last try broke off, so that it may have left a file whose name is unknown. */
  boolean answerWasLost;

  /** Empty until it has been read and checked against the tag. */
  byte[] jpeg = {};

  /** How often this run has tried to send the picture, and when it last did. */
  int tries;

  long lastTry;

  /** Whether the access point has taken the picture in this run. */
  boolean accepted;

  /** Whether this run has seen the upload's file in the flash, and has followed it since. */
  boolean followed;

  /** Whether the last reading gave reason to believe that the tag has this picture already. */
  boolean believedOnTag;

  /** Whether the picture is due, but is not sent until the tag has checked in again. */
  boolean heldBack;

  /** Whether a reading in this run has found the picture missing from the tag. */
  boolean wasOpen;

  private Delivery(ManifestEntry entry) {
    this.entry = entry;
    this.mac = MacAddress.normalized(address()).orElse("");
  }

  /** Returns a delivery for each line. Those that the manifest alone rules out have failed. */
  static List<Delivery> plan(List<ManifestEntry> entries) {
    List<Delivery> deliveries = new ArrayList<>();
    Map<String, String> idsByMac = new HashMap<>();
    for (ManifestEntry entry : entries) {
      Delivery delivery = new Delivery(entry);
      deliveries.add(delivery);
      if (entry.hash() == null) {
        delivery.fail("");
      } else if (delivery.mac.isEmpty()) {
        delivery.fail(
            "\""
                + delivery.address()
                + "\" is no MAC of 12 or 16 hex digits. Give the label list or the products a"
                + " column mac, or render with --map mac=COLUMN.");
      } else if (idsByMac.putIfAbsent(delivery.mac, entry.id()) != null) {
        delivery.fail(
            "\"" + idsByMac.get(delivery.mac) + "\" has the same MAC, and keeps the tag.");
      }
    }
    return deliveries;
  }

  /** Returns the line's {@code mac} as it was typed, or else its id. */
  String address() {
    return Objects.requireNonNullElse(entry.mac(), entry.id());
  }

  PictureId picture() {
    return PictureId.of(entry);
  }

  TagRecord tag() {
    return Objects.requireNonNull(tag);
  }

  /**
   * Fails if the picture is no longer true at this Unix time in milliseconds, and returns whether
   * it did. A neutral tag has no price, so it is better than what the shelf shows at any time.
   */
  boolean failIfExpired(long now) {
    OffsetDateTime validUntil = entry.facts().validUntil();
    if (step == Step.FAILED
        || entry.isNeutral()
        || validUntil == null
        || validUntil.toInstant().isAfter(Instant.ofEpochMilli(now))) {
      return false;
    }
    fail("The picture expired at " + validUntil + ". Render the batch again, and upload that.");
    return true;
  }

  void fail(String cause) {
    moveTo(Step.FAILED, cause);
  }

  void moveTo(Step step, String note) {
    this.step = step;
    this.note = note;
  }

  boolean isAtAccessPoint() {
    return step == Step.WAITING || step == Step.QUEUED;
  }

  /** Returns whether there is still something to send or to wait for. */
  boolean isOpen() {
    return step == Step.UNREAD || step == Step.DUE || isAtAccessPoint();
  }
}
