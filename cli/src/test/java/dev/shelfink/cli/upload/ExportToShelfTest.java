package dev.shelfink.cli.upload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.cli.Cli;
import dev.shelfink.layout.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * From a Shopify export to 300 tags of three types. What each tag should show is rendered through
 * the Java API, so it shares neither the mapping, the label list nor the JPEG with what is tested.
 */
class ExportToShelfTest {
  private static final int LABELS = 300;

  /** Each product has two variants, and the first 20 variants hang on two labels each. */
  private static final int VARIANTS = 280;

  /** On the second day this variant has the price 0, and this one is no longer exported. */
  private static final int UNPRICED = 4;

  private static final int DELETED = 51;

  private static final Set<Integer> FLAT_BATTERIES = Set.of(7, 150, 290);

  @TempDir Path folder;
  private final List<StandInTag> tags = new ArrayList<>();
  private final Map<String, Renderer> renderers = new HashMap<>();

  @Test
  void eachLabelShowsTheRightPictureOrIsNamed() throws IOException {
    try (StandInAccessPoint accessPoint = new StandInAccessPoint()) {
      StandInFirmware firmware = accessPoint.firmware;
      hangTags(firmware);
      writeLabelList(Cli.run("labels", "--ap", accessPoint.address()));

      Cli rendered = render(1);
      assertThat(rendered.exit()).as(rendered.err()).isZero();
      Cli first = upload(accessPoint);
      assertThat(first.err()).endsWith("300 delivered\n");
      assertThat(labels(label -> !showsPrice(label, 1))).isEmpty();

      FLAT_BATTERIES.forEach(label -> tags.get(label).reachable = false);
      // These are out of range for longer than the radio keeps trying.
      List<StandInTag> shielded = List.copyOf(tags.subList(260, 280));
      shielded.forEach(tag -> tag.reachable = false);
      firmware.after(20, () -> firmware.paused = true);
      firmware.after(200, () -> firmware.paused = false);
      firmware.after(400, firmware::restart);
      firmware.after(1500, tags.get(1)::reset);
      firmware.after(2600, () -> shielded.forEach(tag -> tag.reachable = true));
      assertThat(render(2).exit()).isEqualTo(1);
      Cli second = upload(accessPoint);

      assertThat(second.exit()).isEqualTo(1);
      List<String> stale = labels(FLAT_BATTERIES::contains);
      assertThat(labels(label -> !isRightOnTheSecondDay(label))).as(second.err()).isEqualTo(stale);
      assertThat(labels(label -> showsPrice(label, 1))).isEqualTo(stale);
      assertThat(second.err())
          .contains("294 delivered, 3 undelivered, 3 rejected\n")
          .contains("May still show an old picture: " + String.join(", ", stale) + "\n");
      assertThat(second.out().lines().filter(line -> line.startsWith("rejected")))
          .allMatch(line -> line.contains("The shelf shows a neutral tag."));
      assertThat(shielded).allMatch(tag -> tag.drops > 0);
      assertThat(firmware.mostRadioSlotsUsed).isBetween(100, 250);
      assertThat(firmware.flash.leastFreeBytes).isGreaterThan(31_000);

      FLAT_BATTERIES.forEach(label -> tags.get(label).reachable = true);
      firmware.passMinutes(30);
      assertThat(upload(accessPoint).err()).doesNotContain("undelivered", "old picture");
      assertThat(labels(label -> FLAT_BATTERIES.contains(label) && !showsPrice(label, 2)))
          .isEmpty();
    }
  }

  private void hangTags(StandInFirmware firmware) {
    for (int label = 0; label < LABELS; label++) {
      StandInTag.Model model =
          label % 25 == 0
              ? StandInTag.RED_640
              : label % 3 == 0 ? StandInTag.YELLOW_360 : StandInTag.RED_296;
      StandInTag tag = firmware.add(String.format("0000021F3B4C%04X", label), model);
      if (label % 4 == 0) {
        tag.checkInSeconds = 600;
        tag.nextCheckIn += label * 2L;
      }
      tags.add(tag);
    }
  }

  /** Does what the shop's owner does: fills in the products, and turns the large tags upright. */
  private void writeLabelList(Cli listing) throws IOException {
    assertThat(listing.exit()).isZero();
    List<String> lines = new ArrayList<>(listing.out().lines().toList());
    for (int label = 0; label < LABELS; label++) {
      int variant = label % VARIANTS;
      String product = "tea-" + variant / 2 + "+" + size(variant);
      String line = lines.get(label + 1).replaceFirst(",,", "," + product + ",");
      lines.set(label + 1, line.replace("640x384:bwr,", "640x384:bwr,90"));
    }
    Files.write(folder.resolve("labels.csv"), lines);
  }

  private Cli render(int day) throws IOException {
    StringBuilder export =
        new StringBuilder("Handle,Title,Option1 Value,Variant Price,Variant Barcode,Image Src\n");
    for (int variant = 0; variant < VARIANTS; variant++) {
      String handle = "tea-" + variant / 2;
      String title = variant % 2 == 0 ? title(variant) : "";
      String price = day == 2 && variant == UNPRICED ? "0.00" : price(variant, day);
      if (day == 1 || variant != DELETED) {
        export.append(
            String.join(",", handle, title, size(variant), price, "'4006381333931", "\n"));
      }
      if (variant % 20 == 1) {
        export.append(handle + ",,,,,back.jpg\n");
      }
    }
    Path tagFolder = folder.resolve("tags");
    return Cli.run(
        "render",
        "--layout=stock:price",
        "--on-reject=stock:no-price",
        "--from=shopify",
        "--locale=de-AT",
        "--currency=EUR",
        "--format=jpeg",
        "--data=" + Files.writeString(folder.resolve("products_export.csv"), export),
        "--labels=" + folder.resolve("labels.csv"),
        "--since=" + tagFolder,
        "--out=" + tagFolder);
  }

  private Cli upload(StandInAccessPoint accessPoint) {
    // Longer pauses than the default keep the number of requests, and so this test, small.
    return accessPoint.uploadThrough(
        accessPoint.firmware,
        accessPoint::send,
        folder.resolve("tags"),
        "--sent",
        folder.resolve("sent.jsonl"),
        "--wait=3600",
        "--retry-wait=20");
  }

  private static String title(int variant) {
    return "Kräutertee Nr. " + variant / 2;
  }

  private static String size(int variant) {
    return variant % 2 == 0 ? "klein" : "groß";
  }

  private static String name(int variant) {
    return title(variant) + " " + size(variant);
  }

  private static String price(int variant, int day) {
    return (day + variant / 90) + "." + (10 + variant % 90);
  }

  private boolean isRightOnTheSecondDay(int label) {
    return switch (label % VARIANTS) {
      case UNPRICED -> shows(label, "no-price", Map.of("name", name(UNPRICED)));
      case DELETED -> shows(label, "no-price", Map.of());
      default -> showsPrice(label, 2);
    };
  }

  private boolean showsPrice(int label, int day) {
    int variant = label % VARIANTS;
    return shows(
        label,
        "price",
        Map.of("name", name(variant), "price", price(variant, day), "gtin", "4006381333931"));
  }

  private boolean shows(int label, String layout, Map<String, String> row) {
    StandInTag.Model model = tags.get(label).model;
    Panel panel =
        Panel.of(model.width() + "x" + model.height() + ":bw" + model.colours().get(0).charAt(0));
    Renderer renderer =
        renderers.computeIfAbsent(
            layout + panel,
            unused ->
                Layout.stock(layout)
                    .withLocale(Locale.forLanguageTag("de-AT"))
                    .withCurrency(Currency.getInstance("EUR"))
                    .withRotation(model.equals(StandInTag.RED_640) ? 90 : 0)
                    .compile(panel));
    // At rotation 0 the frame is seen as it lies on the glass, whichever way the design is turned.
    return tags.get(label).shows(Frame.of(panel, renderer.render(row).toByteArray(), 0).toImage());
  }

  private List<String> labels(IntPredicate test) {
    return IntStream.range(0, LABELS).filter(test).mapToObj(label -> tags.get(label).mac).toList();
  }
}
