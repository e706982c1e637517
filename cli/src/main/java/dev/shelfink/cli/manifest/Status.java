package dev.shelfink.cli.manifest;

import java.util.Locale;

/** What became of a row. */
public enum Status {
  WRITTEN,
  UNCHANGED,
  REJECTED;

  private final String word = name().toLowerCase(Locale.ROOT);

  /** Returns its spelling in a manifest. */
  public String word() {
    return word;
  }
}
