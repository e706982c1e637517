package dev.shelfink.cli.upload;

import dev.shelfink.cli.common.Exit;
import dev.shelfink.cli.manifest.Status;
import dev.shelfink.cli.upload.Delivery.Step;
import dev.shelfink.cli.upload.accesspoint.MacAddress;
import dev.shelfink.support.MessageText;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints what became of each label, names those that may show an old price, and sets the exit. */
final class UploadReport {
  /** The first word of a label's line. docs/openepaperlink.md explains each. */
  private enum Verdict {
    UPLOADED,
    DELIVERED,
    UNCHANGED,
    QUEUED,
    PENDING,
    UNDELIVERED,
    REJECTED,
    FAILED,
    SKIPPED;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    boolean isFailure() {
      return this == UNDELIVERED || this == FAILED || this == SKIPPED;
    }
  }

  private final List<Delivery> deliveries;
  private final SentLog log;
  private final FolderHistory history;
  private final boolean waited;
  private final boolean dryRun;

  UploadReport(
      List<Delivery> deliveries,
      SentLog log,
      FolderHistory history,
      boolean waited,
      boolean dryRun) {
    this.deliveries = deliveries;
    this.log = log;
    this.history = history;
    this.waited = waited && !dryRun;
    this.dryRun = dryRun;
  }

  /** Prints the report, and returns the exit code. */
  int print(PrintWriter out, PrintWriter err, boolean wasUnavailable) {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    counts.put(waited ? Verdict.DELIVERED : Verdict.UPLOADED, 0);
    List<String> outdated = new ArrayList<>();
    for (Delivery delivery : deliveries) {
      Verdict ofPicture = verdict(delivery);
      boolean rejected = delivery.entry.status() == Status.REJECTED;
      Verdict verdict = rejected ? Verdict.REJECTED : ofPicture;
      counts.merge(verdict, 1, Integer::sum);
      if (ofPicture.isFailure()) {
        outdated.add(delivery.entry.id());
      }
      String mac = MacAddress.digits(delivery.address()).orElse("-");
      String detail = rejected ? rejection(delivery, ofPicture) : detail(delivery, ofPicture);
      out.println(
          Stream.of(verdict.word(), delivery.entry.id(), mac, detail)
              .map(MessageText::printable)
              .collect(Collectors.joining("\t"))
              .stripTrailing());
    }
    out.flush();
    err.println(
        counts.entrySet().stream()
            .map(count -> MessageText.grouped(count.getValue()) + " " + count.getKey().word())
            .collect(Collectors.joining(", ")));
    name("May still show an old picture", outdated, err);
    name("Not in this batch, so they keep the picture of an earlier one", absentLabels(), err);
    printUnknown(err);
    if (!log.hasFile()
        && !history.isKept()
        && counts.keySet().stream().anyMatch(Verdict::isFailure)) {
      err.println(
          "The next 'render --since' will call these tags unchanged. Upload again before it, or"
              + " use --sent FILE, which remembers them.");
    }
    if (outdated.isEmpty()) {
      return counts.containsKey(Verdict.REJECTED) ? Exit.SOME_FAILED : Exit.OK;
    }
    boolean nothingDone = wasUnavailable && deliveries.stream().noneMatch(d -> d.accepted);
    return nothingDone ? Exit.FAILED : Exit.SOME_FAILED;
  }

  /** Says for how many labels there is nothing but the manifest's word. */
  private void printUnknown(PrintWriter err) {
    long unknown =
        deliveries.stream()
            .filter(d -> d.step == Step.ASSUMED && d.note.isEmpty() && !history.knows(d))
            .count();
    if (unknown > 0 && !log.hasFile()) {
      err.println(
          "No upload is on record for "
              + MessageText.count(unknown, "unchanged label")
              + ". \"Unchanged\" compares with the last render, so a change is missed if that"
              + " render was not uploaded. Use --sent FILE or --all to make sure.");
    }
  }

  private Verdict verdict(Delivery delivery) {
    if (delivery.step == Step.FAILED) {
      return Verdict.FAILED;
    } else if (waited && delivery.isOpen()) {
      return Verdict.UNDELIVERED;
    } else if (delivery.accepted) {
      return waited ? Verdict.DELIVERED : Verdict.UPLOADED;
    } else if (delivery.isAtAccessPoint()) {
      return Verdict.QUEUED;
    } else if (delivery.step == Step.DUE) {
      return dryRun ? Verdict.PENDING : delivery.tries == 0 ? Verdict.SKIPPED : Verdict.FAILED;
    }
    return waited && delivery.wasOpen ? Verdict.DELIVERED : Verdict.UNCHANGED;
  }

  private static String detail(Delivery delivery, Verdict verdict) {
    if (verdict != Verdict.UNDELIVERED && verdict != Verdict.QUEUED) {
      return delivery.note;
    }
    return switch (delivery.step) {
      case WAITING ->
          "The access point has not converted the picture yet. The tag is asleep, or the access"
              + " point is paused, in its quiet hours or low on flash.";
      case QUEUED -> "The picture is in the radio's queue, and the tag has not fetched it yet.";
      default -> delivery.note;
    };
  }

  private static String rejection(Delivery delivery, Verdict ofNeutralTag) {
    String shelf =
        switch (ofNeutralTag) {
          case UPLOADED -> "A neutral tag was uploaded.";
          case DELIVERED, UNCHANGED -> "The shelf shows a neutral tag.";
          case QUEUED -> "A neutral tag is on its way.";
          case PENDING -> "A neutral tag would be sent.";
          default -> ("The shelf keeps its old tag. " + detail(delivery, ofNeutralTag)).strip();
        };
    if (delivery.step == Step.ASSUMED) {
      shelf = "Its neutral tag is unchanged.";
    }
    return delivery.entry.problems().isEmpty()
        ? shelf
        : shelf + " " + delivery.entry.problems().get(0).message();
  }

  /** Returns the labels that the log knows and the batch lacks, such as a deleted product's. */
  private List<String> absentLabels() {
    Set<String> present = new HashSet<>();
    for (Delivery delivery : deliveries) {
      // A line without a MAC has been named already, under its id.
      present.add(delivery.mac.isEmpty() ? delivery.entry.id() : delivery.mac);
    }
    List<String> absent = new ArrayList<>();
    log.receipts()
        .forEach(
            (mac, receipt) -> {
              if (!present.contains(mac) && !present.contains(receipt.label())) {
                absent.add(receipt.label().equals(mac) ? mac : receipt.label() + " (" + mac + ")");
              }
            });
    return absent;
  }

  private static void name(String heading, List<String> labels, PrintWriter err) {
    if (!labels.isEmpty()) {
      err.println(MessageText.printable(heading + ": " + String.join(", ", labels)));
    }
  }
}
