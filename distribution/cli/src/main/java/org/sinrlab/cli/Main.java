package org.sinrlab.cli;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.ResourceLimitException;
import org.sinrlab.engine.support.CodeVersion;
import org.sinrlab.engine.support.CrashSite;
import org.sinrlab.engine.support.Names;
import org.sinrlab.model.InputException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code sinr} program: it picks a command, and turns failures into exit codes. */
@Command(
    name = "sinr",
    description = "Distributed algorithms in wireless networks under the SINR model.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    commandListHeading = "%nCommands ('sinr help COMMAND' gives one's options and examples):%n")
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          ExplainCommand.class,
          FalsifyCommand.class,
          ReviewCommand.class,
          ReplayCommand.class,
          LinksCommand.class,
          NetworkCommand.class,
          SelectorCommand.class,
          AdversaryCommand.class,
          SweepCommand.class,
          ReproduceCommand.class,
          ListCommand.class,
          CommandLine.HelpCommand.class,
          AutoComplete.GenerateCompletion.class);

  private static final int FRAMES_SHOWN = 12;

  /** What the Spark module lends to a sweep; see {@link SweepCommand}. */
  final @Nullable BiConsumer<Map<String, Object>, Consumer<String>> spark;

  private Main(@Nullable BiConsumer<Map<String, Object>, Consumer<String>> spark) {
    this.spark = spark;
  }

  /** Runs a command and exits. */
  public static void main(String[] args) {
    mainWith(args, null);
  }

  /** The same, for the Spark module, which calls it by name from another class loader. */
  public static void mainWith(
      String[] args, @Nullable BiConsumer<Map<String, Object>, Consumer<String>> spark) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    System.exit(
        new Main(spark)
            .execute(args, writer(FileDescriptor.out, false), writer(FileDescriptor.err, true)));
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    PrintStream before = System.out;
    try {
      return new Main(null).execute(args, out, err);
    } finally {
      System.setOut(before);
    }
  }

  private int execute(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine line = new CommandLine(this);
    commandsFor(args).forEach(line::addSubcommand);
    line.setOut(out)
        .setExecutionStrategy(Main::executeWithVersion)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, given) -> refuse(err, explain(e)))
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              if (e instanceof InputException || e instanceof ResourceLimitException) {
                return refuse(err, withPluginHint(String.valueOf(e.getMessage())));
              }
              if (e instanceof InvalidPathException path) {
                return refuse(err, unusablePath(path));
              }
              return crashed(err, e);
            });
    line.registerConverter(Path.class, Main::path);
    // A value that is attached to its option, as in --source=-h, is a value whatever it looks like.
    if (Stream.of(args).anyMatch(word -> word.matches("(?s)--[\\w-]+=-.*"))) {
      line.setAllowOptionsAsOptionParameters(true).setEndOfOptionsDelimiter("\0");
    }
    HelpLayout.apply(line);
    for (CommandLine command : line.getSubcommands().values()) {
      HelpLayout.apply(command);
      if (command.getCommand() instanceof RunOptionsCommand taker) {
        taker.addRunOptions(command.getCommandSpec());
      }
    }
    try {
      int exit = line.execute(args);
      return out.checkError() ? refuse(err, "cannot write to standard output") : exit;
    } catch (AssertionError e) {
      return crashed(err, e);
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return refuse(
          err,
          "the heap of "
              + megabytes
              + " MB is too small for this; raise it, as in SINR_JAVA_OPTS=-Xmx"
              + 4 * megabytes
              + "m");
    } catch (LinkageError e) {
      return refuse(
          err,
          "a class is missing or out of date ("
              + e
              + "); if it is a plugin's, rebuild that and pass every jar it needs");
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Says who crashed when, and leads with the frames of the plugin's own code. */
  private static int crashed(PrintWriter err, Throwable thrown) {
    Optional<CrashSite> site = CrashSite.of(thrown);
    if (site.isPresent()) {
      err.println("error: " + site.get().describe(thrown));
      CrashSite.ownFrames(thrown)
          .limit(FRAMES_SHOWN)
          .forEach(frame -> err.println("  at " + frame));
      err.println();
      err.println("The whole stack trace:");
    }
    thrown.printStackTrace(err);
    return FAILED;
  }

  private static int refuse(PrintWriter err, String message) {
    err.println("error: " + message.replaceAll("\\R", " "));
    return BAD_INPUT;
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new CommandLine.TypeConversionException(unusablePath(e));
    }
  }

  private static String unusablePath(InvalidPathException e) {
    boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(e.getInput());
    return "cannot use the path '"
        + e.getInput()
        + "': "
        + (ascii || File.separatorChar != '/'
            ? e.getReason()
            : "the locale cannot spell it; choose one that can, as with LC_ALL=C.UTF-8");
  }

  private static String withPluginHint(String message) {
    return message.matches(
            "(?s).*\\bunknown (?:algorithm|problem|metric|channel|selector|family) '.*")
        ? message + ". To load your own, add --plugins FILE.java or --plugins FILE.jar"
        : message;
  }

  private static String explain(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        return "unknown option '"
            + word
            + "'"
            + Names.hint(word, command.options().stream().map(OptionSpec::longestName).toList());
      }
      if (!command.subcommands().isEmpty()) {
        return "unknown command '" + word + "'" + Names.hint(word, command.subcommands().keySet());
      }
    }
    return String.valueOf(e.getMessage()).replaceFirst("^Error: ", "")
        + "; see '"
        + command.qualifiedName()
        + " --help'";
  }

  private static PrintWriter writer(FileDescriptor descriptor, boolean eager) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8)),
        eager);
  }

  /** Returns the command that the arguments begin with, or else all. Each takes time to set up. */
  private static List<Class<?>> commandsFor(String[] args) {
    for (Class<?> command : COMMANDS) {
      if (args.length > 0
          && SinrCommand.class.isAssignableFrom(command)
          && command.getAnnotation(Command.class).name().equals(args[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  /** Names the version only on request, because its digest takes a look at every jar. */
  private static int executeWithVersion(CommandLine.ParseResult parsed) {
    for (CommandLine command : parsed.asCommandLineList()) {
      if (command.isVersionHelpRequested()) {
        command.getCommandSpec().version("SinrLab " + CodeVersion.of(Main.class.getClassLoader()));
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }
}
