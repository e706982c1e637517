package dev.shelfink.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to the structure that docs/architecture.md describes. */
class DependenciesTest {
  private static final List<Source> SOURCES = Source.all();
  private static final Map<String, String> MODULE_OF_PACKAGE =
      SOURCES.stream().collect(Collectors.toMap(Source::packageName, Source::module, (a, b) -> a));

  private static final Map<String, Set<String>> MODULES =
      Map.of(
          "core", Set.of("core"),
          "fonts", Set.of("fonts", "core"),
          "layouts", Set.of("layouts", "fonts", "core"),
          "formats", Set.of("formats", "core"),
          "products", Set.of("products", "layouts", "core"),
          "driver-spi", Set.of("driver-spi", "core"),
          "tags", Set.of("tags", "products", "layouts", "core"),
          "server", Set.of("server", "tags", "formats", "layouts", "core"),
          "cli", Set.copyOf(Source.MODULES));

  /** Each library, and the packages (with their subpackages) that may use it. */
  private static final Map<String, List<String>> LIBRARIES =
      Map.ofEntries(
          library("com.google.zxing.", "barcode"),
          library("uk.org.okapibarcode.", "barcode"),
          library("com.twelvemonkeys.", "picture"),
          library("org.lwjgl.", "fonts"),
          library("org.apache.batik.", "layout.svg"),
          library("com.fasterxml.jackson.", "layout", "product", "server", "cli"),
          library("org.apache.poi.", "product.table.xls"),
          library("org.unbescape.", "product"),
          library("org.eclipse.jetty.", "server"),
          library("com.sun.jna.", "driver"),
          library("com.sun.net.httpserver.", "cli.preview"),
          library("picocli.", "cli"),
          library("org.apache.commons.compress.", "cli"));

  private static Map.Entry<String, List<String>> library(String prefix, String... users) {
    return Map.entry(prefix, Stream.of(users).map(user -> "dev.shelfink." + user).toList());
  }

  @Test
  void modulesUseOnlyThoseBelowThem() {
    for (Source source : SOURCES) {
      assertThat(MODULE_OF_PACKAGE).containsEntry(source.packageName(), source.module());
      for (String used : ownPackages(source)) {
        assertThat(MODULES.get(source.module()))
            .as("%s uses %s", source.className(), used)
            .contains(MODULE_OF_PACKAGE.get(used));
      }
    }
  }

  @Test
  void eachLibraryStaysInItsPlace() {
    List<String> strays = new ArrayList<>();
    for (Source source : SOURCES) {
      for (String used : source.uses()) {
        boolean free =
            used.matches("(java|javax|dev\\.shelfink|org\\.jspecify|org\\.xml|org\\.w3c)\\..*");
        boolean placed =
            LIBRARIES.entrySet().stream()
                .anyMatch(
                    library ->
                        used.startsWith(library.getKey())
                            && library.getValue().stream()
                                .anyMatch(source.packageName()::startsWith));
        if (!free && !placed) {
          strays.add(source.className() + " uses " + used);
        }
      }
    }
    assertThat(strays).isEmpty();
  }

  @Test
  void packagesFormNoCycle() {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Source source : SOURCES) {
      uses.computeIfAbsent(source.packageName(), unused -> new TreeSet<>())
          .addAll(ownPackages(source));
    }
    while (uses.values().removeIf(Set::isEmpty)) {
      uses.values().forEach(used -> used.retainAll(uses.keySet()));
    }
    assertThat(uses).as("packages in a cycle, or above one").isEmpty();
  }

  @Test
  void theCommandLineAndTheServerUseOnlyThePublicApiAndTheGeneralHelpers() {
    Set<String> exported = new TreeSet<>(PublicApiTest.exportedPackages());
    exported.add("dev.shelfink.support");
    List<String> strays = new ArrayList<>();
    for (Source source : SOURCES) {
      for (String used : ownPackages(source)) {
        if (Set.of("cli", "server").contains(source.module())
            && !exported.contains(used)
            && !source.module().equals(MODULE_OF_PACKAGE.get(used))) {
          strays.add(source.className() + " uses " + used);
        }
      }
    }
    assertThat(strays).isEmpty();
  }

  @Test
  void noLibraryNamesAFlagOfTheCommandLine() throws IOException {
    Pattern flagInText = Pattern.compile("\"(?:[^\"\\n]*[ (])?--[a-z]{2}.*");
    List<String> found = new ArrayList<>();
    for (String module : Source.MODULES.stream().filter(name -> !name.equals("cli")).toList()) {
      try (Stream<Path> files = Files.walk(Source.ROOT.resolve(module + "/src/main"))) {
        for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
          flagInText
              .matcher(Files.readString(file))
              .results()
              .forEach(match -> found.add(file.getFileName() + ": " + match.group()));
        }
      }
    }
    assertThat(found).isEmpty();
  }

  @Test
  void eachClassNameIsUsedOnce() {
    assertThat(SOURCES.stream().map(source -> source.className().replaceAll(".*\\.", "")))
        .doesNotHaveDuplicates();
  }

  @Test
  void eachPackageSaysWhatItIsFor() {
    MODULE_OF_PACKAGE.forEach(
        (name, module) ->
            assertThat(
                    Source.ROOT.resolve(
                        module + "/src/main/java/" + name.replace('.', '/') + "/package-info.java"))
                .exists());
  }

  @Test
  void theEngineNeverDrawsWithJava2dOrItsFonts() {
    assertThat(SOURCES)
        .filteredOn(source -> !source.module().equals("cli"))
        .isNotEmpty()
        .allSatisfy(
            source ->
                assertThat(source.uses())
                    .noneMatch(used -> used.matches("java\\.awt\\.(Graphics.*|Font.*|font\\..*)")));
  }

  private static Set<String> ownPackages(Source source) {
    return source.uses().stream()
        .filter(used -> used.startsWith("dev.shelfink."))
        .map(Source::packageOf)
        .filter(used -> !used.equals(source.packageName()))
        .collect(Collectors.toSet());
  }
}
