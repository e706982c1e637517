package dev.shelfink.layout.svg;

import static dev.shelfink.layout.svg.Svgs.assertMentions;
import static dev.shelfink.layout.svg.Svgs.extent;
import static dev.shelfink.layout.svg.Svgs.tag;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shelfink.Ink;
import dev.shelfink.Renderer;
import dev.shelfink.layout.Layout;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest {
  private static final String GOOD = "<rect x='50' width='10' height='10'/>";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          filter       | <g id='odd' filter='url(#f)'/>
          left out     | <foreignObject id='odd'/>
          do not run   | <script id='odd'>alert(1)</script>
          negative     | <rect id='odd' width='-5' height='5'/>
          transform    | <g id='odd' transform='spin(3)'/>
          no area      | <rect id='odd' width='5' height='5' transform='scale(1e38) scale(0)'/>
          mistake in d | <path id='odd' d='M 1 1 X'/>
          points       | <polygon id='odd' points='1 x'/>
          nothing      | <use id='odd' href='#absent'/>
          outside      | <use id='odd' href='other.svg#a'/>
          no gradient  | <rect id='odd' width='5' height='5' fill='url(#absent)'/>
          20% opaque   | <rect id='odd' width='5' height='5' opacity='.2'/>
          markers      | <path id='odd' d='M1 1h5' marker-end='url(#m)'/>
          absent.png   | <image id='odd' width='5' height='5' href='absent.png'/>
          left out     | <image id='odd' width='5' height='5' href='data:image/png;base64,AAAA'/>
          is a URL     | <image id='odd' width='5' height='5' href='file:logo.png'/>
          @import      | <style id='odd'>@import 'other.css';</style>
          "when"       | <g id='odd' data-wehn='sale'/>
          as text      | <path id='odd' aria-label='{name}' d='M0 0'/>
          """)
  void oneBadElementIsAWarningWithItsLineAndId(String cause, String body) {
    Renderer renderer = new Svgs(folder).compile(body + GOOD);
    assertEquals(1, renderer.warnings().size(), renderer.warnings().toString());
    assertMentions(renderer.warnings().get(0), "tag.svg:2:1", "\"odd\"", cause);
    assertEquals("50 0 10 10", extent(renderer.render(Map.of()), Ink.BLACK));
  }

  @Test
  void aTagOverSeveralLinesIsPlacedAtItsStart() {
    assertMentions(
        new Svgs(folder).compile("\r\n  <blink\r\n id='a'\r\n/>").warnings(), "tag.svg:3:3");
  }

  @Test
  void illustratorsDoctypeAndEntitiesAreAcceptedAndNoDtdIsLoaded() {
    Svgs svgs = new Svgs(folder);
    Path dtd = svgs.write("svg.dtd", "<!ATTLIST rect display CDATA 'none'>");
    String file =
        "<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' '"
            + dtd.toUri()
            + "' ["
            + "<!ENTITY ns_svg 'http://www.w3.org/2000/svg'><!ENTITY st0 'fill:red;'>]>"
            + "<svg xmlns='&ns_svg;' viewBox='0 0 200 100'><rect style='&st0;' width='5' height='5'/></svg>";
    assertEquals("0 0 5 5", extent(svgs.read(file).compile(Svgs.PANEL).render(Map.of()), Ink.RED));
  }

  @Test
  void anExternalEntityIsNotRead() {
    Svgs svgs = new Svgs(folder);
    Path part = svgs.write("part.xml", GOOD);
    Renderer renderer =
        svgs.read("<!DOCTYPE svg [<!ENTITY e SYSTEM '" + part.toUri() + "'>]>" + tag("&e;"))
            .compile(Svgs.PANEL);
    assertMentions(renderer.warnings(), "&e;", "not loaded");
    assertEquals("none", extent(renderer.render(Map.of()), Ink.BLACK));
  }

  @Test
  void entityGrowthIsRefused() {
    StringBuilder doctype = new StringBuilder("<!DOCTYPE svg [<!ENTITY e0 'aaaaaaaaaa'>");
    for (int i = 1; i <= 10; i++) {
      doctype.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }
    assertMentions(
        new Svgs(folder).refusal(doctype + "]>" + tag("<desc>&e10;</desc>")), "entities");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<use id='a' href='#a'/>",
        "<g id='g'><use id='a' href='#g'/></g>",
        "<use id='a' href='#b'/><use id='b' href='#a'/>"
      })
  void aCycleOfUseIsRefused(String body) {
    assertMentions(new Svgs(folder).refusal(tag(body)), "tag.svg:2:", "use \"a\"", "cycle");
  }

  @Test
  void usesThatMultiplyAreRefused() {
    StringBuilder body = new StringBuilder("<defs><rect id='a0' width='1' height='1'/>");
    for (int i = 1; i <= 12; i++) {
      body.append("<g id='a" + i + "'>" + ("<use href='#a" + (i - 1) + "'/>").repeat(10) + "</g>");
    }
    assertMentions(
        new Svgs(folder).refusal(tag(body + "</defs><use href='#a12'/>")),
        "more than 50000 elements");
  }

  @Test
  void deepNestingIsRefused() {
    Svgs svgs = new Svgs(folder);
    assertMentions(
        svgs.refusal(tag("<g>".repeat(50_000) + "</g>".repeat(50_000))), "nested more than");
    StringBuilder clips = new StringBuilder("<rect width='9' height='9' clip-path='url(#c0)'/>");
    for (int i = 0; i < 10_000; i++) {
      clips.append(
          "<clipPath id='c" + i + "' clip-path='url(#c" + (i + 1) + ")'>" + GOOD + "</clipPath>");
    }
    assertMentions(svgs.refusal(tag(clips.toString())), "nested more than");
  }

  @Test
  void brokenXmlIsRefusedWithItsLine() {
    Svgs svgs = new Svgs(folder);
    assertMentions(svgs.refusal(tag("<text>Salt & pepper</text>")), "tag.svg:2:", "XML");
    assertMentions(svgs.refusal("<html/>"), "<svg>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1", "windows-1252"})
  void aDeclaredEncodingIsFollowed(String encoding) {
    String file =
        "<?xml version='1.0' encoding='" + encoding + "'?>" + tag("<text y='20'>{größe}</text>");
    Path path = new Svgs(folder).write("tag.svg", file.getBytes(Charset.forName(encoding)));
    assertEquals("größe", Layout.read(path).fields().get(0).name());
  }
}
