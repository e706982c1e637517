package dev.shelfink.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNameAllocatorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spar-1829037    | spar-1829037
          A 1.5           | A 1.5
          Müsli           | Müsli
          牛奶            | 牛奶
          console         | console
          ../../etc/x     | %2E.%2F..%2Fetc%2Fx
          /abs            | %2Fabs
          C:\\x           | C%3A%5Cx
          ..              | %2E.
          50%             | 50%25
          a~1             | a%7E1
          CON             | %43ON
          nul.txt         | %6Eul.txt
          lpt1            | %6Cpt1
          Contact-Sheet-2 | %43ontact-Sheet-2
          """)
  void anIdIsItsOwnNameWhereThatIsSafe(String id, String stem) {
    assertThat(new FileNameAllocator().claim(id).stem()).isEqualTo(stem);
  }

  @Provide
  Arbitrary<Set<String>> ids() {
    Arbitrary<String> tails =
        Arbitraries.strings().withChars("aAsSßäÄ\u0308\u212Ak./\\%~:\0\uD800 2F").ofMaxLength(3);
    return Arbitraries.of("a", "A", ".", "x".repeat(94), "牛".repeat(300))
        .flatMap(head -> tails.map(tail -> head + tail))
        .set()
        .ofMaxSize(150);
  }

  @Property(tries = 100, seed = "3")
  void differentIdsGetHarmlessNamesThatDifferInAnyLetterCase(@ForAll("ids") Set<String> ids) {
    FileNameAllocator register = new FileNameAllocator();
    List<String> names = new ArrayList<>();
    for (String id : ids) {
      String stem = register.claim(id).stem();
      assertThat(stem).doesNotStartWith(".").doesNotContainPattern("[/\\\\:*?\"<>|\\p{Cc}]");
      assertThat((stem + ".bin").getBytes(UTF_8)).hasSizeLessThan(100);
      names.add(Normalizer.normalize(stem, Normalizer.Form.NFD).toUpperCase(Locale.ROOT));
    }
    assertThat(names).doesNotHaveDuplicates();
  }

  @Test
  void theEarlierOfTwoIdsKeepsItsNameHoweverManyCameBetween() {
    FileNameAllocator register = new FileNameAllocator();
    assertThat(register.claim("a").stem()).isEqualTo("a");
    for (int row = 2; row < 50_000; row++) {
      assertThat(register.claim("p" + row).displaced()).isFalse();
    }
    assertThat(register.claim("A").stem()).matches("A~[0-9a-f]{16}");
  }
}
