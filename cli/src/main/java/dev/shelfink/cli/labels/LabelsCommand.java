package dev.shelfink.cli.labels;

import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.common.CsvText;
import dev.shelfink.cli.common.Exit;
import dev.shelfink.cli.upload.accesspoint.AccessPoint;
import dev.shelfink.cli.upload.accesspoint.AccessPoint.TagListing;
import dev.shelfink.cli.upload.accesspoint.AccessPointException;
import dev.shelfink.cli.upload.accesspoint.AccessPointOptions;
import dev.shelfink.cli.upload.accesspoint.TagRecord;
import dev.shelfink.cli.upload.accesspoint.TagType;
import dev.shelfink.support.MessageText;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@code labels} command. */
@Command(
    name = "labels",
    description = "Prints the tags of an OpenEPaperLink access point as a label list in CSV.",
    footer = "%nFill in the column product, and give the file to 'shelfink render --labels'.")
public final class LabelsCommand implements Callable<Integer> {
  private static final String HEADER =
      "id,product,panel,rotate,mac,alias,type,battery_mv,last_seen";

  /** What tags report in place of a voltage when they cannot measure one. */
  private static final int NO_BATTERY_READING = 1337;

  /** The firmware stores times in 32 bits. */
  private static final long MAX_UNIX_SECONDS = 0xFFFF_FFFFL;

  @Spec private CommandSpec spec;
  @Mixin private AccessPointOptions options;

  @Override
  public Integer call() throws InterruptedException {
    AccessPoint accessPoint = options.accessPoint();
    PrintWriter err = spec.commandLine().getErr();
    // Nothing is printed until all is read, so that a broken connection leaves no partial list.
    List<String> lines = new ArrayList<>(List.of(HEADER));
    TagListing listing;
    try {
      listing = accessPoint.allTags();
      for (TagRecord tag : listing.tags().values()) {
        Optional<TagType> type = accessPoint.type(tag);
        if (type.isEmpty()) {
          err.println(tag.mac() + " has no panel. " + AccessPoint.describeMissingType(tag));
        }
        lines.add(line(tag, type));
      }
    } catch (AccessPointException e) {
      throw new CommandException(MessageText.printable(e.getMessage()));
    }
    lines.forEach(spec.commandLine().getOut()::println);
    err.println(MessageText.count(listing.tags().size(), "label"));
    if (!listing.complete()) {
      err.println(
          "The list is incomplete: the access point cannot list all its tags, since its pages end"
              + " at position 255. Add the other labels by their MACs; 'upload' reaches them.");
    }
    return listing.complete() ? Exit.OK : Exit.SOME_FAILED;
  }

  private static String line(TagRecord tag, Optional<TagType> type) {
    long battery = tag.batteryMillivolts();
    long seen = tag.lastSeen();
    return String.join(
        ",",
        tag.mac(),
        "",
        type.map(TagType::panel).orElse(""),
        type.filter(TagType::isPortrait).isPresent() ? "0" : "",
        tag.mac(),
        CsvText.cell(tag.alias()),
        CsvText.cell(type.map(TagType::name).orElse("")),
        battery == 0 || battery == NO_BATTERY_READING ? "" : Long.toString(battery),
        seen > 0 && seen <= MAX_UNIX_SECONDS ? Instant.ofEpochSecond(seen).toString() : "");
  }
}
