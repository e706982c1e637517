package dev.shelfink.picture;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;

/**
 * Turns the samples of a JPEG that was made for print into sRGB. Depending on its version, ImageIO
 * refuses such a file or takes its samples for linear light, which is far too pale.
 */
final class CmykJpeg {
  /** In Adobe's segment, after the label: a version, two words of flags, and this byte. */
  private static final int TRANSFORM = 6;

  /** More ink on one spot than presses take: 340% of the four inks' 400%. */
  private static final int TOO_MUCH_INK = 867;

  private CmykJpeg() {}

  /** Takes the samples as they are stored, four to a pixel. */
  static BufferedImage toRgb(Raster stored, JpegHeader header) {
    int width = stored.getWidth();
    int height = stored.getHeight();
    WritableRaster raster =
        Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, height, 4, null);
    byte[] inks = ((DataBufferByte) raster.getDataBuffer()).getData();
    stored.getDataElements(0, 0, width, height, inks);
    List<ByteBuffer> adobe = header.find(JpegHeader.APP14, "Adobe");
    boolean marked = !adobe.isEmpty() && adobe.get(0).limit() > TRANSFORM;
    if (marked ? adobe.get(0).get(TRANSFORM) != 0 : looksLikeYcck(header.components())) {
      ycckToCmyk(inks);
    }
    // Adobe's programs store 255 for no ink, and nearly all others follow them.
    if (marked || looksInverted(inks)) {
      for (int at = 0; at < inks.length; at++) {
        inks[at] = (byte) ~inks[at];
      }
    }
    BufferedImage image = DecodedImage.forJpeg(width, height);
    if (!convertByProfile(raster, header, image.getRaster())) {
      byte[] rgb = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
      for (int at = 0; at < rgb.length; at++) {
        int pixel = at / 3 * 4;
        rgb[at] = (byte) (((~inks[pixel + at % 3] & 255) * (~inks[pixel + 3] & 255) + 127) / 255);
      }
    }
    return image;
  }

  /** Components that are not named C, M, Y and K, and of which the second is coarser, are YCCK. */
  private static boolean looksLikeYcck(ByteBuffer components) {
    return components.get(0) != 'C' && components.get(1) != components.get(4);
  }

  /** Read the wrong way, a picture's light parts would be all four inks on top of each other. */
  private static boolean looksInverted(byte[] samples) {
    int votes = 0;
    for (int at = 0; at < samples.length; at += 4) {
      int sum = 0;
      for (int i = at; i < at + 4; i++) {
        sum += samples[i] & 255;
      }
      votes += sum > TOO_MUCH_INK ? 1 : 4 * 255 - sum > TOO_MUCH_INK ? -1 : 0;
    }
    return votes >= 0;
  }

  /** The first three samples are JFIF's YCbCr of a colour whose complement is C, M and Y. */
  private static void ycckToCmyk(byte[] samples) {
    for (int at = 0; at < samples.length; at += 4) {
      int y = samples[at] & 255;
      int cb = (samples[at + 1] & 255) - 128;
      int cr = (samples[at + 2] & 255) - 128;
      samples[at] = complement(y + 1.402 * cr);
      samples[at + 1] = complement(y - 0.344136 * cb - 0.714136 * cr);
      samples[at + 2] = complement(y + 1.772 * cb);
    }
  }

  private static byte complement(double sample) {
    return (byte) (255 - Math.max(0, Math.min(255, Math.round(sample))));
  }

  /** Returns false if the file has no usable ICC profile. */
  private static boolean convertByProfile(Raster inks, JpegHeader header, WritableRaster rgb) {
    // A profile is split over segments, each of which starts with its number and their count.
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    header.find(JpegHeader.APP2, "ICC_PROFILE\0").stream()
        .filter(part -> part.limit() > 2)
        .sorted(Comparator.comparingInt(part -> part.get(0) & 255))
        .forEach(part -> joined.write(part.array(), part.arrayOffset() + 2, part.limit() - 2));
    if (joined.size() == 0) {
      return false;
    }
    try {
      ICC_Profile[] profiles = {
        ICC_Profile.getInstance(joined.toByteArray()), ICC_Profile.getInstance(ColorSpace.CS_sRGB)
      };
      new ColorConvertOp(profiles, null).filter(inks, rgb);
      return true;
    } catch (IllegalArgumentException | CMMException damagedOrNotForCmyk) {
      return false;
    }
  }
}
