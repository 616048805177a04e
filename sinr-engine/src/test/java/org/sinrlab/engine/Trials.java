package org.sinrlab.engine;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.explain.Explanation;
import org.sinrlab.engine.fault.FaultChoice;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.TraceWriter;
import org.sinrlab.engine.problem.LocalBroadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.script.Script;

/** Small runs of scripts, for the tests of abilities and faults. */
public final class Trials {
  private Trials() {}

  /** A randomized script for one problem, with some abilities. */
  public record Scripts(Problem problem, Set<Ability> abilities, Script<StationContext> script)
      implements AdHocAlgorithm {
    @Override
    public List<Problem> problems() {
      return List.of(problem);
    }

    @Override
    public boolean isRandomized() {
      return true;
    }

    @Override
    public Plan<StationContext> plan(Knowledge knowledge) {
      return Script.of(script);
    }
  }

  /** Returns a run on a line, in which all stations start in round 1. */
  public static Scenario onLine(int n, Script<StationContext> script, Ability... abilities) {
    return Scenario.of(
            Fixtures.line(n), new Scripts(new LocalBroadcast(), Set.of(abilities), script))
        .withUntil(Until.QUIET);
  }

  /** Adds faults that are spelt as on the command line. */
  public static Scenario with(Scenario scenario, String... faults) {
    return scenario.withFaults(Stream.of(faults).map(Trials::fault).toList());
  }

  /** Runs on the standard channel. */
  public static Result run(Scenario scenario, Observer... observers) {
    return Simulator.standard().run(scenario, observers);
  }

  /** Returns the simulator of a built-in channel. */
  public static Simulator on(String channel) {
    Plugins plugins = Plugins.discover();
    return new Simulator(plugins.channels().get(channel), plugins.selectors().get("shortest"));
  }

  /** Returns what each station put out last. */
  public static List<Object> outputs(Result result) {
    return IntStream.range(0, result.scenario().network().size())
        .mapToObj(k -> result.output(k).orElse("-"))
        .toList();
  }

  /** Returns the lines of a run's trace. */
  public static List<String> trace(Scenario scenario) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    run(scenario, new TraceWriter(out));
    return out.toString(StandardCharsets.UTF_8).lines().toList();
  }

  /** Returns all that explain says of a station. */
  public static String explain(Scenario scenario, int station) {
    Explanation explanation = new Explanation(scenario.network(), station, round -> true);
    run(scenario, explanation);
    return explanation.verdict() + explanation.rounds(100);
  }

  private static FaultChoice fault(String text) {
    String[] words = text.split("[:,=]");
    Map<String, String> settings = new LinkedHashMap<>();
    for (int k = 1; k < words.length; k += 2) {
      settings.put(words[k], words[k + 1]);
    }
    return new FaultChoice(Plugins.discover().faults().get(words[0]), settings);
  }
}
