package dev.shelfink.cli.common;

import dev.shelfink.support.MessageText;

/** Writes users' text into a CSV file. */
public final class CsvText {
  private CsvText() {}

  /** Quotes text as RFC 4180 asks, and keeps a spreadsheet from taking it for a formula. */
  public static String cell(String text) {
    String safe = MessageText.printable(text).strip().replaceFirst("^[-+=@]", "'$0");
    return safe.matches("[^\",;]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }
}
