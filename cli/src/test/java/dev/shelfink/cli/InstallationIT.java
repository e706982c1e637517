package dev.shelfink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Needs a JDK 25, in JAVA25_HOME or under /usr/lib/jvm, and tar, bash and gcc. */
@Tag("external")
class InstallationIT {
  private static final String NAME = "shelfink-" + System.getProperty("shelfink.version");
  private static final List<String> JOB =
      List.of(
          "render",
          "--layout=layout.json",
          "--panel=" + Shop.PANEL,
          "--data=list.csv",
          "--format=bin,png,bmp,jpeg,h,sheet",
          "--quiet");

  @TempDir static Path folder;
  private static Path home;
  private static Path launcher;
  private static int runs;

  @BeforeAll
  static void install() throws Exception {
    Path parent = Files.createDirectory(folder.resolve("my programs"));
    Path archive = Program.JAR.resolveSibling(NAME + ".tar.gz");
    assertThat(Program.run(parent, Map.of(), "tar", "-xzf", archive).exit()).isZero();
    home = parent.resolve(NAME);
    launcher = Files.createSymbolicLink(folder.resolve("shelfink"), home.resolve("bin/shelfink"));
    Files.writeString(folder.resolve("no-fonts.conf"), "<fontconfig/>");
    Shop shop = new Shop(folder);
    shop.list("a,Süßrahmbutter,2.49", "Müsli,Müsli,3.99");
    shop.renderTo(folder.resolve("expected.tar"), JOB.get(4));
  }

  static Stream<Path> javas() throws IOException {
    String named = System.getenv("JAVA25_HOME");
    try (Stream<Path> installed = Files.list(Path.of(named == null ? "/usr/lib/jvm" : named))) {
      Path newest =
          named != null
              ? Path.of(named)
              : installed
                  .filter(jdk -> jdk.getFileName().toString().contains("25"))
                  .findAny()
                  .orElseThrow(() -> new AssertionError("No JDK 25. Set JAVA25_HOME."));
      return Stream.of(Path.of(System.getProperty("java.home")), newest);
    }
  }

  @ParameterizedTest
  @MethodSource("javas")
  void theJarAloneDoesTheJobInSilenceAndWithoutTheSystemsFonts(Path jdk) throws Exception {
    Path log = folder.resolve("classes.log");
    Object[] java = {jdk.resolve("bin/java"), "-Xlog:class+load:file=" + log, "-jar", Program.JAR};
    assertDone(job(Map.of(), java));
    assertThat(Files.readString(log)).contains("dev.shelfink.fonts").doesNotContain("sun.font.");
  }

  @ParameterizedTest
  @MethodSource("javas")
  void firstRunsAtOnceMakeOneArchiveFromWhichTheNextStarts(Path jdk, @TempDir Path cache)
      throws Exception {
    Map<String, Object> environment = new HashMap<>(Map.of("JAVA_HOME", jdk, "HOME", cache));
    // Java 17 archives no classes of a jar whose path has a space, as the installed one's has.
    environment.put("SHELFINK_JAR", Program.JAR);
    Job one = job(environment, launcher);
    Job other = job(environment, launcher);
    assertDone(one);
    assertDone(other);
    List<String> archives = Shop.names(cache.resolve(".cache/shelfink"));
    assertThat(archives).singleElement().asString().endsWith(".jsa");

    environment.put("JAVA_OPTS", "-Xlog:class+load:file=shared.log");
    assertDone(job(environment, launcher));
    assertThat(Files.readAllLines(folder.resolve("shared.log")))
        .filteredOn(line -> line.contains(" dev.shelfink.cli.render.RenderCommand source"))
        .singleElement()
        .asString()
        .contains("shared objects file");

    Path archive = cache.resolve(".cache/shelfink").resolve(archives.get(0));
    Files.delete(archive);
    Files.writeString(archive, "no archive of this Java\n".repeat(1000));
    assertDone(job(environment, launcher));
  }

  @Test
  void spacesInPathsDoNoHarm() throws Exception {
    assertDone(job(Map.of("SHELFINK_CACHE", folder.resolve("my cache")), launcher));
    assertThat(Shop.names(folder.resolve("my cache"))).hasSize(1);
  }

  @Test
  void aCacheThatCannotBeWrittenCostsOnlyTime() throws Exception {
    assertDone(job(Map.of("SHELFINK_CACHE", folder.resolve("list.csv/cache")), launcher));
  }

  @Test
  void aMissingJavaIsNamed() throws Exception {
    Cli run = Program.run(folder, Map.of("JAVA_HOME", folder), launcher, "panels");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Install Java 17");
  }

  @Test
  void namesOutsideAsciiAreUtf8EvenInTheCLocale() throws Exception {
    List<Object> command = new ArrayList<>(List.of(Program.JAVA, "-jar", Program.JAR));
    command.addAll(JOB);
    command.add("--out=ascii");
    assertThat(Program.run(folder, Map.of("LC_ALL", "C"), command.toArray()).exit()).isZero();
    assertThat(Program.run(folder, Map.of(), "ls", "--literal", "ascii").out())
        .contains("Müsli.bin");
  }

  @Test
  void theSystemsTarAndCompilerAcceptTheOutput() throws Exception {
    Files.writeString(
        folder.resolve("dump.c"),
        """
        #include <stdio.h>
        #include "a.h"
        int main(void) { return fwrite(tag_a, TAG_A_PLANE_BYTES, TAG_A_PLANES, stdout) != 2; }
        """);
    String script = "tar -xf expected.tar && gcc -Wall -Werror dump.c && ./a.out | cmp - a.bin";
    assertThat(Program.run(folder, Map.of(), "sh", "-c", script)).isEqualTo(new Cli(0, "", ""));
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    String script =
        """
        . "$0"; COMP_WORDS=(shelfink "$@"); COMP_CWORD=$#; COMP_LINE="shelfink $*"
        _complete_shelfink; echo "${COMPREPLY[@]}"
        """;
    Path file = home.resolve("completion/shelfink.bash");
    assertThat(Program.run(folder, Map.of(), "bash", "-c", script, file, "ren").out())
        .isEqualToIgnoringWhitespace("render");
    assertThat(Program.run(folder, Map.of(), "bash", "-c", script, file, "render", "--si").out())
        .isEqualToIgnoringWhitespace("--since");
  }

  @Test
  void theArchivesHoldTheWindowsLauncherAndTheLicences() throws IOException {
    assertThat(Files.readString(home.resolve("bin/shelfink.cmd"))).startsWith("@echo off\r\n");
    try (ZipFile zip = new ZipFile(Program.JAR.resolveSibling(NAME + ".zip").toFile())) {
      assertThat(zip.stream().map(entry -> entry.getName().substring(NAME.length() + 1)))
          .contains("bin/shelfink.cmd", "lib/shelfink.jar", "LICENSE")
          .contains("licenses/dejavu-fonts/LICENSE", "licenses/jackson-core-jar/LICENSE");
    }
  }

  private record Job(Program program, Path archive) {}

  private static Job job(Map<String, ?> environment, Object... start) throws IOException {
    Path archive = folder.resolve("run-" + ++runs + ".tar");
    List<Object> command = new ArrayList<>(List.of(start));
    command.addAll(JOB);
    command.add("--out=" + archive);
    Map<String, Object> all = new HashMap<>(environment);
    all.put("FONTCONFIG_FILE", folder.resolve("no-fonts.conf"));
    return new Job(Program.start(folder, all, command.toArray()), archive);
  }

  /** The hashes in the manifest vouch for the pixels; each Java brings its own JPEG encoder. */
  private static void assertDone(Job job) throws Exception {
    assertThat(job.program.await()).isEqualTo(new Cli(0, "", ""));
    // The expected run names its layout by an absolute path.
    String expected = manifest(Path.of("expected.tar")).replace(folder + "/", "");
    assertThat(manifest(job.archive)).hasLineCount(2).isEqualTo(expected);
  }

  private static String manifest(Path archive) throws Exception {
    return Program.run(folder, Map.of(), "tar", "-xOf", archive, "manifest.jsonl").out();
  }

  @Test
  void theArchiveHoldsTheLicencesOfTheNativeLibraries() throws IOException {
    Path licenses = launcher.toRealPath().getParent().resolveSibling("licenses");
    assertThat(licenses.resolve("lwjgl/LICENSE"))
        .content()
        .contains("Lightweight Java Game Library", "Redistributions in binary form")
        .doesNotContain("<year>");
    assertThat(licenses.resolve("twelvemonkeys/LICENSE")).content().contains("Harald Kuhr");
    assertThat(licenses.resolve("freetype/LICENSE"))
        .content()
        .contains("The FreeType Project LICENSE");
    assertThat(licenses.resolve("harfbuzz/LICENSE"))
        .content()
        .contains("Behdad Esfahbod", "Permission is hereby granted");
  }
}
