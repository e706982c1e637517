package dev.shelfink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** A process with next to no environment, for tests of the packaged program. */
record Program(Process process, Path out, Path err) {
  static final Path ROOT = Path.of(System.getProperty("shelfink.root"));
  static final Path JAR = ROOT.resolve("cli/target/shelfink.jar");
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  static Program start(Path folder, Map<String, ?> environment, Object... command)
      throws IOException {
    Path out = Files.createTempFile(folder, "stdout", "");
    Path err = Files.createTempFile(folder, "stderr", "");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    environment.forEach((name, value) -> builder.environment().put(name, value.toString()));
    return new Program(builder.start(), out, err);
  }

  static Cli run(Path folder, Map<String, ?> environment, Object... command) throws Exception {
    return start(folder, environment, command).await();
  }

  Cli await() throws Exception {
    try {
      assertThat(process.waitFor(15, TimeUnit.MINUTES)).as("it ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
