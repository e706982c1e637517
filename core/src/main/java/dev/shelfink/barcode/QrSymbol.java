package dev.shelfink.barcode;

import dev.shelfink.expr.TextBuffer;
import dev.shelfink.paint.Job;
import dev.shelfink.paint.Scratch;
import dev.shelfink.scene.Barcode.ErrorCorrection;

/** A QR Code in a box. */
final class QrSymbol implements Symbol {
  private static final Scratch<QrEncoder> ENCODER = new Scratch<>(QrEncoder::new);
  private static final int QUIET = 4;

  private final ErrorCorrection level;
  private final Grid grid;

  QrSymbol(ErrorCorrection level, Room room) {
    this.level = level;
    this.grid = new Grid("QR Code at level " + level, QUIET, room);
  }

  @Override
  public void paint(Job job, TextBuffer value) throws Undrawable {
    grid.paint(job, job.scratch(ENCODER).encode(value.chars(), value.length(), level));
  }
}
