package dev.shelfink.barcode;

import dev.shelfink.expr.TextBuffer;
import dev.shelfink.paint.Job;
import dev.shelfink.paint.Scratch;
import dev.shelfink.raster.MatrixPainter;
import dev.shelfink.raster.ModuleMatrix;
import dev.shelfink.scene.Barcode.ErrorCorrection;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** A QR Code in a box. */
final class QrSymbol implements Symbol {
  private static final Scratch<QrEncoder> ENCODER = new Scratch<>(QrEncoder::new);
  private static final int QUIET = 4;

  private final ErrorCorrection level;
  private final Grid grid;

  /** By the modules along a side. */
  private final AtomicReferenceArray<MatrixPainter> painters =
      new AtomicReferenceArray<>(QrVersion.LARGEST_SIDE + 1);

  QrSymbol(ErrorCorrection level, Room room) {
    this.level = level;
    this.grid = new Grid("QR Code at level " + level, QUIET, room);
  }

  @Override
  public void paint(Job job, TextBuffer value) throws Undrawable {
    ModuleMatrix matrix = job.scratch(ENCODER).encode(value.chars(), value.length(), level);
    MatrixPainter painter = painters.get(matrix.side());
    if (painter == null) {
      painter = grid.painter(matrix);
      painters.set(matrix.side(), painter);
    }
    painter.paint(job.ram(), matrix);
  }
}
