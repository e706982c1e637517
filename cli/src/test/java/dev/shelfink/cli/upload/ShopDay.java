package dev.shelfink.cli.upload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import dev.shelfink.cli.Shop;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.upload.StandInTag.Command;
import dev.shelfink.cli.upload.accesspoint.AccessPointException;
import dev.shelfink.cli.upload.accesspoint.HttpAnswer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javax.imageio.ImageIO;

/**
 * Plays events in a shop with two tags, and checks the glass after each {@code upload --sent
 * --wait} that exits with 0.
 */
final class ShopDay implements Timekeeper, AutoCloseable {
  private static final List<String> MACS = List.of(UploadFixture.A, UploadFixture.B);
  private static final List<Command> COMMANDS = List.of(Command.values());
  private static final int PRICES = 3;
  private static final int[] SECONDS = {1, 5, 20, 45, 90, 280, 700, 1170, 1500};

  enum Kind {
    PRICE,
    PASS_TIME,
    UPLOAD,
    UPLOAD_ALL,
    UPLOAD_AND_WAIT,
    KILLED_UPLOAD,
    COMMAND,
    RESTART,
    POWER_CUT,
    SAVE_DATABASE,
    NEW_BATTERY,
    OUT_OF_RANGE,
    LOST_TRANSFERS,
    LOST_ACKNOWLEDGEMENTS,
    LOST_REQUEST,
    PAUSE,
    QUIET_HOURS,
    SLEEPY_TAG,
    FORCE_REFRESH,
    CLEAR_PENDING,
    OTHER_PROGRAMS_PICTURE
  }

  /**
   * @param choice picks the price, the command or the duration
   * @param delay the seconds until a disturbance strikes, so that it may strike during a run
   */
  record Event(Kind kind, int tag, int choice, int delay) {}

  /** A batch for each pair of prices, each price's picture, and a picture of no batch. */
  record Batches(List<Path> folders, List<BufferedImage> pictures, Path otherJpeg) {
    static Batches render(Path folder) throws IOException {
      Shop shop = new Shop(folder);
      List<Path> folders = new ArrayList<>();
      List<BufferedImage> pictures = new ArrayList<>();
      for (int pair = 0; pair <= PRICES * PRICES; pair++) {
        shop.list(
            MACS.get(0) + ",Ei," + pair / PRICES + ".99",
            MACS.get(1) + ",Ei," + pair % PRICES + ".99");
        Path out = folder.resolve("prices-" + pair);
        assertThat(shop.renderTo(out, "--panel", "296x128:bwr", "--format", "jpeg,png").exit())
            .isZero();
        folders.add(out);
        if (pair < PRICES) {
          pictures.add(ImageIO.read(out.resolve(MACS.get(1) + ".png").toFile()));
        }
      }
      Path other = folders.get(PRICES * PRICES).resolve(MACS.get(0) + ".jpg");
      return new Batches(folders, pictures, other);
    }
  }

  private final Batches batches;
  private final byte[] otherJpeg;
  private final Path log;
  private final StandInAccessPoint accessPoint = new StandInAccessPoint();
  private final StandInFirmware firmware = accessPoint.firmware;
  private final List<Unknowable> unknowables = new ArrayList<>();
  private final int[] prices = new int[MACS.size()];
  private final Random latency = new Random(1);

  private boolean running;
  private boolean sendsAll;
  private int requestsUntilKill = -1;
  private int requestsUntilLoss = -1;
  private boolean killed;
  private byte[] logWhenKilled;

  /** How many glasses were checked, and the documented reason for each that was wrong. */
  int checked;

  final List<String> excused = new ArrayList<>();

  ShopDay(Batches batches, Path log, boolean previews, StandInFirmware.Version version)
      throws IOException {
    this.batches = batches;
    this.otherJpeg = Files.readAllBytes(batches.otherJpeg);
    this.log = log;
    Files.deleteIfExists(log);
    firmware.keepsPreviews = previews;
    firmware.version = version;
    for (String mac : MACS) {
      unknowables.add(new Unknowable(firmware, firmware.add(mac, StandInTag.RED_296)));
    }
    firmware.onStart = () -> unknowables.forEach(tag -> tag.queueWasEmptied(running));
    firmware.onCheckIn = tag -> unknowable(tag.mac).checksIn();
    accessPoint.faultOfMac =
        mac -> {
          unknowable(mac).getsUpload(sendsAll);
          return StandInAccessPoint.NO_FAULT;
        };
  }

  private Unknowable unknowable(String mac) {
    return unknowables.get(MACS.indexOf(mac));
  }

  void play(Event event) throws IOException {
    int seconds = SECONDS[event.choice % SECONDS.length];
    switch (event.kind) {
      case PRICE -> prices[event.tag] = event.choice % PRICES;
      case PASS_TIME -> firmware.sleep(seconds * 1000L);
      case UPLOAD -> upload();
      case UPLOAD_ALL -> upload("--all");
      case UPLOAD_AND_WAIT -> uploadAndWait(seconds);
      case KILLED_UPLOAD -> {
        requestsUntilKill = event.choice;
        upload("--wait", 90);
      }
      default -> firmware.after(1 + event.delay, () -> disturb(event, seconds));
    }
  }

  private void disturb(Event event, int seconds) {
    StandInTag tag = firmware.tags.get(event.tag);
    Unknowable unknowable = unknowables.get(event.tag);
    switch (event.kind) {
      case COMMAND -> firmware.send(tag, COMMANDS.get(event.choice % COMMANDS.size()));
      case RESTART -> firmware.restart();
      case POWER_CUT -> firmware.cutPower();
      case SAVE_DATABASE -> firmware.saveDatabase();
      case NEW_BATTERY -> tag.reset();
      case OUT_OF_RANGE -> during(seconds, on -> tag.reachable = !on);
      case LOST_TRANSFERS -> during(seconds, on -> tag.losesTransfers = on);
      case LOST_ACKNOWLEDGEMENTS -> during(seconds, on -> tag.losesAcknowledgements = on);
      case LOST_REQUEST -> requestsUntilLoss = event.choice;
      case PAUSE -> during(seconds, on -> firmware.paused = on);
      case QUIET_HOURS -> during(seconds, on -> firmware.quietUntil = on ? 24 : 0);
      case SLEEPY_TAG -> tag.checkInSeconds = 640 - tag.checkInSeconds;
      case FORCE_REFRESH -> firmware.refresh(tag);
      case CLEAR_PENDING -> {
        firmware.clearPending(tag);
        unknowable.queueWasEmptied(running);
      }
      case OTHER_PROGRAMS_PICTURE -> {
        if (firmware.upload(tag.mac, otherJpeg) == 200) {
          unknowable.gotOtherPicture(otherJpeg);
        }
      }
      default -> throw new AssertionError(event);
    }
  }

  private void during(int seconds, Consumer<Boolean> state) {
    state.accept(true);
    firmware.after(seconds, () -> state.accept(false));
  }

  /** Lets the disturbances end. Then the shelves must become right, and stay so without uploads. */
  void settle() throws IOException {
    firmware.passMinutes(30);
    requestsUntilLoss = -1;
    do {
      // A tag that a queued command sends to sleep needs a new battery to wake.
      firmware.tags.stream().filter(tag -> tag.inDeepSleep).forEach(StandInTag::reset);
      firmware.passMinutes(12);
    } while (firmware.tags.stream().anyMatch(tag -> tag.inDeepSleep));
    Cli run = uploadAndWait(3600);
    assertThat(run.exit()).as(run.out()).isZero();
    accessPoint.forms.clear();
    firmware.passMinutes(11);
    assertThat(uploadAndWait(60).exit()).isZero();
    assertThat(accessPoint.macs()).as("uploads of an undisturbed run").isEmpty();
  }

  private Cli uploadAndWait(int seconds) throws IOException {
    Cli run = upload("--wait", seconds);
    for (int i = 0; run.exit() == 0 && i < prices.length; i++) {
      checked++;
      if (!firmware.tags.get(i).shows(batches.pictures.get(prices[i]))) {
        String reason = unknowables.get(i).reason();
        assertThat(reason).as("tag %d shows a wrong picture after%n%s", i, run.out()).isNotEmpty();
        excused.add(reason);
      }
    }
    return run;
  }

  private Cli upload(Object... options) throws IOException {
    List<Object> arguments = new ArrayList<>();
    arguments.add(batches.folders.get(prices[0] * PRICES + prices[1]));
    arguments.addAll(List.of("--sent", log, "--retry-wait", 2));
    arguments.addAll(List.of(options));
    running = true;
    sendsAll = arguments.contains("--all");
    Cli run = accessPoint.uploadThrough(this, this::send, arguments.toArray());
    if (killed) {
      Files.write(log, logWhenKilled);
    } else {
      unknowables.forEach(Unknowable::readingWasLogged);
    }
    running = false;
    killed = false;
    requestsUntilKill = -1;
    return run;
  }

  private HttpAnswer send(String method, String route, String contentType, byte[] body)
      throws AccessPointException {
    firmware.sleep(latency.nextInt(400));
    boolean succeeded = false;
    try {
      HttpAnswer answer = accessPoint.send(method, route, contentType, body);
      if (requestsUntilKill-- == 0) {
        kill();
      } else if (requestsUntilLoss-- == 0) {
        throw new AccessPointException("The answer was lost.");
      }
      if (route.startsWith("/get_db?mac=")) {
        unknowable(route.substring(route.indexOf('=') + 1)).wasRead();
      }
      succeeded = true;
      return answer;
    } finally {
      if (!succeeded) {
        unknowables.forEach(Unknowable::readingWasLost);
      }
    }
  }

  /** Ends the run. Whatever it writes on its way out is undone afterwards. */
  private void kill() {
    killed = true;
    try {
      logWhenKilled = Files.readAllBytes(log);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    throw new CommandException("Killed.");
  }

  @Override
  public long now() {
    return firmware.now();
  }

  @Override
  public void sleep(long millis) {
    unknowables.forEach(Unknowable::readingWasLogged);
    firmware.sleep(millis);
  }

  @Override
  public void close() throws IOException {
    accessPoint.close();
  }
}
