package dev.shelfink.cli.upload;

import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.upload.accesspoint.AccessPoint;
import dev.shelfink.cli.upload.accesspoint.AccessPointOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code upload} command. */
@Command(
    name = "upload",
    description = "Sends a batch's changed tags to an OpenEPaperLink access point.",
    footer =
        "%nRender the batch with --format jpeg. A tag's MAC is its column mac, or else its id.")
public final class UploadCommand implements Callable<Integer> {
  private static final int MAX_RETRIES = 100;
  private static final int MAX_RETRY_WAIT_SECONDS = 3600;
  private static final int MAX_WAIT_SECONDS = 7 * 24 * 3600;
  private static final int MAX_LIMIT = 1_000_000;

  private final Timekeeper time;
  private final Function<AccessPointOptions, AccessPoint> connector;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR|FILE.tar", description = "The output of 'shelfink render'.")
  private Path batch;

  @Mixin private AccessPointOptions accessPointOptions;

  @Option(
      names = "--sent",
      paramLabel = "FILE",
      description =
          "Record in this file what was accepted and what was delivered, and send every picture"
              + " that is neither confirmed on its tag nor on its way there.")
  private @Nullable Path sent;

  @Option(
      names = "--wait",
      arity = "0..1",
      fallbackValue = "1800",
      paramLabel = "SECONDS",
      description =
          "Stay until every picture is delivered or the time is up, and send again what gets"
              + " lost. Default: 1800.")
  private @Nullable Double wait;

  @Option(names = "--all", description = "Send unchanged tags too.")
  private boolean all;

  @Option(names = "--dry-run", description = "List what would be sent, and send nothing.")
  private boolean dryRun;

  @Option(
      names = "--retries",
      paramLabel = "N",
      description = "Further attempts while the access point is paused. Default: 5.")
  private int retries = 5;

  @Option(
      names = "--retry-wait",
      paramLabel = "SECONDS",
      description = "The first pause between attempts; it doubles three times. Default: 1.")
  private double retryWait = 1;

  // The radio's 250 places also hold the instructions that send tags to sleep.
  @Option(
      names = "--max-queued",
      paramLabel = "N",
      description = "The most tags that may wait for a picture at once. Default: 200.")
  private int maxQueued = 200;

  @Option(
      names = "--max-flash",
      paramLabel = "KB",
      description = "The most flash that waiting JPEG files may take. Default: 400.")
  private int maxFlash = 400;

  public UploadCommand() {
    this(Timekeeper.SYSTEM);
  }

  UploadCommand(Timekeeper time) {
    this(time, AccessPointOptions::accessPoint);
  }

  UploadCommand(Timekeeper time, Function<AccessPointOptions, AccessPoint> connector) {
    this.time = time;
    this.connector = connector;
  }

  @Override
  public Integer call() throws InterruptedException {
    UploadSettings settings = settings();
    AccessPoint accessPoint = connector.apply(accessPointOptions);
    PrintWriter err = spec.commandLine().getErr();
    try (BatchPictures pictures = new BatchPictures(batch)) {
      List<Delivery> deliveries = Delivery.plan(pictures.entries());
      SentLog log = new SentLog(sent);
      FolderHistory history =
          new FolderHistory(pictures.folder(), accessPoint.address(), sent == null);
      Uploader uploader =
          new Uploader(deliveries, pictures, accessPoint, log, history, settings, time, err);
      if (dryRun) {
        uploader.dryRun();
      } else {
        uploader.run();
      }
      return new UploadReport(deliveries, log, history, settings.waits(), dryRun)
          .print(spec.commandLine().getOut(), err, uploader.wasUnavailable());
    } catch (IOException e) {
      throw new CommandException("Cannot read " + batch, e);
    }
  }

  private UploadSettings settings() {
    return new UploadSettings(
        all,
        wait != null,
        millis("--wait", wait == null ? 0 : wait, MAX_WAIT_SECONDS),
        accessPointOptions.timeout().toMillis(),
        inRange("--retries", retries, 0, MAX_RETRIES),
        millis("--retry-wait", retryWait, MAX_RETRY_WAIT_SECONDS),
        inRange("--max-queued", maxQueued, 1, MAX_LIMIT),
        inRange("--max-flash", maxFlash, 1, MAX_LIMIT) * 1000L);
  }

  private static long millis(String option, double seconds, int max) {
    return AccessPointOptions.seconds(option, seconds, 0, max).toMillis();
  }

  private static int inRange(String option, int value, int min, int max) {
    if (value < min || value > max) {
      throw new CommandException(option + " " + value + " must be " + min + " to " + max + ".");
    }
    return value;
  }
}
