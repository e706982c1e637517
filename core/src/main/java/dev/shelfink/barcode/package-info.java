/**
 * Barcodes. EAN, UPC and QR are encoded here and allocate nothing for a good value; the other
 * symbologies come from ZXing and OkapiBarcode, whose encoders load when a layout first uses them.
 */
package dev.shelfink.barcode;
