/**
 * Encodes Data Matrix symbols (ISO/IEC 16022). Start with {@code DataMatrixEncoder}.
 *
 * <p>The standard leaves the choice of modes to the encoder, and OkapiBarcode makes it. Another
 * choice would change the bytes of users' tags, so compare the symbols before updating the library.
 */
package dev.shelfink.barcode.datamatrix;
