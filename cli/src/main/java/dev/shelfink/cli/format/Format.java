package dev.shelfink.cli.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.shelfink.format.FrameFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A kind of file that holds one tag. */
public enum Format {
  BIN(FrameFormat.BIN, "bin"),
  PNG(FrameFormat.PNG, "png"),
  BMP(FrameFormat.BMP, "bmp"),
  JPEG(FrameFormat.JPEG, "jpg"),
  HEADER(null, "h"),
  ZLIB(FrameFormat.ZLIB, "zlib");

  public static final List<Format> ALL = List.of(values());

  /** The bytes at the start of a file that {@link #isSigned} needs. */
  public static final int SIGNED_LENGTH = 64;

  /** Every format with room for it names the software, so that a run can recognise its files. */
  static final String SOFTWARE = "Shelfink";

  /** In a JPEG, the name follows the SOI marker, the JFIF segment and a comment's header. */
  private static final int JPEG_COMMENT_OFFSET = 2 + 18 + 4;

  /** The zlib header for a 512-byte window and the best compression. Few other writers use it. */
  private static final String ZLIB_HEADER = "\u0018\u00D3";

  private static final List<String> HEADER_NAMES = List.of("h", "c", "header", "c-header");

  /** Null for a C header, which also holds the tag's name. */
  final @Nullable FrameFormat encoding;

  private final String word;
  private final String extension;

  Format(@Nullable FrameFormat encoding, String extension) {
    this.encoding = encoding;
    this.word = encoding == null ? extension : encoding.name().toLowerCase(Locale.ROOT);
    this.extension = "." + extension;
  }

  /** Finds a format by its name, its extension or another usual name, in any letter case. */
  public static Optional<Format> named(String name) {
    // A manifest names its formats in every line.
    for (Format format : ALL) {
      if (format.word.equals(name)) {
        return Optional.of(format);
      }
    }
    return HEADER_NAMES.contains(name.toLowerCase(Locale.ROOT))
        ? Optional.of(HEADER)
        : FrameFormat.named(name).map(encoding -> valueOf(encoding.name()));
  }

  /** Finds the format that a file's name ends in. */
  public static Optional<Format> ofFile(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? Optional.empty() : named(name.substring(dot + 1));
  }

  /** Returns its name on the command line and in a manifest. */
  public String word() {
    return word;
  }

  /** Returns the end of its files' names, with the dot. */
  public String extension() {
    return extension;
  }

  /** Returns whether a file with this start was made by Shelfink. Raw planes carry no such mark. */
  public boolean isSigned(byte[] start) {
    String text = new String(start, 0, Math.min(start.length, SIGNED_LENGTH), ISO_8859_1);
    return switch (this) {
      case BIN -> false;
      case PNG -> text.contains("tEXtSoftware\0" + SOFTWARE);
      case BMP -> text.startsWith("BM") && text.startsWith("Shlf", 6);
      case JPEG -> text.startsWith(SOFTWARE, JPEG_COMMENT_OFFSET);
      case ZLIB -> text.startsWith(ZLIB_HEADER);
      case HEADER -> text.startsWith(CHeader.FIRST_LINE);
    };
  }
}
