package dev.shelfink.driver.linux;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The C compiler holds every constant against the kernel's headers. */
@Tag("external")
class AbiTest {
  private static final Map<String, String> STRUCTS =
      Map.of(
          "TRANSFER", "spi_ioc_transfer",
          "CHIP", "gpiochip_info",
          "INFO", "gpio_v2_line_info",
          "REQUEST", "gpio_v2_line_request",
          "VALUES", "gpio_v2_line_values");
  private static final Map<String, String> NESTED =
      Map.of(
          "REQUEST_FLAGS", "config.flags",
          "REQUEST_NUM_ATTRS", "config.num_attrs",
          "REQUEST_ATTR_ID", "config.attrs[0].attr.id",
          "REQUEST_ATTR_VALUES", "config.attrs[0].attr.values",
          "REQUEST_ATTR_MASK", "config.attrs[0].mask");

  @ParameterizedTest
  @ValueSource(strings = {"gcc", "arm-linux-gnueabihf-gcc"})
  void constantsMatchTheKernelsHeaders(String compiler, @TempDir Path folder) throws Exception {
    StringBuilder source = new StringBuilder("#include <stddef.h>\n");
    for (String header : List.of("errno", "fcntl", "gpio", "spi/spidev")) {
      source.append("#include <linux/").append(header).append(".h>\n");
    }
    for (Field field : Abi.class.getDeclaredFields()) {
      source.append(
          "_Static_assert(%s == 0x%Xu, \"%s\");\n"
              .formatted(inC(field.getName()), field.getInt(null), field.getName()));
    }
    Path file = Files.writeString(folder.resolve("abi.c"), source);

    Process gcc =
        new ProcessBuilder(compiler, "-fsyntax-only", file.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(gcc.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(gcc.waitFor()).isZero();
    assertThat(source).contains("sizeof(struct gpio_v2_line_request)");
  }

  private static String inC(String name) {
    String[] parts = name.split("_", 2);
    String struct = STRUCTS.get(parts[0]);
    if (struct == null) {
      return name.replace("MESSAGE_1", "MESSAGE(1)");
    }
    String member = NESTED.getOrDefault(name, parts[1].toLowerCase(Locale.ROOT));
    return member.equals("size")
        ? "sizeof(struct " + struct + ")"
        : "offsetof(struct " + struct + ", " + member + ")";
  }
}
