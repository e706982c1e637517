package dev.shelfink.panel;

import dev.shelfink.support.Suggestions;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The built-in panels, and bare geometries such as {@code 296x152:bwr}. */
public final class PanelCatalog {
  /** Millimetres a pixel on a bare geometry: the middle of the range of real labels. */
  private static final double TYPICAL_PITCH = 0.2;

  private static final List<PanelSpec> PANELS =
      List.of(
          panel("DEPG0154BNS75AF0", 152, 152, InkSet.BW, 0.181, 0.181),
          panel("DEPG0213RHS75AF1CP", 104, 212, InkSet.BWR, 0.228, 0.229),
          panel("E0213A179", 122, 250, InkSet.BWR, 0.194, 0.194),
          panel("DEPG0290YNS800F6", 128, 296, InkSet.BWY, 0.226, 0.227),
          panel("DEPG0420RNS19AF0", 400, 300, InkSet.BWR, 0.212, 0.212));

  private PanelCatalog() {}

  public static List<PanelSpec> all() {
    return PANELS;
  }

  /** Finds a panel by its id, in any letter case, or makes a geometry. */
  public static PanelSpec find(String id) {
    for (PanelSpec panel : PANELS) {
      if (panel.id().equalsIgnoreCase(id)) {
        return panel;
      }
    }
    Matcher geometry = Pattern.compile("(\\d{1,9})[xX](\\d{1,9}):(\\w+)").matcher(id);
    if (!geometry.matches()) {
      List<String> ids = PANELS.stream().map(PanelSpec::id).toList();
      throw new IllegalArgumentException(
          "Unknown panel \""
              + id
              + "\"."
              + Suggestions.didYouMean(id, ids)
              + " Use one of "
              + String.join(", ", ids)
              + ", or a geometry such as 296x152:bwr.");
    }
    InkSet inks =
        InkSet.named(geometry.group(3))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Unknown inks \""
                            + geometry.group(3)
                            + "\" in panel \""
                            + id
                            + "\". Use one of "
                            + List.of(InkSet.values())
                            + "."));
    int width = Integer.parseInt(geometry.group(1));
    int rows = Integer.parseInt(geometry.group(2));
    return panel(width + "x" + rows + ":" + inks, width, rows, inks, TYPICAL_PITCH, TYPICAL_PITCH);
  }

  private static PanelSpec panel(
      String id, int width, int rows, InkSet inks, double pitchX, double pitchY) {
    return new PanelSpec(id, RamFormat.of(width, rows, inks), pitchX, pitchY, false);
  }
}
