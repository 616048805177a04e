package org.sinrlab.experiments.internal;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.support.Names;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;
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

/**
 * Expands a plan's YAML into the product of its values, and keeps the place of each. It builds no
 * object.
 */
public final class PlanParser {
  private static final int MAX_RUNS = 1_000_000;
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "version",
                  "algorithm",
                  "network",
                  "generate",
                  "adversary",
                  "channel",
                  "selector",
                  "constants",
                  "set",
                  "seed",
                  "until",
                  "max-rounds",
                  "check"),
              NetworkOptions.KEYS.stream())
          .toList();
  private static final Pattern RANGE =
      Pattern.compile("(-?\\d{1,18})\\.\\.(-?\\d{1,18})(?: step (\\d{1,18}))?");
  private static final Pattern POWERS =
      Pattern.compile("2\\^(\\d{1,4})\\.\\.2\\^(\\d{1,4})(?: step (\\d{1,4}))?");

  private final String name;

  /** Parses plans that messages call by this name. */
  public PlanParser(String name) {
    this.name = name;
  }

  /** Returns, for throwing, an error at a place of the plan. */
  public InputException error(Field where, String message) {
    return new InputException(
        name + ", line " + where.line() + ", column " + where.column() + ": " + message);
  }

  /** Returns the runs in order: the last key varies fastest. */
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

  private List<Map<String, Field>> product(MappingNode mapping, String prefix) {
    List<Map<String, Field>> runs = List.of(Map.of());
    Set<String> seen = new HashSet<>();
    for (NodeTuple entry : mapping.getValue()) {
      Field key = scalar(entry.getKeyNode());
      if (prefix.isEmpty() && !KEYS.contains(key.text())) {
        throw error(key, "unknown key " + Numbers.quote(key.text()) + Names.hint(key.text(), KEYS));
      }
      if (!seen.add(key.text())) {
        throw error(key, key.text() + " is given twice; write several values as a list");
      }
      List<Map<String, Field>> choices = choices(prefix + key.text(), entry.getValueNode());
      if ((long) runs.size() * choices.size() > MAX_RUNS) {
        throw error(key, "the plan has more runs than the limit of " + MAX_RUNS + "; split it");
      }
      runs =
          runs.stream()
              .flatMap(run -> choices.stream().map(choice -> merged(run, choice)))
              .toList();
    }
    return runs;
  }

  private List<Map<String, Field>> choices(String key, Node node) {
    List<Node> items = node instanceof SequenceNode list ? list.getValue() : List.of(node);
    if (items.isEmpty()) {
      throw error(at(node.getStartMark(), ""), key + " has no values");
    }
    List<Map<String, Field>> choices = new ArrayList<>();
    for (Node item : items) {
      boolean nested = List.of("generate", "adversary", "set").contains(key);
      if (nested && item instanceof MappingNode mapping) {
        choices.addAll(product(mapping, key + "."));
      } else if (key.equals("generate")) {
        choices.add(family(scalar(item)));
      } else if (nested) {
        throw error(
            at(item.getStartMark(), ""),
            key
                + " takes keys and values, as in {"
                + (key.equals("set") ? "dilution: 4" : "family: fan, gadgets: 5")
                + "}");
      } else if (!key.equals("version")) {
        values(scalar(item)).forEach(value -> choices.add(Map.of(key, value)));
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

  /** The command line's spelling: uniform:n=100,degree=15. */
  private Map<String, Field> family(Field text) {
    Map<String, Field> settings = new LinkedHashMap<>();
    String[] parts = text.text().split("[:,]", -1);
    settings.put(Job.GENERATE + "family", new Field(parts[0].strip(), text.line(), text.column()));
    for (String part : Arrays.asList(parts).subList(1, parts.length)) {
      String[] pair = part.split("=", 2);
      if (pair.length < 2
          || settings.put(
                  Job.GENERATE + pair[0].strip(),
                  new Field(pair[1].strip(), text.line(), text.column()))
              != null) {
        throw error(text, Numbers.quote(part) + " is not a new key=value");
      }
    }
    return settings;
  }

  private List<Field> values(Field value) {
    boolean powers = POWERS.matcher(value.text()).matches();
    Matcher range = (powers ? POWERS : RANGE).matcher(value.text());
    if (!range.matches()) {
      return List.of(value);
    }
    long first = Long.parseLong(range.group(1));
    long last = Long.parseLong(range.group(2));
    long step = range.group(3) == null ? 1 : Long.parseLong(range.group(3));
    if (step < 1 || last < first || (last - first) / step >= MAX_RUNS) {
      throw error(
          value,
          "a range must rise, in at most " + MAX_RUNS + " steps, as in 1..20 or 10..50 step 10");
    }
    return LongStream.iterate(first, k -> k <= last, k -> k + step)
        .mapToObj(k -> new Field((powers ? "2^" : "") + k, value.line(), value.column()))
        .toList();
  }

  private Field scalar(Node node) {
    if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
      return at(node.getStartMark(), scalar.getValue().strip());
    }
    throw error(at(node.getStartMark(), ""), "expected a single value here");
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
