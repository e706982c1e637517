package dev.shelfink.picture;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Tells what a file is by its first bytes, since shops' file names are often wrong. */
final class FileKinds {
  private static final String READ = "PNG, JPEG, WebP, GIF or BMP";
  private static final int SNIFFED_BYTES = 64;

  private FileKinds() {}

  /** Whether the bytes at an offset are these characters of ISO 8859-1. */
  static boolean has(byte[] file, int at, String text) {
    if (at < 0 || at > file.length - text.length()) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (file[at + i] != (byte) text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  static boolean isJpeg(byte[] file) {
    return has(file, 0, "\377\330");
  }

  static boolean isPng(byte[] file) {
    return has(file, 0, "\211PNG");
  }

  static boolean isWebp(byte[] file) {
    return has(file, 0, "RIFF") && has(file, 8, "WEBP");
  }

  /** Says why a file that no reader takes is not drawn. The text follows the file's name. */
  static String refusal(byte[] file) {
    record Kind(String name, String pattern) {}
    String start =
        new String(file, 0, Math.min(file.length, SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
    // AVIF and HEIC share a container, whose first box lists the brands that the file follows.
    for (Kind kind :
        List.of(
            new Kind("an AVIF picture", "....ftyp(....)*avi[fs]"),
            new Kind("a HEIC picture", "....ftyp(....)*(hei[cxms]|hev[cx]|mif1|msf1)"),
            new Kind("a JPEG XL picture", "\\xFF\\x0A|....JXL "),
            new Kind("a JPEG 2000 picture", "....jP  |\\xFF\\x4F\\xFF\\x51"),
            new Kind("a TIFF picture", "II[*+]\\x00|MM\\x00[*+]"),
            new Kind("a Photoshop file", "8BPS"),
            new Kind("a Windows icon", "\\x00\\x00\\x01\\x00"),
            new Kind("a PDF file", "%PDF"),
            new Kind("a PostScript file", "%!PS|\\xC5\\xD0\\xD3\\xC6"),
            new Kind("compressed with gzip", "\\x1F\\x8B"),
            new Kind("a video", "....ftyp"))) {
      if (start.matches("(?s)(" + kind.pattern + ").*")) {
        return "is " + kind.name + ", which cannot be drawn. Convert it to " + READ + ".";
      }
    }
    return file.length == 0 ? "is empty." : "is not a " + READ + " picture.";
  }
}
