package dev.shelfink.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.cli.check.CheckCommand;
import dev.shelfink.cli.common.Exit;
import dev.shelfink.cli.common.Failures;
import dev.shelfink.cli.decode.DecodeCommand;
import dev.shelfink.cli.input.MappingCommand;
import dev.shelfink.cli.labels.LabelsCommand;
import dev.shelfink.cli.panels.PanelsCommand;
import dev.shelfink.cli.preview.PreviewCommand;
import dev.shelfink.cli.push.PushCommand;
import dev.shelfink.cli.render.RenderCommand;
import dev.shelfink.cli.serve.ServeCommand;
import dev.shelfink.cli.stock.SchemaCommand;
import dev.shelfink.cli.stock.StockCommand;
import dev.shelfink.cli.upload.UploadCommand;
import dev.shelfink.layout.Layout;
import dev.shelfink.support.Suggestions;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code shelfink} program. A command is a {@code Callable<Integer>} that returns its exit code
 * and prints to its {@code CommandLine}'s writers. It gets {@code --help} from here, and whatever
 * it throws becomes a message and exit code 2.
 */
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "render",
          "check",
          "preview",
          "serve",
          "decode",
          "push",
          "labels",
          "upload",
          "panels",
          "stock",
          "mapping",
          "schema",
          "completion");

  private Main() {}

  public static void main(String[] args) {
    configure();
    for (String arg : args) {
      if (arg.startsWith("--layout")) {
        // The first use of Layout starts to load FreeType, on another core while options are read.
        var unused = Layout.stockNames();
      }
    }
    StandardOutput results = new StandardOutput(new FileOutputStream(FileDescriptor.out));
    PrintWriter out = new PrintWriter(new OutputStreamWriter(results, UTF_8), true);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    System.exit(results.conclude(run(args, out, err), err));
  }

  static void configure() {
    System.setProperty("java.awt.headless", "true");
    // Picocli would load these classes by reflection on every start; no option needs them.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    // LWJGL would hash FreeType to warn of a wrong version, but this jar holds the right one.
    System.setProperty("org.lwjgl.util.NoHashChecks", "true");
  }

  /** Runs one command line and returns its exit code. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    if (args.length > 0 && args[0].equals("help")) {
      boolean named = args.length > 1 && COMMANDS.contains(args[1]);
      return run(named ? new String[] {args[1], "--help"} : new String[] {"--help"}, out, err);
    }
    try {
      CommandLine line = commandLine(args).setOut(out).setErr(err);
      ParseResult parsed = line.parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return Exit.OK;
      }
      if (!parsed.hasSubcommand()) {
        line.usage(err);
        return Exit.FAILED;
      }
      return new CommandLine.RunLast().execute(parsed);
    } catch (ParameterException e) {
      reportUsage(e, err);
      return Exit.FAILED;
    } catch (RuntimeException | Error e) {
      Throwable cause = e instanceof CommandLine.ExecutionException ? e.getCause() : e;
      err.println(Failures.describe(Objects.requireNonNullElse(cause, e)));
      if (System.getenv("SHELFINK_DEBUG") != null) {
        e.printStackTrace(err);
      }
      return Exit.FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Returns the model of all commands, from which shell completion is generated. */
  public static CommandLine commandLine() {
    return commandLine(new String[0]);
  }

  /** Reflection over a command's options is slow, so only the command that is run is built. */
  private static CommandLine commandLine(String[] args) {
    CommandSpec root = CommandSpec.create().name("shelfink").addOption(helpOption());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    String version = Main.class.getPackage().getImplementationVersion();
    root.version("shelfink " + Objects.requireNonNullElse(version, "(not packaged)"));
    root.usageMessage()
        .description("Renders price tags straight into the RAM bytes of e-paper panels.")
        .synopsisSubcommandLabel("COMMAND")
        .footer(
            "%n'shelfink COMMAND --help' lists a command's options.",
            "Exit code 0: all done. 1: some rows rejected, the rest done. 2: nothing done.");
    CommandLine line = new CommandLine(root);
    boolean named = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : named ? List.of(args[0]) : COMMANDS) {
      CommandLine command = new CommandLine(command(name));
      CommandSpec spec = command.getCommandSpec();
      if (spec.findOption("--help") == null) {
        spec.addOption(helpOption());
      }
      spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(26);
      line.addSubcommand(name, command);
    }
    // A product value such as "@home" is text, not the name of a file of arguments.
    return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static Object command(String name) {
    return switch (name) {
      case "render" -> new RenderCommand();
      case "serve" -> new ServeCommand();
      case "decode" -> new DecodeCommand();
      case "panels" -> new PanelsCommand();
      case "stock" -> new StockCommand();
      case "mapping" -> new MappingCommand();
      case "schema" -> new SchemaCommand();
      case "labels" -> new LabelsCommand();
      case "upload" -> new UploadCommand();
      case "completion" -> new CompletionCommand(Main::commandLine);
      case "push" -> new PushCommand();
      case "check" -> new CheckCommand();
      case "preview" -> new PreviewCommand();
      default -> throw new AssertionError(name);
    };
  }

  private static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  private static void reportUsage(ParameterException mistake, PrintWriter err) {
    CommandSpec spec = mistake.getCommandLine().getCommandSpec();
    String message = String.valueOf(mistake.getMessage());
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        String option = word.replaceFirst("=.*", "");
        String hint = Suggestions.didYouMean(option, spec.optionsMap().keySet());
        message = "Unknown option " + option + "." + hint;
      } else if (spec.parent() == null) {
        message = "Unknown command \"" + word + "\"." + Suggestions.didYouMean(word, COMMANDS);
      }
    }
    err.println(message);
    err.println("See '" + spec.qualifiedName() + " --help'.");
  }
}
