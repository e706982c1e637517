package dev.shelfink.cli.preview;

import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.common.Exit;
import dev.shelfink.cli.common.LayoutOptions;
import dev.shelfink.cli.common.PanelOptions;
import dev.shelfink.cli.common.TimeOptions;
import dev.shelfink.cli.input.InputOptions;
import dev.shelfink.support.MessageText;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code preview} command. It runs until the process ends or its thread is interrupted. */
@Command(name = "preview", description = "Shows a layout in a browser while you edit it.")
public final class PreviewCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private LayoutOptions layout;
  @Mixin private PanelOptions panel;
  @Mixin private InputOptions input;
  @Mixin private TimeOptions time;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1; 0 takes any. Default: 8296, or any if that is in use.")
  private @Nullable Integer port;

  @Override
  public Integer call() {
    if (port != null && (port < 0 || port > 65535)) {
      throw new CommandException("--port " + port + " must be from 0 to 65535.");
    }
    PanelMenu menu = new PanelMenu(panel);
    try (PreviewSession session = new PreviewSession(layout, input, time);
        PreviewServer server =
            new PreviewServer(port, new PreviewApi(session, menu, input).routes())) {
      for (String note : session.notes()) {
        spec.commandLine().getErr().println(MessageText.printable(note));
      }
      spec.commandLine().getOut().println(server.url());
      spec.commandLine().getOut().flush();
      spec.commandLine()
          .getErr()
          .println("Open this address in a browser. Ctrl-C stops the preview.");
      spec.commandLine().getErr().flush();
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Exit.OK;
  }
}
