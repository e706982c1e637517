package dev.shelfink.cli.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManifestWriterTest {
  private static byte[] line(String id) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ManifestWriter writer = new ManifestWriter(out);
    writer.write(ManifestEntry.rejected(id, 1, null, List.of(), null));
    writer.flush();
    return out.toByteArray();
  }

  @Test
  void onlyQuotesAndWhatCouldEndALineAreEscaped() {
    assertThat(new String(line("ä/😀\"\\\n\t\u007F\u0085\u2028"), UTF_8))
        .isEqualTo(
            "{\"id\":\"ä/😀\\\"\\\\\\u000a\\u0009\\u007f\\u0085\\u2028\",\"status\":\"rejected\","
                + "\"hash\":null,\"problems\":[],\"row\":1,\"formats\":[],\"files\":[]}\n");
  }

  @Test
  void anyTextIsReadBackEvenWithHalfSurrogatePairs(@TempDir Path folder) throws IOException {
    String alphabet = "a\"ä\n\u2029\uD83D\uDE00";
    Random random = new Random(5);
    List<String> ids = new ArrayList<>();
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    for (int i = 0; i < 500; i++) {
      StringBuilder id = new StringBuilder();
      random.ints(i % 100 == 0 ? 9000 : i % 9, 0, 7).forEach(at -> id.append(alphabet.charAt(at)));
      ids.add(id.toString());
      lines.write(line(id.toString()));
    }
    List<String> read = new ArrayList<>();
    Manifest.read(Files.write(folder.resolve("m"), lines.toByteArray()), e -> read.add(e.id()));
    assertThat(read.equals(ids)).isTrue();
  }
}
