package dev.shelfink.raster.bits;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.invoke.MethodHandles;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PerStrideTest {
  private static final class Probe implements IntSupplier {
    private static final int STRIDE = PerStride.constant(MethodHandles.lookup());

    @Override
    public int getAsInt() {
      return STRIDE;
    }
  }

  private final PerStride<IntSupplier> probes =
      new PerStride<>(MethodHandles.lookup(), new Probe());

  @Test
  void eachStrideGetsOneCopyWithItsConstant() {
    assertThat(probes.get(13).getAsInt()).isEqualTo(13);
    assertThat(probes.get(-400).getAsInt()).isEqualTo(-400);
    assertThat(probes.get(13)).isSameAs(probes.get(13));
  }

  @Test
  void everNewStridesGetTheOriginal() {
    IntStream.range(1, 100).forEach(probes::get);
    assertThat(probes.get(99)).isInstanceOf(Probe.class);
    assertThat(probes.get(99).getAsInt()).isZero();
    assertThat(probes.get(1).getAsInt()).isEqualTo(1);
  }
}
