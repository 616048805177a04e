package org.sinrlab.formats.builtin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.internal.Listing;
import org.sinrlab.formats.support.Numbers;

/** Reads the positions that one ns-2 script spells out, and warns of those that it does not. */
final class Ns2Reader {
  /** A variable, perhaps with a plain index. */
  private static final String NODE = "([\\w:]++(?:\\(\\w++\\))?+)";

  private static final Pattern POSITION =
      Pattern.compile("\\$" + NODE + "\\h++set\\h++([XYZ])_\\h++(?:\"([^\"]*+)\"|(\\S++)).*");
  private static final Pattern ANY_POSITION = Pattern.compile("\\hset\\h++[XY]_\\h++[^\\]\\s]");
  private static final Pattern MENTION =
      Pattern.compile(
          "^set\\h++%1$s\\h++\\[\\h*+\\$\\w++\\h++node\\b|\\$%1$s\\h++(?:setdest|set\\h++[XY]_)\\h"
              .formatted(NODE));
  private static final Pattern CONSTANT = Pattern.compile("set\\h++" + NODE + "\\h++(\\d{1,9})");
  private static final Pattern LOOP_BOUND =
      Pattern.compile("\\$\\w++\\h*+<\\h*+(?:\\$" + NODE + "|(\\d{1,9}))");
  private static final Pattern NEW_NODE = Pattern.compile("\\[\\h*+\\$\\w++\\h++node\\b");

  /** An antenna, or the class of antennas, has an X_ too: its offset from the node. */
  private static final Pattern ANTENNA =
      Pattern.compile("set\\h++" + NODE + "\\h++\\[\\h*+new\\h++Antenna|Antenna\\b");

  private static final Pattern RADIO =
      Pattern.compile("\\hset\\h++(?:RXThresh|CPThresh|Pt)_\\h++[^\\]\\s]");
  private static final Pattern INDEXED = Pattern.compile("(.+)\\((\\w+)\\)");
  private static final String REMEDY =
      "let ns-2 print each node's ID, X_ and Y_, and read that table";

  private final TextFile file;
  private final Survey survey;

  /** For each node's variable, its coordinates by axis. */
  private final Map<String, Map<String, Field>> nodes = new LinkedHashMap<>();

  private final Set<String> mentioned = new LinkedHashSet<>();
  private final Set<String> computedNodes = new HashSet<>();
  private final List<Integer> computedLines = new ArrayList<>();
  private final List<Integer> conditionalLines = new ArrayList<>();
  private final List<Integer> disabledLines = new ArrayList<>();
  private final List<Integer> radioLines = new ArrayList<>();
  private final Set<String> antennas = new HashSet<>();
  private final Map<String, Integer> constants = new HashMap<>();
  private int loopBound;
  private int statedCount;

  Ns2Reader(TextFile file, Survey survey) {
    this.file = file;
    this.survey = survey;
  }

  void read() {
    TclCommands.forEach(file, this::take);
    nodes.keySet().removeAll(computedNodes);
    nodes.keySet().removeAll(antennas);
    if (nodes.isEmpty()) {
      throw file.error(
          computedLines.isEmpty()
              ? "this ns-2 script gives no node a first position; read the scenario file that it loads, if there is one"
              : "this ns-2 script computes its positions, in "
                  + Listing.numbered("line", computedLines)
                  + ", and scripts are never run; "
                  + REMEDY);
    }
    String array = mainArray();
    nodes.forEach(
        (name, axes) -> {
          int line = axes.values().stream().mapToInt(Field::line).min().orElseThrow();
          Field blank = new Field("", line, 1);
          Matcher indexed = INDEXED.matcher(name);
          String id = indexed.matches() && indexed.group(1).equals(array) ? indexed.group(2) : name;
          survey.add(
              new Field(id, line, 1),
              axes.getOrDefault("X", blank),
              axes.getOrDefault("Y", blank),
              axes.get("Z"),
              null);
        });
    warnOfTheRest();
  }

  private void take(Field command, TclCommands.Context context) {
    String text = command.text();
    Matcher antenna = ANTENNA.matcher(text);
    if (antenna.lookingAt()) {
      antennas.add(Objects.requireNonNullElse(antenna.group(1), ""));
      return;
    }
    boolean setsPosition = ANY_POSITION.matcher(text).find();
    if (context == TclCommands.Context.NEVER) {
      if (setsPosition) {
        disabledLines.add(command.line());
      }
      return;
    }
    boolean repeated = context == TclCommands.Context.IN_LOOP_OR_PROCEDURE;
    Matcher position = POSITION.matcher(text);
    // In a loop or a procedure, a variable without an index stands for any node.
    if (context != TclCommands.Context.LATER
        && position.matches()
        && (!repeated || position.group(1).endsWith(")"))) {
      place(position, command);
      if (context != TclCommands.Context.ALWAYS) {
        conditionalLines.add(command.line());
      }
    } else if (setsPosition && context != TclCommands.Context.LATER) {
      computedLines.add(command.line());
    } else if (!repeated) {
      Matcher mention = MENTION.matcher(text);
      if (mention.find()) {
        mentioned.add(Objects.requireNonNullElse(mention.group(1), mention.group(2)));
      }
    }
    count(text, repeated);
    if (RADIO.matcher(text).find()) {
      radioLines.add(command.line());
    }
  }

  /** Notes how many nodes the script makes: its usual setting "nn", or the bound of a loop. */
  private void count(String text, boolean repeated) {
    Matcher constant = CONSTANT.matcher(text);
    Matcher bound = LOOP_BOUND.matcher(text);
    if (constant.matches()) {
      int value = Integer.parseInt(constant.group(2));
      constants.put(constant.group(1), value);
      statedCount = constant.group(1).endsWith("(nn)") ? value : statedCount;
    } else if (bound.matches()) {
      loopBound =
          bound.group(1) == null
              ? Integer.parseInt(bound.group(2))
              : constants.getOrDefault(bound.group(1), 0);
    } else if (repeated && NEW_NODE.matcher(text).find()) {
      statedCount = Math.max(statedCount, loopBound);
    }
  }

  private void place(Matcher position, Field command) {
    String name = position.group(1);
    String axis = position.group(2);
    int group = position.group(3) == null ? 4 : 3;
    Field value =
        new Field(position.group(group), command.line(), command.column() + position.start(group));
    if (value.text().contains("$") || value.text().contains("[")) {
      if (!axis.equals("Z")) {
        computedNodes.add(name);
        computedLines.add(command.line());
      }
      return;
    }
    Field earlier = nodes.computeIfAbsent(name, added -> new HashMap<>()).put(axis, value);
    if (earlier != null && Numbers.parse(earlier.text()) != Numbers.parse(value.text())) {
      throw file.error(
          value,
          axis + " of node " + Numbers.quote(name) + " is already set in line " + earlier.line());
    }
  }

  /**
   * Returns the array whose nodes are called by their index alone: the usual one, or the only one.
   */
  private String mainArray() {
    Set<String> arrays =
        nodes.keySet().stream()
            .map(INDEXED::matcher)
            .filter(Matcher::matches)
            .map(name -> name.group(1))
            .collect(Collectors.toSet());
    return arrays.size() == 1
        ? arrays.iterator().next()
        : arrays.contains("node_") ? "node_" : "node";
  }

  private void warnOfTheRest() {
    warn(
        computedLines,
        "skipped the positions that the script computes or sets in a loop, in ",
        ", because scripts are never run; " + REMEDY);
    warn(
        conditionalLines,
        "the positions in ",
        " are read, although they stand in a branch, a loop or a procedure that may never run");
    warn(disabledLines, "skipped the positions that 'if 0' switches off, in ", "");
    warn(
        radioLines,
        "the powers and thresholds in ",
        " are not used; --range and --beta set the physics");
    mentioned.removeAll(nodes.keySet());
    mentioned.removeAll(computedNodes);
    if (!mentioned.isEmpty()) {
      survey.warn(
          "skipped %s node(s) without a first position: %s"
              .formatted(mentioned.size(), Listing.quoted(mentioned)));
    }
    if (statedCount > nodes.size()) {
      survey.warn(
          "the script speaks of %s nodes, but spells out the positions of only %s"
              .formatted(statedCount, nodes.size()));
    }
  }

  private void warn(List<Integer> lines, String before, String after) {
    if (!lines.isEmpty()) {
      survey.warn(before + Listing.numbered("line", lines) + after);
    }
  }
}
