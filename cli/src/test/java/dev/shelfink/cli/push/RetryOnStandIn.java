package dev.shelfink.cli.push;

import com.sun.jna.NativeLibrary;
import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.driver.Display;
import dev.shelfink.driver.DriverException;
import dev.shelfink.driver.linux.LinuxBus;
import java.nio.file.Files;
import java.nio.file.Path;

/** A server that fails once and does not close its display. Takes the arguments of a push. */
public final class RetryOnStandIn {
  private RetryOnStandIn() {}

  public static void main(String[] args) throws Exception {
    NativeLibrary.getProcess().getFunction("standin_present");
    Panel panel = Panel.of(args[3]);
    Frame frame = Frame.of(panel, Files.readAllBytes(Path.of(args[1])));
    Display display = Display.of(panel, LinuxBus.open());
    try {
      display.show(frame);
    } catch (DriverException e) {
      System.out.println(e.code());
    }
    LinuxBus.open().close(); // throws if a pin is still held
    System.out.println(display.show(frame).kind());
    display.close();
  }
}
