package org.sinrlab.experiments.internal.plan;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.support.Names;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;
import org.sinrlab.runs.RunOption;
import org.sinrlab.runs.RunOption.Shape;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Expands a plan's YAML into the product of its values, and keeps the place of each. It builds no
 * object.
 */
public final class PlanParser {
  private static final int MAX_RUNS = 1_000_000;
  private static final int MAX_MERGE_DEPTH = 20;
  private static final String VERSION = "version";
  private static final String PLOT = "plot";
  private static final List<String> NESTED = List.of("generate", "adversary", "set");
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(VERSION, PLOT),
              RunOptions.all().stream().map(option -> option.key().replaceFirst("\\..*", "")))
          .distinct()
          .toList();

  private final String name;
  private final List<Map<String, Field>> plots = new ArrayList<>();

  /** Parses plans that messages call by this name. */
  public PlanParser(String name) {
    this.name = name;
  }

  /** Returns, for throwing, an error at a place of the plan. */
  public InputException error(Field where, String message) {
    return new InputException(
        name + ", line " + where.line() + ", column " + where.column() + ": " + message);
  }

  /** Returns what some work gives, and blames a place of the plan if it refuses. */
  <T> T blame(Field where, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw error(where, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the runs in order, as maps that the caller may change. The last key varies fastest. */
  public List<Map<String, Field>> expand(String text) {
    Node root;
    try {
      root = new Yaml(new LoaderOptions()).compose(new StringReader(text));
    } catch (MarkedYAMLException e) {
      throw error(
          at(e.getProblemMark(), ""),
          "malformed YAML: " + String.valueOf(e.getProblem()).replace('\n', ' '));
    } catch (YAMLException e) {
      throw new InputException(
          name + ": malformed YAML: " + String.valueOf(e.getMessage()).replace('\n', ' '), e);
    }
    if (!(root instanceof MappingNode mapping)) {
      throw error(
          new Field("", 1, 1),
          "a plan is a list of 'key: value' lines, such as 'algorithm: [gran-ubr, decay]'");
    }
    return product(mapping, "");
  }

  /** Returns the keys and values of each plot that the expanded plan asks for. */
  public List<Map<String, Field>> plots() {
    return plots;
  }

  private Map<String, Field> plot(Node node) {
    if (!(node instanceof MappingNode mapping)) {
      throw error(
          at(node.getStartMark(), ""),
          "plot takes keys and values, as in {x: n, y: rounds, log: [x, y]}");
    }
    Map<String, Field> plot = new LinkedHashMap<>();
    entries(mapping, 0).forEach((key, entry) -> plot.put(key, joined(entry.getValueNode())));
    return plot;
  }

  /** Returns a list of single values as one value, with commas. */
  private Field joined(Node node) {
    return at(
        node.getStartMark(),
        items(node).stream().map(item -> scalar(item).text()).collect(Collectors.joining(",")));
  }

  private List<Map<String, Field>> product(MappingNode mapping, String prefix) {
    List<Map<String, Field>> runs = List.of(new LinkedHashMap<>());
    for (NodeTuple entry : entries(mapping, 0).values()) {
      Field key = scalar(entry.getKeyNode());
      if (prefix.isEmpty() && key.text().matches("(?:x-|\\.).*")) {
        // Such keys are the usual home of anchors.
        continue;
      }
      if (prefix.isEmpty() && !KEYS.contains(key.text())) {
        throw error(key, "unknown key " + Numbers.quote(key.text()) + Names.hint(key.text(), KEYS));
      }
      if (prefix.isEmpty() && key.text().equals(PLOT)) {
        items(entry.getValueNode()).forEach(item -> plots.add(plot(item)));
        continue;
      }
      runs = crossed(runs, choices(prefix + key.text(), entry.getValueNode()), key);
    }
    return runs;
  }

  /** Returns a mapping's entries with its merge keys resolved: its own win, then the earliest. */
  private Map<String, NodeTuple> entries(MappingNode mapping, int depth) {
    Map<String, NodeTuple> entries = new LinkedHashMap<>();
    Set<String> own = new HashSet<>();
    for (NodeTuple entry : mapping.getValue()) {
      Field key = scalar(entry.getKeyNode());
      if (entry.getKeyNode().getTag().equals(Tag.MERGE)) {
        for (Node item : items(entry.getValueNode())) {
          if (!(item instanceof MappingNode source) || depth == MAX_MERGE_DEPTH) {
            throw error(key, "<< takes the keys and values of another mapping, as in <<: *base");
          }
          entries(source, depth + 1).forEach(entries::putIfAbsent);
        }
      } else if (own.add(key.text())) {
        entries.put(key.text(), entry);
      } else {
        throw error(key, key.text() + " is given twice; write several values as a list");
      }
    }
    return entries;
  }

  private List<Map<String, Field>> choices(String key, Node node) {
    List<Node> items = items(node);
    if (RunOptions.withKey(key).filter(option -> option.shape() == Shape.LIST).isPresent()) {
      return List.of(items.isEmpty() ? Map.of() : Map.of(key, joined(node)));
    }
    if (items.isEmpty()) {
      throw error(at(node.getStartMark(), ""), key + " has no values");
    }
    List<Map<String, Field>> choices = new ArrayList<>();
    for (Node item : items) {
      if (key.equals(RunOptions.FAULT.key()) && item instanceof MappingNode mapping) {
        choices.addAll(faults(mapping));
      } else if (NESTED.contains(key) && item instanceof MappingNode mapping) {
        choices.addAll(product(mapping, key + "."));
      } else if (key.equals("generate")) {
        choices.add(family(scalar(item)));
      } else if (NESTED.contains(key)) {
        throw error(
            at(item.getStartMark(), ""),
            "%s takes keys and values, as in {%s}"
                .formatted(key, key.equals("set") ? "dilution: 4" : "family: fan, gadgets: 5"));
      } else if (!key.equals(VERSION)) {
        values(key, scalar(item)).forEach(value -> choices.add(Map.of(key, value)));
      } else if (scalar(item).text().equals("1")) {
        return List.of(Map.of());
      } else {
        throw error(scalar(item), "this SinrLab reads version 1 of the plan format; upgrade it");
      }
      if (choices.size() > MAX_RUNS) {
        break;
      }
    }
    return choices;
  }

  /** Several faults at once, whose settings may be axes: {loss: {probability: [0, 0.1]}}. */
  private List<Map<String, Field>> faults(MappingNode mapping) {
    String key = RunOptions.FAULT.key();
    Map<String, NodeTuple> faults = entries(mapping, 0);
    String names = faults.isEmpty() ? "none" : String.join("+", faults.keySet());
    List<Map<String, Field>> runs = List.of(Map.of(key, at(mapping.getStartMark(), names)));
    for (Map.Entry<String, NodeTuple> fault : faults.entrySet()) {
      Node value = fault.getValue().getValueNode();
      if (!(value instanceof MappingNode settings)) {
        throw error(
            at(value.getStartMark(), ""),
            "a fault takes keys and values, as in fault: {loss: {probability: [0, 0.1]}}");
      }
      runs =
          crossed(
              runs,
              product(settings, key + "." + fault.getKey() + "."),
              at(value.getStartMark(), ""));
    }
    return runs;
  }

  private List<Map<String, Field>> crossed(
      List<Map<String, Field>> runs, List<Map<String, Field>> choices, Field where) {
    if ((long) runs.size() * choices.size() > MAX_RUNS) {
      throw error(where, "the plan has more runs than the limit of " + MAX_RUNS + "; split it");
    }
    return runs.stream()
        .flatMap(run -> choices.stream().map(choice -> merged(run, choice)))
        .toList();
  }

  /** The command line's spelling: uniform:n=100,degree=15. */
  private Map<String, Field> family(Field text) {
    Map<String, Field> settings = new LinkedHashMap<>();
    // Plans have always let a colon or a comma stand in either place.
    blame(text, () -> RunSpec.family(text.text().replace(':', ',').replaceFirst(",", ":")))
        .forEach((key, value) -> settings.put(key, new Field(value, text.line(), text.column())));
    return settings;
  }

  private List<Field> values(String key, Field value) {
    Optional<RunOption<?>> option = RunOptions.withKey(key);
    return blame(
        value,
        () ->
            Ranges.expand(value.text(), MAX_RUNS).stream()
                .map(text -> option.isPresent() ? option.get().normalised(text) : text)
                .map(text -> new Field(text, value.line(), value.column()))
                .toList());
  }

  private Field scalar(Node node) {
    if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
      String text = scalar.getValue().strip();
      // YAML lets underscores group a number's digits.
      boolean grouped = scalar.isPlain() && text.matches("\\d{1,3}(?:_\\d{3})+");
      return at(node.getStartMark(), grouped ? text.replace("_", "") : text);
    }
    throw error(at(node.getStartMark(), ""), "expected a single value here");
  }

  private static List<Node> items(Node node) {
    return node instanceof SequenceNode list ? list.getValue() : List.of(node);
  }

  private static Map<String, Field> merged(Map<String, Field> first, Map<String, Field> second) {
    Map<String, Field> both = new LinkedHashMap<>(first);
    both.putAll(second);
    return both;
  }

  private static Field at(@Nullable Mark mark, String text) {
    return mark == null
        ? new Field(text, 1, 1)
        : new Field(text, mark.getLine() + 1, mark.getColumn() + 1);
  }
}
