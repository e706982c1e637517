package dev.shelfink.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One finished run of the command line inside the test's own process. */
public record Cli(int exit, String out, String err) {
  /** Runs a command line. Arguments may be paths or numbers too. */
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int exit = Main.run(words, new PrintWriter(out), new PrintWriter(err));
    return new Cli(exit, unix(out), unix(err));
  }

  private static String unix(StringWriter text) {
    return text.toString().replace(System.lineSeparator(), "\n");
  }
}
