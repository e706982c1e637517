/**
 * Encodes PDF417 symbols (ISO/IEC 15438). Start with {@code Pdf417Encoder}.
 *
 * <p>The standard leaves the choice of modes and of the shape to the encoder, and another choice
 * would change the bytes of users' tags. So every symbol is the one that ZXing 3.5.3 makes,
 * wherever that one is valid.
 */
package dev.shelfink.barcode.pdf417;
