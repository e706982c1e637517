package com.example.esl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.esl.Server.Outcome;
import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.driver.Display;
import dev.shelfink.driver.sim.Simulator;
import dev.shelfink.layout.Layout;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ServerTest {
  @Test
  void sendsChangesSkipsTheRestAndBlanksABadPrice() throws Exception {
    Panel panel = Panel.of("DEPG0290YNS800F6");
    Renderer renderer = Layout.stock("price").withLocale(Locale.GERMANY).compile(panel);
    List<String> log = new ArrayList<>();
    Server server = new Server(renderer, log::add);
    Simulator simulator = Simulator.of(panel);

    try (Display label = Display.of(panel, simulator)) {
      assertEquals(Outcome.SENT, server.update(label, milk("1.29")));
      Frame first = simulator.glass();
      assertEquals(renderer.render(milk("1.29")), first);

      assertEquals(Outcome.UNCHANGED, server.update(label, milk(new BigDecimal("1.290"))));

      assertEquals(Outcome.SENT, server.update(label, milk("1.19")));
      assertNotEquals(first, simulator.glass());
      assertEquals(List.of(), log);

      assertEquals(Outcome.BLANKED, server.update(label, milk("1.199")));
      assertEquals(Frame.blank(panel), simulator.glass());
      assertTrue(log.get(0).contains("1.199"), log.get(0));
    }
  }

  private static Map<String, ?> milk(Object price) {
    return Map.of("name", "Milch", "price", price, "gtin", "2047110000009");
  }
}
