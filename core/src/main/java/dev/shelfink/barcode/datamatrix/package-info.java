/**
 * Encodes Data Matrix symbols (ISO/IEC 16022). Start with {@code DataMatrixEncoder}, which calls
 * the other classes in order.
 *
 * <p>The standard leaves the choice of modes to the encoder, and another choice would change the
 * bytes of users' tags. So every symbol is the one that OkapiBarcode 0.5.2 makes, wherever that one
 * reads back correctly.
 */
package dev.shelfink.barcode.datamatrix;
