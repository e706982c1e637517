package dev.shelfink.panel;

/**
 * All that is known of a panel.
 *
 * @param pitchX millimetres from pixel to pixel along a RAM row
 * @param pitchY millimetres from row to row
 * @param mirror whether the glass shows each RAM row reversed
 */
public record PanelSpec(String id, RamFormat format, double pitchX, double pitchY, boolean mirror) {
  /** The same panel with the opposite mirroring. */
  public PanelSpec mirrored() {
    return new PanelSpec(id, format, pitchX, pitchY, !mirror);
  }

  /** The rotation that puts the long side across. */
  public int landscapeRotation() {
    return format.rows() > format.width() ? 90 : 0;
  }

  /** How a picture that is turned clockwise by {@code degrees} lies in this panel's RAM. */
  public Orientation orientation(int degrees) {
    Orientation turned = Orientation.turned(degrees);
    return mirror ? turned.mirrored() : turned;
  }
}
