package org.sinrlab.formats.builtin;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.TextFile;

/**
 * Cuts a Tcl script into its commands, each with what the braces around it make of it. This is no
 * interpreter: nothing is substituted, and nothing is run.
 */
final class TclCommands {
  private static final Pattern PLAIN_BRACES =
      Pattern.compile("(?<=\\$)\\{([\\w()]++)\\}|\\{\\h*+([-+.\\deE]++|false)\\h*+\\}");

  /** When a command runs, from the most certain to the least. The least certain block decides. */
  enum Context {
    ALWAYS(""),
    UNDER_CONDITION("(?:if|else|elseif|switch)\\b"),
    IN_LOOP_OR_PROCEDURE("(?:for|foreach|while|proc)\\b"),
    LATER("\\S++\\h++(?:at|at-now|after)\\h"),
    NEVER("if\\h*+(?:0|false)\\z");

    private final Pattern opener;

    Context(String opener) {
      this.opener = Pattern.compile(opener);
    }
  }

  /** A pair of braces, or the whole script. */
  private static final class Block {
    final Context context;

    /** What the command that is being read here makes of its own braces. */
    Context inner = Context.ALWAYS;

    Block(Context context) {
      this.context = context;
    }
  }

  private final Deque<Block> blocks = new ArrayDeque<>(List.of(new Block(Context.ALWAYS)));
  private final BiConsumer<Field, Context> action;

  private TclCommands(BiConsumer<Field, Context> action) {
    this.action = action;
  }

  /** Passes on each command, or each piece of one between its braces. Comments are left out. */
  static void forEach(TextFile file, BiConsumer<Field, Context> action) {
    TclCommands commands = new TclCommands(action);
    StringBuilder joined = new StringBuilder();
    int first = 1;
    for (Iterator<Field> lines = file.lines().iterator(); lines.hasNext(); ) {
      Field line = lines.next();
      first = joined.isEmpty() ? line.line() : first;
      joined.append(line.text().replace('\u00a0', ' '));
      if (line.text().endsWith("\\") && lines.hasNext()) {
        joined.setCharAt(joined.length() - 1, ' ');
      } else {
        commands.scan(joined.toString(), first);
        joined.setLength(0);
      }
    }
  }

  private void scan(String raw, int line) {
    String text = raw.indexOf('{') < 0 ? raw : PLAIN_BRACES.matcher(raw).replaceAll("$1$2 ");
    boolean quoted = false;
    boolean atStart = true;
    int start = 0;
    for (int k = 0; k < text.length(); k++) {
      char next = text.charAt(k);
      if (next == '#' && atStart) {
        start = text.length();
        break;
      }
      atStart &= Character.isWhitespace(next);
      if (next == '\\') {
        k++;
      } else if (next == '"') {
        quoted = !quoted;
      } else if (!quoted && (next == ';' || next == '{' || next == '}')) {
        emit(text.substring(start, k), line, start);
        follow(next);
        start = k + 1;
        atStart = true;
      }
    }
    emit(text.substring(start), line, start);
    follow(';');
  }

  private void follow(char mark) {
    Block block = blocks.element();
    if (mark == ';') {
      block.inner = Context.ALWAYS;
    } else if (mark == '{') {
      blocks.push(new Block(leastCertain(block.context, block.inner)));
    } else if (blocks.size() > 1) {
      blocks.pop();
    }
  }

  private void emit(String piece, int line, int offset) {
    String command = piece.strip();
    if (command.isEmpty()) {
      return;
    }
    Block block = blocks.element();
    Context opened = Context.ALWAYS;
    for (Context each : Context.values()) {
      opened = each.opener.matcher(command).lookingAt() ? each : opened;
    }
    block.inner = opened == Context.ALWAYS ? block.inner : opened;
    action.accept(
        new Field(command, line, offset + piece.indexOf(command) + 1),
        opened == Context.LATER ? leastCertain(block.context, opened) : block.context);
  }

  private static Context leastCertain(Context first, Context second) {
    return first.compareTo(second) >= 0 ? first : second;
  }
}
