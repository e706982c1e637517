package dev.shelfink.product.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.ProductFileException;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductReader;
import dev.shelfink.product.Reading;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChangingFilesTest {
  /** Enough for several blocks in each text format. */
  private static final List<String> PRICES = Collections.nCopies(12_000, "12.99");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyProductIsOfTheVersionThatWasOpened(ListFormat format) throws IOException {
    byte[] old = format.write(PRICES);
    List<String> shifted = new ArrayList<>(PRICES);
    shifted.set(0, "2.99");
    byte[] longer = Arrays.copyOf(old, old.length + 2);
    longer[old.length] = '9';
    longer[old.length + 1] = '\n';
    List<byte[]> versions =
        List.of(
            format.write(shifted),
            format.write(Collections.nCopies(PRICES.size(), "13.49")),
            Arrays.copyOf(old, old.length * 3 / 4),
            longer);
    for (byte[] version : versions) {
      Path file = Files.write(folder.resolve("list"), old);
      try (ProductReader reader = open(file)) {
        assertThat(reader.next().number()).isEqualTo(1);
        overwrite(file, version);
        assertOldPricesOrFailure(reader::next);
        assertOldPricesOrFailure(new LazyPass(reader));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSecondReaderSeesTheNewVersionThoughSizeAndTimeAreTheSame(ListFormat format)
      throws IOException {
    Path file = Files.write(folder.resolve("list"), format.write(List.of("12.99")));
    try (ProductReader first = open(file)) {
      assertThat(first.columns()).containsExactly("name", "price");
      overwrite(file, format.write(List.of("13.49")));
      assertThat(Reading.of(Reading.PRICED, open(file), "EUR").rows()).containsExactly("P0|13.49");
    }
  }

  @ParameterizedTest
  @EnumSource
  @DisabledOnOs(OS.WINDOWS)
  void aListThatIsReplacedByRenamingIsReadToItsEnd(ListFormat format) throws IOException {
    Path file = Files.write(folder.resolve("list"), format.write(List.of("12.99", "1.29")));
    ProductReader reader = open(file);
    Path next = Files.write(folder.resolve("next"), format.write(List.of("3.49")));
    Files.move(next, file, StandardCopyOption.REPLACE_EXISTING);
    assertThat(reader.again().next().cell("price")).isEqualTo("12.99");
    assertThat(Reading.of(Reading.PRICED, reader, "EUR").rows())
        .containsExactly("P0|12.99", "P1|1.29");
  }

  @Test
  void aNumberIsNotSettledByAnotherVersion() throws IOException {
    Path file = Files.writeString(folder.resolve("list"), "name;price\nTV;1.299\nTea;2,49\n");
    try (ProductReader reader = open(file)) {
      Product television = reader.next();
      Files.writeString(file, "name;price\nTV;1.299\nTea;2.49\n");
      assertThatThrownBy(() -> television.values(Reading.PRICED, null))
          .isInstanceOf(ProductFileException.class)
          .hasMessageContaining("list changed while it was read");
    }
  }

  private static ProductReader open(Path file) {
    return ProductReader.builder().fields(Reading.PRICED).open(file);
  }

  private static void overwrite(Path file, byte[] bytes) throws IOException {
    FileTime time = Files.getLastModifiedTime(file);
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.write(bytes);
      out.setLength(bytes.length);
    }
    Files.setLastModifiedTime(file, time);
  }

  private static void assertOldPricesOrFailure(Supplier<Product> products) {
    long last = 0;
    try {
      for (Product product; (product = products.get()) != null; ) {
        last = product.number();
        String row = product.cell("name") + " " + product.values(Reading.PRICED, null).get("price");
        assertThat(row).isEqualTo("P" + (last - 1) + " 12.99");
      }
      assertThat(last).isEqualTo(PRICES.size());
    } catch (ProductFileException e) {
      assertThat(e).hasMessageContaining("list changed while it was read");
    }
  }

  /** Starting a pass may fail too. */
  private static final class LazyPass implements Supplier<Product> {
    private final ProductReader reader;
    private ProductReader.Pass pass;

    LazyPass(ProductReader reader) {
      this.reader = reader;
    }

    @Override
    public Product get() {
      pass = pass == null ? reader.again() : pass;
      return pass.next();
    }
  }
}
