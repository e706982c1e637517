package dev.shelfink.barcode;

import dev.shelfink.expr.TextBuffer;
import dev.shelfink.paint.Job;

/** A symbology that is bound to a box. Thread-safe. */
interface Symbol {
  /** Paints a value that is not blank, or else paints nothing and says why. */
  void paint(Job job, TextBuffer value) throws Undrawable;
}
