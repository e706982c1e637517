package dev.shelfink.scene;

import dev.shelfink.Diagnostic;
import dev.shelfink.expr.check.Template;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.style.Dither;
import java.io.IOException;
import java.util.List;

/**
 * A picture, fixed or chosen for each product.
 *
 * @param source the name that the loader is asked for; an empty one draws nothing
 */
public record Picture(
    Template source, Loader loader, Fit fit, Align align, Align valign, Dither dither)
    implements Content {
  /** Finds pictures by name. It is called from any thread, and the caller caches. */
  public interface Loader {
    /**
     * Loads a picture.
     *
     * @throws IOException with a message for the user, if it is missing, unreadable or not allowed
     */
    Image load(String source) throws IOException;

    /** A key that changes when the picture of this name is replaced. It is asked for each row. */
    default Object version(String source) throws IOException {
      return "";
    }

    /** Makes a picture of the bytes that a row holds. */
    default Image decode(byte[] file, String name) throws IOException {
      return new Encoded(file);
    }

    /** Whether a fixed picture that cannot be shown is only a warning, as in SVG. */
    default boolean isLenient() {
      return false;
    }
  }

  /** A loaded picture. */
  public sealed interface Image {}

  /** The bytes of a PNG, JPEG, WebP, GIF or BMP file. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  public record Encoded(byte[] file) implements Image {}

  /**
   * Fixed elements on a canvas of their own, such as an SVG logo.
   *
   * @param nodes the elements, in colours that are adjusted to stay apart in the nearest inks
   * @param original the same elements in the colours of the file, for dithering
   */
  public record Drawing(
      double width, double height, List<Node> nodes, List<Node> original, List<Diagnostic> warnings)
      implements Image {
    public Drawing(double width, double height, List<Node> nodes) {
      this(width, height, nodes, nodes, List.of());
    }
  }

  /** How a picture takes the shape of its box. */
  public enum Fit {
    CONTAIN,
    COVER,
    STRETCH
  }
}
