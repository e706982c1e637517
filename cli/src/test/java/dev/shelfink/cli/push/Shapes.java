package dev.shelfink.cli.push;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A layout with every ink and no symmetry, which touches all four edges of any canvas. */
final class Shapes {
  private Shapes() {}

  static Path write(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("shapes.json"),
        """
        {
          "version": 1,
          "fields": {"sale": "flag?"},
          "elements": [
            {"type": "rect", "box": [0, 0, 9, 5]},
            {"type": "rect", "box": [0, "90%", "100%", "10%"], "fill": "blue"},
            {"type": "ellipse", "box": ["10%", "5%", "50%", "70%"], "fill": "red", "when": "sale"},
            {"type": "ellipse", "box": ["45%", "30%", "55%", "45%"]},
            {"type": "rect", "box": ["50%", "40%", "20%", "20%"], "fill": "yellow"},
            {"type": "rect", "box": ["80%", 0, "20%", "12%"], "fill": "green"}
          ]
        }
        """);
  }
}
