package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import org.sinrlab.engine.Scenario;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;

/**
 * Something that the search chooses of a run besides the stations. It is drawn, changed, shrunk and
 * printed as the text of one option of a run. Where a layout has no value, the user's holds. To
 * search one more thing, implement this and list it in {@link #of}.
 */
interface Dimension {
  /** Returns the option's key, such as {@code wake} or {@code set.messages}. */
  String key();

  /** Says which values are tried, for a report. */
  String range();

  /** Returns the share of the climbs in which it leaves the user's value. */
  double share();

  /** Draws a value for a layout, where runs tend to take this many rounds. */
  String draw(Layout layout, long rounds, SplittableRandom random);

  /** Takes one step of a climb from a value. */
  default String change(String value, Layout layout, long rounds, SplittableRandom random) {
    return draw(layout, rounds, random);
  }

  /** Lets a value that names stations follow them to their new IDs, which are 0 for those gone. */
  default String renamed(String value, LongUnaryOperator newId) {
    return value;
  }

  /** Lets a value that names places follow a motion of the whole layout. */
  default String moved(String value, UnaryOperator<Point> motion) {
    return value;
  }

  /** Returns values that would make a plainer counterexample than this one, the plainest first. */
  List<String> plainer(String value);

  /** Returns the physics with this value. It is asked before the network is built. */
  default Physics apply(Physics physics, String value) {
    return physics;
  }

  /** Returns the scenario, which has the layout's network by now, with this value. */
  default Scenario apply(Scenario scenario, String value) {
    return scenario;
  }

  /** Reads the value back from a run, unless it is the usual one or part of the network. */
  Optional<String> valueIn(Scenario run);

  /** Returns all that a search with these settings varies. */
  static List<Dimension> of(Falsifier settings) {
    Scenario scenario = settings.scenario;
    List<Dimension> all = new ArrayList<>();
    if (!settings.keepsWake
        && scenario.hasUsualWake()
        && scenario.algorithm().toleratesLateStarts(scenario.problem())) {
      all.add(new LateStarts());
    }
    if (!scenario.faults().isEmpty()) {
      all.add(new FaultBudget(settings.simulator, scenario));
    }
    if (settings.variesModel) {
      all.addAll(PhysicalConstant.of(settings));
      all.addAll(ProblemSetting.of(scenario));
    }
    return all;
  }
}
