package dev.shelfink.server;

import static dev.shelfink.server.ServerClient.MILK;
import static dev.shelfink.server.ServerClient.PRICE;
import static dev.shelfink.server.ServerClient.head;
import static dev.shelfink.server.ServerClient.rest;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.server.ServerClient.Reply;
import dev.shelfink.server.http.ServerLog;
import dev.shelfink.server.tag.TagService;
import dev.shelfink.tag.TagOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ServerLimitsTest {
  private static final String RENDER = "/v1/render" + PRICE;

  @Test
  void onLoopbackForeignHostsAndOriginsAreRefused() throws Exception {
    try (var client = new ServerClient(TagServer.builder())) {
      String request = "GET /v1/panels HTTP/1.1\r\nConnection: close\r\nHost: HOST\r\n\r\n";
      for (String host : List.of("shop.example", "localhost.example", "127.0.0.1.example:80")) {
        assertThat(rest(client.open(request.replace("HOST", host))))
            .startsWith("HTTP/1.1 403")
            .contains("foreign-host");
      }
      for (String host : List.of("localhost:8297", "127.0.0.1", "[::1]:80")) {
        assertThat(rest(client.open(request.replace("HOST", host)))).startsWith("HTTP/1.1 200");
      }
      assertThat(
              rest(
                  client.open(
                      request.replace("HOST", "localhost\r\nOrigin: https://shop.example"))))
          .startsWith("HTTP/1.1 403");
    }
  }

  @Test
  void anotherAddressNeedsAToken() throws Exception {
    InetAddress any = InetAddress.getByAddress(new byte[4]);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TagServer.builder().address(any).start())
        .withMessageContaining("token");
    try (var client = new ServerClient(TagServer.builder().token("s3cret"))) {
      Reply refused = client.post(RENDER, MILK);
      refused.assertProblem(401, "unauthorized");
      assertThat(refused.header("WWW-Authenticate")).isEqualTo("Bearer");
      client.get("/metrics", "Authorization", "Bearer S3CRET").assertProblem(401, "unauthorized");
      assertThat(client.post(RENDER, MILK, "Authorization", "bearer s3cret").status())
          .isEqualTo(200);
      assertThat(client.get("/health").status()).isEqualTo(200);
    }
  }

  @Test
  void aBodyOverTheLimitIsRefusedWithTheLimit() throws Exception {
    try (var client = new ServerClient(TagServer.builder().maxBodyBytes(1000))) {
      String padded = MILK + " ".repeat(1000 - MILK.length());
      assertThat(client.post(RENDER, padded).status()).isEqualTo(200);
      client.post(RENDER, padded + " ").assertProblem(413, "too-large");
      assertThat(client.post(RENDER, " ".repeat(20 << 20)).text()).contains("413", "1000 bytes");
      String chunked = head(RENDER, 0).replace("Content-Length: 0", "Transfer-Encoding: chunked");
      assertThat(rest(client.open(chunked + "3e9\r\n" + padded + " \r\n0\r\n\r\n")))
          .startsWith("HTTP/1.1 413");
      assertThat(client.post("/v1/batch" + PRICE, padded + " \n" + padded).lines())
          .map(line -> line.get("status").asText() + line.at("/problems/0/code").asText())
          .containsExactly("rejectedtoo-large", "rendered");
    }
  }

  @Test
  void tooManyRequestsGet503UntilOthersEnd() throws Exception {
    try (var client = new ServerClient(TagServer.builder().maxRequests(3))) {
      List<Socket> slow = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        slow.add(client.open(head(RENDER, 100)));
        client.awaitOpenRequests(i + 1);
      }
      Reply refused = client.post(RENDER, MILK);
      refused.assertProblem(503, "overloaded");
      assertThat(refused.header("Retry-After")).isEqualTo("1");
      for (Socket socket : slow) {
        socket.close();
      }
      client.awaitOpenRequests(0);
      assertThat(client.post(RENDER, MILK).status()).isEqualTo(200);
    }
  }

  @Test
  void silentAndDrippingClientsAreCutOff() throws Exception {
    try (var client = new ServerClient(TagServer.builder().timeout(Duration.ofMillis(600)))) {
      assertThat(rest(client.open(head(RENDER, 100) + "{"))).startsWith("HTTP/1.1 408");
      for (String start :
          List.of("POST /v1/render HTTP/1.1\r\nX: ", head(RENDER, 1000), head("/v1/batch", 1000))) {
        try (Socket socket = client.open(start)) {
          assertThatThrownBy(
                  () -> {
                    for (int i = 0; i < 200; i++) {
                      socket.getOutputStream().write('x');
                      Thread.sleep(50);
                    }
                  })
              .isInstanceOf(IOException.class);
        }
      }
      client.awaitOpenRequests(0);
      assertThat(client.log).isEmpty();
    }
  }

  @Test
  void aRequestInProgressFinishesWhenTheServerStops() throws Exception {
    var client = new ServerClient(TagServer.builder());
    Socket socket = client.open(head(RENDER, MILK.length()));
    client.awaitOpenRequests(1);
    var stopped = CompletableFuture.runAsync(client::close);
    Thread.sleep(1200);
    assertThat(stopped).isNotDone();
    socket.getOutputStream().write(MILK.getBytes(UTF_8));
    assertThat(rest(socket)).startsWith("HTTP/1.1 200").contains("Content-Length: 9472");
    assertThat(stopped).succeedsWithin(Duration.ofSeconds(5));
  }

  @Test
  void everNewGeometriesAndLocalesTakeBoundedMemory() {
    var tags = new TagService(null, new ServerLog(line -> {}), 16 << 20, Duration.ZERO);
    TagOptions euros = TagOptions.defaults().withLayout("stock:price").with("currency", "EUR");
    TagOptions busy = euros.withPanel("296x128:bw");
    tags.renderer(busy);
    for (int width = 200; width < 230; width++) {
      tags.renderer(euros.withPanel(width + "x128:bw"));
      tags.renderer(busy);
    }
    assertThat(tags.layouts().compilations()).as("the busy one only once").isEqualTo(31);
    assertThat(tags.layouts().cached()).isLessThan(8);
    assertThatThrownBy(() -> tags.renderer(euros.withPanel("4096x4096:bwrybg")))
        .hasMessageContaining("-Xmx");

    String source = "{\"version\": 1, \"locale\": \"en-x-N\", \"elements\": []}";
    for (int i = 0; i < 64; i++) {
      tags.check(source.replace("N", "n" + i).getBytes(UTF_8), null, euros);
    }
    assertThatThrownBy(() -> tags.renderer(busy.with("locale", "en-PL")))
        .hasMessageContaining("only 64");
    assertThat(tags.renderer(busy.with("locale", "pl-PL")).fields()).isNotEmpty();
  }

  @Test
  void aFaultOfTheMachineIsA500AndOneLineInTheLog() {
    List<String> lines = new ArrayList<>();
    var fault = new UncheckedIOException("Milch\n\u001B[2J\u2028", new IOException());
    assertThat(new ServerLog(lines::add).problemFor(fault).status()).isEqualTo(500);
    assertThat(lines).singleElement().asString().contains("Milch??[2J?");
  }
}
