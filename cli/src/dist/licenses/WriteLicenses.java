import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes the licences of the libraries whose jars hold none. Each is the SPDX License
 * List's text under the library's own copyright notice. The build runs this as a single-file
 * program.
 */
public final class WriteLicenses {
  private record Library(String name, String spdxId, String copyright) {}

  private static final List<Library> LIBRARIES =
      List.of(
          new Library(
              "lwjgl",
              "BSD-3-Clause",
              "Copyright (c) 2012-present Lightweight Java Game Library. All rights reserved."),
          new Library("freetype", "FTL", "Copyright (c) The FreeType Project (www.freetype.org)."),
          new Library(
              "harfbuzz",
              "MIT-Modern-Variant",
              """
              Copyright (c) Google, Inc.; Ebrahim Byagowi; Facebook, Inc.; Mozilla Foundation;
              Codethink Limited; Nokia Corporation; Keith Stribley; Martin Hosken and SIL
              International; Chris Wilson; Behdad Esfahbod; Red Hat, Inc.; David Turner and
              Werner Lemberg; Igalia S.L.; Matthias Clasen; Khaled Hosny; Adobe, Inc.; and the
              other HarfBuzz authors."""),
          new Library("libffi", "MIT", "Copyright (c) Anthony Green, Red Hat, Inc. and others."),
          new Library("libpng", "libpng-2.0", "Copyright (c) The PNG Reference Library Authors."),
          new Library(
              "twelvemonkeys",
              "BSD-3-Clause",
              "Copyright (c) 2008-2020, Harald Kuhr; 2017, Brooss. All rights reserved."),
          new Library("zlib", "Zlib", "Copyright (c) Jean-loup Gailly and Mark Adler."));

  private WriteLicenses() {}

  /** Takes the folder of SPDX's JSON files, and the folder to write into. */
  public static void main(String[] args) throws IOException {
    for (Library library : LIBRARIES) {
      String text = licenseText(Path.of(args[0], library.spdxId() + ".json"));
      String withoutPlaceholder = text.replaceAll("(?m)^Copyright \\(c\\) <year>.*\\R+", "");
      Path folder = Files.createDirectories(Path.of(args[1], library.name()));
      Files.writeString(
          folder.resolve("LICENSE"), library.copyright() + "\n\n" + withoutPlaceholder);
    }
  }

  private static String licenseText(Path file) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      while (json.nextToken() != null) {
        if ("licenseText".equals(json.currentName())) {
          return json.nextTextValue();
        }
      }
    }
    throw new IOException(file + " has no licenseText.");
  }
}
