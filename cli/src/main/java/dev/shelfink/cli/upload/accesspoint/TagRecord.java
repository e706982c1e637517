package dev.shelfink.cli.upload.accesspoint;

import java.util.Optional;

/**
 * What the access point's database says about one tag.
 *
 * @param hash identifies the last picture or command that the tag acknowledged. It is empty if
 *     there was none, if the tag has been reset since, and after most commands
 * @param pending the number of pictures and commands for this tag in the radio's queue. It stays as
 *     it is when the radio gives up
 * @param updateCount the number of pictures and commands that the tag has acknowledged
 * @param file the access point's name for the last uploaded JPEG, which differs for each upload.
 *     The name outlives the file. It is empty if the tag is set to other content
 * @param waiting whether the access point has yet to convert that file
 * @param quarterTurns the tag's rotation setting, by which the access point turns each picture
 * @param lastSeen the tag's last contact in Unix seconds, or 0
 * @param nextCheckIn the tag's next expected contact in Unix seconds
 */
public record TagRecord(
    String mac,
    String alias,
    int hardwareType,
    String hash,
    long pending,
    long updateCount,
    String file,
    boolean waiting,
    int quarterTurns,
    long batteryMillivolts,
    long lastSeen,
    long nextCheckIn) {

  /** The {@code contentMode} that an upload sets. */
  private static final int UPLOADED_IMAGE = 24;

  /** An upload sets {@code nextupdate} to 0, and its conversion sets it to this day in 2071. */
  private static final long NEVER = 3_216_153_600L;

  /** The access point converts a picture when its tag is due to check in within this time. */
  private static final long CONVERSION_LEAD_SECONDS = 300;

  static Optional<TagRecord> of(LenientJson json) {
    boolean uploaded = json.number("contentMode") == UPLOADED_IMAGE;
    String file = uploaded ? LenientJson.parse(json.text("modecfgjson")).text("filename") : "";
    long pending = json.number("pending");
    boolean unconverted = json.has("nextupdate") ? json.number("nextupdate") < NEVER : pending == 0;
    return MacAddress.normalized(json.text("mac"))
        .map(
            mac ->
                new TagRecord(
                    mac,
                    json.text("alias"),
                    (int) json.number("hwType"),
                    json.text("hash").matches("0*") ? "" : json.text("hash"),
                    pending,
                    json.number("updatecount"),
                    file,
                    !file.isEmpty() && unconverted,
                    (int) json.number("rotate"),
                    json.number("batteryMv"),
                    json.number("lastseen"),
                    json.number("nextcheckin")));
  }

  /** Returns what {@link #updateCount} will be once all that is queued has been delivered. */
  public long countAfterQueue() {
    return updateCount + pending;
  }

  /** Returns the Unix time in milliseconds from which a picture for this tag is converted. */
  public long conversionTime() {
    return (nextCheckIn - CONVERSION_LEAD_SECONDS) * 1000;
  }

  /** Returns whether the tag was sent to deep sleep, in which it shows a screen of its own. */
  public boolean isInDeepSleep() {
    return nextCheckIn == NEVER;
  }

  /** Returns whether {@link #file} is one that an upload made, and none of the owner's own. */
  public boolean namesAnUpload() {
    return file.matches("/temp/\\p{XDigit}+_\\d+\\.jpg");
  }

  /**
   * Returns whether the hash may come from an LED command. Its hash is the start of its pattern, in
   * which the second hex digit is the mode: 1 to flash, or 0 to stop. One picture in eight has such
   * a hash too.
   */
  public boolean mayHaveHashOfFlash() {
    return hash.matches(".[01].*");
  }

  /** Returns whether the hash is that of one of the two LED flashes of the web interface. */
  public boolean hasHashOfBuiltInFlash() {
    return hash.startsWith("813c130ae4530a03") || hash.startsWith("11e4333200000000");
  }
}
