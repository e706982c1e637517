package dev.shelfink.cli.panels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Panel;
import dev.shelfink.cli.Cli;
import org.junit.jupiter.api.Test;

class PanelsTest {
  @Test
  void listsEveryPanelWithTheFiguresOfItsDatasheet() {
    Cli run = Cli.run("panels");
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .hasLineCount(1 + Panel.all().size())
        .containsPattern("E0213A179 +122x250 +bwr +8000 +2.1 +SSD1680 +not tested");
  }
}
