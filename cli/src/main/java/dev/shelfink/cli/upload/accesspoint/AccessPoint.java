package dev.shelfink.cli.upload.accesspoint;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The routes of an OpenEPaperLink access point. A MAC is always 16 upper-case hex digits here. */
public final class AccessPoint {
  /** The firmware keeps {@code pos} in 8 bits, so 256 would start at the first tag again. */
  private static final int MAX_PAGE_POSITION = 255;

  private static final int NOT_FOUND = 404;

  /** A record's hash has the first 8 bytes of an MD5. */
  private static final int HASH_DIGITS = 16;

  /**
   * Tags by MAC, in the order of the database.
   *
   * @param complete false if the access point may know more tags
   */
  public record TagListing(Map<String, TagRecord> tags, boolean complete) {}

  private final String address;
  private final Transport transport;
  private final Map<Integer, Optional<TagType>> types = new HashMap<>();

  public AccessPoint(String address, Transport transport) {
    this.address = address;
    this.transport = transport;
  }

  /** Returns the host, with the port if one was given. */
  public String address() {
    return address;
  }

  /** Reads one tag's record. There is none until the tag has checked in once. */
  public Optional<TagRecord> tag(String mac) throws AccessPointException, InterruptedException {
    Map<String, TagRecord> tags = new HashMap<>();
    collect(database("mac=" + mac).get("tags"), tags);
    return Optional.ofNullable(tags.get(mac));
  }

  /** Reads the record of a tag that the access point knew a moment ago. */
  public TagRecord requireTag(String mac) throws AccessPointException, InterruptedException {
    // While it starts, the access point answers before it has loaded its database.
    return tag(mac)
        .orElseThrow(() -> new AccessPointException("The access point no longer knows this MAC."));
  }

  /** Reads the database in pages of about 12 tags. That reaches no further than about tag 267. */
  public TagListing pagedTags() throws AccessPointException, InterruptedException {
    Map<String, TagRecord> tags = new LinkedHashMap<>();
    for (long position = 0; ; ) {
      LenientJson page = database("pos=" + position);
      collect(page.get("tags"), tags);
      long next = Math.min(page.number("continu"), MAX_PAGE_POSITION);
      if (next <= position) {
        return new TagListing(tags, !page.has("continu"));
      }
      position = next;
    }
  }

  /**
   * Reads as many tags as possible. Those beyond the last page come from the database's backup,
   * which makes the access point write to its flash, so this is not for polling.
   */
  public TagListing allTags() throws AccessPointException, InterruptedException {
    TagListing paged = pagedTags();
    if (paged.complete) {
      return paged;
    }
    Map<String, TagRecord> backup = new LinkedHashMap<>();
    try {
      // The file wraps each tag in an array of its own: [[{...}], [{...}]].
      for (LenientJson item : LenientJson.parse(get("/backup_db").body()).items()) {
        collect(item, backup);
      }
    } catch (AccessPointException e) {
      return paged;
    }
    boolean complete = backup.keySet().containsAll(paged.tags.keySet());
    backup.forEach(paged.tags::putIfAbsent);
    return new TagListing(paged.tags, complete);
  }

  private LenientJson database(String query) throws AccessPointException, InterruptedException {
    HttpAnswer answer = get("/get_db?" + query);
    if (!answer.isSuccess()) {
      throw new AccessPointException("Cannot read the tags from /get_db. " + answer.describe());
    }
    LenientJson json = LenientJson.parse(answer.body());
    if (!json.has("tags")) {
      throw new AccessPointException(
          "The answer to /get_db is not a list of tags. Is this an OpenEPaperLink access point?");
    }
    return json;
  }

  private static void collect(LenientJson array, Map<String, TagRecord> tags) {
    array.items().forEach(item -> TagRecord.of(item).ifPresent(tag -> tags.put(tag.mac(), tag)));
  }

  /** Reads a tag's type. There is none if its file is missing or describes no pixel display. */
  public Optional<TagType> type(TagRecord tag) throws AccessPointException, InterruptedException {
    Optional<TagType> type = types.get(tag.hardwareType());
    if (type == null) {
      HttpAnswer answer = get(typeFile(tag));
      if (!answer.isSuccess() && answer.status() != NOT_FOUND) {
        throw new AccessPointException("Cannot read " + typeFile(tag) + ". " + answer.describe());
      }
      type = TagType.of(LenientJson.parse(answer.body()));
      types.put(tag.hardwareType(), type);
    }
    return type;
  }

  /** Says why {@link #type} found nothing. */
  public static String describeMissingType(TagRecord tag) {
    return "The access point has no "
        + typeFile(tag)
        + " with a size and colours, so it cannot draw for this type of tag.";
  }

  private static String typeFile(TagRecord tag) {
    String hex = HexFormat.of().withUpperCase().toHexDigits((byte) tag.hardwareType());
    return "/tagtypes/" + hex + ".json";
  }

  /**
   * Posts a picture. Many releases answer 200 whether or not they took it, so only the tag's record
   * can tell.
   */
  public HttpAnswer upload(String mac, byte[] jpeg)
      throws AccessPointException, InterruptedException {
    // The fields go first: the access point needs the MAC when the picture's first bytes arrive.
    return sendForm("POST", "/imgupload", jpeg, "mac", mac, "dither", "0");
  }

  /** Deletes a file as the access point's own file editor does. The answer proves nothing. */
  public void delete(String path) throws AccessPointException, InterruptedException {
    // The firmware puts a slash in front.
    sendForm("DELETE", "/edit", new byte[0], "path", path.substring(1));
  }

  /** Sends a multipart form of names and values, and then the JPEG unless that is empty. */
  private HttpAnswer sendForm(String method, String route, byte[] jpeg, String... fields)
      throws AccessPointException, InterruptedException {
    String boundary = "shelfink-" + UUID.nameUUIDFromBytes(jpeg);
    String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (int i = 0; i < fields.length; i += 2) {
      String field = part + '"' + fields[i] + "\"\r\n\r\n" + fields[i + 1] + "\r\n";
      body.writeBytes(field.getBytes(US_ASCII));
    }
    if (jpeg.length > 0) {
      String head = part + "\"file\"; filename=\"tag.jpg\"\r\nContent-Type: image/jpeg\r\n\r\n";
      body.writeBytes(head.getBytes(US_ASCII));
      body.writeBytes(jpeg);
      body.writeBytes("\r\n".getBytes(US_ASCII));
    }
    body.writeBytes(("--" + boundary + "--\r\n").getBytes(US_ASCII));
    return transport.send(
        method, route, "multipart/form-data; boundary=" + boundary, body.toByteArray());
  }

  /** Returns the size of a file in the access point's flash, or 0 if it reports no such file. */
  public long fileSize(String path) throws AccessPointException, InterruptedException {
    return file(path).size();
  }

  /**
   * Returns the start of the hash of the last picture that the tag acknowledged. It is empty if the
   * tag has had none, or if the access point is set to keep no previews.
   */
  public String previewHash(String mac) throws AccessPointException, InterruptedException {
    String md5 = file("/current/" + mac + ".raw").md5();
    return md5.substring(0, Math.min(md5.length(), HASH_DIGITS));
  }

  public StoredFile file(String path) throws AccessPointException, InterruptedException {
    HttpAnswer answer = get("/check_file?path=" + URLEncoder.encode(path, UTF_8));
    // An error must not pass for a missing file. Only a firmware that lacks the route may.
    if (!answer.isSuccess() && answer.status() != NOT_FOUND) {
      throw new AccessPointException("Cannot look for " + path + ". " + answer.describe());
    }
    LenientJson json = LenientJson.parse(answer.body());
    return new StoredFile(json.number("filesize"), json.text("md5"));
  }

  /**
   * Clears the tag's hash, as "force refresh" in the web interface does. The access point skips a
   * picture that has the record's hash, even if the glass shows something else.
   */
  public void forceRefresh(String mac) throws AccessPointException, InterruptedException {
    byte[] form = ("mac=" + mac + "&cmd=refresh").getBytes(US_ASCII);
    transport.send("POST", "/tag_cmd", "application/x-www-form-urlencoded", form);
  }

  private HttpAnswer get(String route) throws AccessPointException, InterruptedException {
    return transport.send("GET", route, "", new byte[0]);
  }
}
