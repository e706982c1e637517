package dev.shelfink.cli.push;

import com.sun.jna.NativeLibrary;
import dev.shelfink.cli.Main;

/** The command line, which starts only once the stand-in keeps it from real devices. */
public final class OnStandIn {
  private OnStandIn() {}

  public static void main(String[] args) {
    NativeLibrary.getProcess().getFunction("standin_present");
    Main.main(args);
  }
}
