package dev.shelfink.cli.upload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import dev.shelfink.cli.Shop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A shop with two tags, their rendered pictures, and an access point that knows both. */
abstract class UploadFixture {
  static final String A = "0000021F3B4C5D6E";
  static final String B = "0000021F3B4C5D6F";

  @TempDir Path folder;
  Shop shop;
  Path log;
  StandInAccessPoint accessPoint;
  StandInFirmware firmware;
  StandInTag tagA;
  StandInTag tagB;

  @BeforeEach
  void start() throws IOException {
    shop = new Shop(folder);
    log = folder.resolve("sent.jsonl");
    accessPoint = new StandInAccessPoint();
    firmware = accessPoint.firmware;
    tagA = firmware.add(A, StandInTag.RED_296);
    tagB = firmware.add(B, StandInTag.RED_296);
    renderPriceOfA("1.29");
  }

  @AfterEach
  void stop() throws IOException {
    accessPoint.close();
  }

  void renderPriceOfA(String price) throws IOException {
    render(A + ",Milch," + price, B + ",Brot,3.50");
  }

  void render(String... rows) throws IOException {
    shop.list(rows);
    Cli run = shop.render("--panel", "296x128:bwr", "--format", "jpeg,png", "--since", shop.out());
    assertThat(run.exit()).as(run.err()).isZero();
  }

  /** Adds tags to the access point, renders a batch of only those, and returns them. */
  List<StandInTag> renderMany(int count) throws IOException {
    List<StandInTag> tags = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      tags.add(firmware.add(String.format("0000AA00%08X", i), StandInTag.RED_296));
    }
    render(tags.stream().map(tag -> tag.mac + ",Ei,1.29").toArray(String[]::new));
    return tags;
  }

  Cli upload(Object... more) {
    List<Object> args = new ArrayList<>(List.of(shop.out()));
    args.addAll(List.of(more));
    return accessPoint.upload(args.toArray());
  }

  /** Uploads with the log and without waiting, and returns the results. */
  List<String> sync() {
    return results(upload("--sent", log));
  }

  void deliver() {
    Cli run = upload("--sent", log, "--wait");
    assertThat(run.exit()).as(run.out()).isZero();
  }

  /** Returns the first word of each line of the report. */
  static List<String> results(Cli run) {
    return run.out().lines().map(line -> line.split("\t", 2)[0]).toList();
  }

  /** Compares the glass with the PNG of the last render, which never went through JPEG. */
  boolean isCurrent(StandInTag tag) throws IOException {
    return tag.shows(ImageIO.read(shop.out().resolve(tag.mac + ".png").toFile()));
  }
}
