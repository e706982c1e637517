package dev.shelfink.barcode;

import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.Job;
import dev.shelfink.raster.MatrixPainter;
import dev.shelfink.raster.ModuleMatrix;

/**
 * How a 2D symbology is put into a box.
 *
 * @param quiet modules of the quiet zone on each side
 */
record Grid(String title, int quiet, Room room) {
  /** Pixels a module for a symbol of this size without its quiet zone, or 0 if it does not fit. */
  int module(int columns, int rows) {
    return room.matrixModule(columns + 2 * quiet, rows + 2 * quiet);
  }

  void paint(Job job, ModuleMatrix matrix) throws Undrawable {
    painter(matrix).paint(job.ram(), matrix);
  }

  /** The painter of all matrices of this one's size. */
  MatrixPainter painter(ModuleMatrix matrix) throws Undrawable {
    int columns = matrix.width() + 2 * quiet;
    int rows = matrix.height() + 2 * quiet;
    int module = room.matrixModule(columns, rows);
    if (module == 0) {
      throw room.tooSmallForMatrix(title, columns, rows);
    }
    Bounds place = room.place(columns * module, rows * module);
    return new MatrixPainter(room.view(), place, module, quiet, room.black(), room.white());
  }
}
