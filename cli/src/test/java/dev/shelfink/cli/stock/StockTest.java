package dev.shelfink.cli.stock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Panel;
import dev.shelfink.cli.Cli;
import dev.shelfink.cli.Shop;
import dev.shelfink.layout.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StockTest {
  @TempDir Path folder;

  @Test
  void listsEachLayoutWithItsFields() {
    String list = Cli.run("stock").out();
    assertThat(list).containsPattern("stock:price +name, price, .*gtin\\?");
    Layout.stockNames().forEach(name -> assertThat(list).contains("stock:" + name + " "));
  }

  @Test
  void aCopyDrawsWhatTheStockLayoutDraws() {
    assertThat(Cli.run("stock", "stock:price", "--out", folder).exit()).isZero();
    Map<String, String> row = Map.of("name", "Milk", "price", "1.29");
    Panel panel = Panel.of(Shop.PANEL);
    assertThat(Layout.read(folder.resolve("price.json")).compile(panel).render(row))
        .isEqualTo(Layout.stock("price").compile(panel).render(row));
  }

  @Test
  void aNameThatEndsInASlashIsAFolderEvenIfItIsNew() {
    Cli.run("stock", "promo", "--out", folder + "/layouts/");
    assertThat(folder.resolve("layouts/promo.json")).isRegularFile();
  }

  @Test
  void aFileIsReplacedOnlyByForce() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine.json"), "edited");
    Cli run = Cli.run("stock", "price", "--out", mine);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("exists", "--force");
    assertThat(mine).hasContent("edited");
    Cli.run("stock", "price", "--out", mine, "--force");
    assertThat(Files.readString(mine)).isEqualTo(Cli.run("stock", "price").out());
  }

  @Test
  void aMistypedNameGetsASuggestion() {
    Cli run = Cli.run("stock", "prize");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Did you mean \"price\"?");
  }

  @Test
  void printsTheSchema() {
    assertThat(Cli.run("schema").out()).startsWith("{").contains("\"$schema\"", "\"elements\"");
  }
}
