package org.sinrlab.lowerbounds.falsify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinrlab.engine.fault.Fault;
import org.sinrlab.engine.fault.FaultChoice;
import org.sinrlab.engine.plugin.Catalog;
import org.sinrlab.engine.support.Specs;
import org.sinrlab.model.Point;

/**
 * Lists of faults that name their stations and places, as the text of the option {@code fault}.
 * They follow a layout as it changes, and shrink with it.
 */
final class PinnedFaults {
  static final String CRASH = "crash";
  static final String JAMMER = "jammer";
  static final String POSITION = "position-error";

  private static final String NONE = "none";
  private static final String STATION = "station";

  private final List<FaultChoice> budget;

  /** Prepares to read lists of these kinds of fault. */
  PinnedFaults(List<FaultChoice> budget) {
    this.budget = budget;
  }

  /** Tells whether a fault is the built-in one of a name, which a user's may hide. */
  static boolean is(FaultChoice choice, String name) {
    return choice.fault().name().equals(name) && Catalog.isBuiltIn(choice.fault().getClass());
  }

  static boolean isPinned(FaultChoice choice) {
    return station(choice) != 0 || hasPlace(choice);
  }

  /** Returns the ID that a fault names, or 0. */
  static long station(FaultChoice choice) {
    return (is(choice, CRASH) || is(choice, POSITION)) && choice.settings().containsKey(STATION)
        ? (Long) Objects.requireNonNull(choice.arguments().values().get(STATION))
        : 0;
  }

  static double number(FaultChoice choice, String key, double otherwise) {
    return choice.arguments().values().get(key) instanceof Number value
        ? value.doubleValue()
        : otherwise;
  }

  static FaultChoice without(FaultChoice choice, String key) {
    Map<String, String> rest = new LinkedHashMap<>(choice.settings());
    rest.remove(key);
    return new FaultChoice(choice.fault(), rest);
  }

  /** Cuts a number to so many significant digits, towards 0. What rounding left of a 0 is 0. */
  static String cut(double value, int digits) {
    return Math.abs(value) < 1e-15
        ? "0"
        : BigDecimal.valueOf(value)
            .round(new MathContext(digits, RoundingMode.DOWN))
            .stripTrailingZeros()
            .toPlainString();
  }

  static String text(List<FaultChoice> faults) {
    return faults.isEmpty()
        ? NONE
        : faults.stream().map(Object::toString).collect(Collectors.joining("+"));
  }

  List<FaultChoice> parse(String text) {
    return Specs.list(text).stream()
        .map(each -> new FaultChoice(fault(Specs.name(each)), Specs.settings(each, "")))
        .toList();
  }

  String renamed(String text, LongUnaryOperator newId) {
    List<FaultChoice> kept = new ArrayList<>();
    for (FaultChoice each : parse(text)) {
      long old = station(each);
      long id = old == 0 ? 0 : newId.applyAsLong(old);
      if (id != 0 || old == 0) {
        kept.add(id == old ? each : each.with(STATION, id));
      }
    }
    return text(kept);
  }

  String moved(String text, UnaryOperator<Point> motion) {
    List<FaultChoice> moved = new ArrayList<>();
    for (FaultChoice each : parse(text)) {
      if (hasPlace(each)) {
        Point at = motion.apply(new Point(number(each, "x", 0), number(each, "y", 0)));
        moved.add(each.with("x", at.x()).with("y", at.y()));
      } else {
        moved.add(each);
      }
    }
    return text(moved);
  }

  /** Returns the list with fewer faults, and then with each one plainer in turn. */
  List<String> plainer(String text) {
    List<FaultChoice> faults = parse(text);
    Set<String> plainer = new LinkedHashSet<>();
    for (int length = Integer.highestOneBit(faults.size()); length > 0; length /= 2) {
      for (int first = 0; first < faults.size(); first += length) {
        List<FaultChoice> fewer = new ArrayList<>(faults);
        fewer.subList(first, Math.min(faults.size(), first + length)).clear();
        plainer.add(text(fewer));
      }
    }
    for (int k = 0; k < faults.size(); k++) {
      for (FaultChoice simpler : plainer(faults.get(k))) {
        List<FaultChoice> changed = new ArrayList<>(faults);
        changed.set(k, simpler);
        plainer.add(text(changed));
      }
    }
    return List.copyOf(plainer);
  }

  /** Each has an earlier round, a shorter number, or no seed, so that shrinking ends. */
  private List<FaultChoice> plainer(FaultChoice fault) {
    List<FaultChoice> plainer = new ArrayList<>();
    if (fault.settings().containsKey("seed")
        && budget.stream().noneMatch(each -> each.settings().containsKey("seed"))) {
      plainer.add(without(fault, "seed"));
    }
    long round = is(fault, CRASH) ? (long) number(fault, "round", 1) : 1;
    for (long step = round - 1; step > 0; step /= 2) {
      plainer.add(fault.with("round", round - step));
    }
    for (String key : isPinned(fault) ? List.of("x", "y", "dx", "dy") : List.<String>of()) {
      double value = number(fault, key, 0);
      int length = fault.settings().getOrDefault(key, "").length();
      Stream.of("0", cut(value, 1), cut(value, 2), cut(value, 4))
          .distinct()
          .filter(shorter -> shorter.length() < length)
          .forEach(shorter -> plainer.add(fault.with(key, shorter)));
    }
    return plainer;
  }

  private static boolean hasPlace(FaultChoice choice) {
    return is(choice, JAMMER) && choice.settings().containsKey("x");
  }

  private Fault fault(String name) {
    return budget.stream()
        .map(FaultChoice::fault)
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
