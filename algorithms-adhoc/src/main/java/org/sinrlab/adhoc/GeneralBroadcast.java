package org.sinrlab.adhoc;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sinrlab.adhoc.LeaderElection.Contender;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.procedure.Procedure;

/**
 * GeneralBroadcast, from Jurdzinski, Kowalski and Stachowiak, <i>Distributed Deterministic
 * Broadcasting in Wireless Networks of Weak Devices under the SINR Model</i> (Theorem 5 and
 * Corollary 3).
 *
 * <p>Each box elects a leader again and again among its informed stations that have not yet led,
 * and each leader is heard by all its neighbours. Stations know N and, unless {@code knows=N}, also
 * n; α must be above 2. It informs everyone in O(DΔ log² N) rounds with an optimal selector.
 */
public final class GeneralBroadcast implements AdHocAlgorithm {
  private static final Parameter<String> KNOWS =
      Parameter.choice(
              "knows", "whether stations know the size n, or only the ID space N", "n", "N")
          .withDefault("n");

  @Override
  public String name() {
    return "general-broadcast";
  }

  @Override
  public String description() {
    return "the paper's O(DΔ log² N) broadcast";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.concat(Stream.of(KNOWS), SelectorChoice.PARAMETERS.stream()).toList();
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return knowsSize(arguments) ? Set.of(Global.SIZE, Global.ID_SPACE) : Set.of(Global.ID_SPACE);
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    long n = knowsSize(knowledge.arguments()) ? knowledge.size() : knowledge.idSpace();
    Selectivity selectivity = new Selectivity(knowledge.physics(), n, name());
    Dilution dilution = Dilution.of(knowledge, n);
    int depth = selectivity.closeDepth();
    SelectorChoice selector =
        SelectorChoice.of(
            knowledge,
            selectivity.choose(knowledge, selectivity.forEveryClosePair(depth)),
            dilution);

    Procedure<Contender> election = LeaderElection.procedure(n, depth, selector.family(), dilution);
    Procedure<Contender> program =
        Procedure.<Contender>transmit(self -> Message.PLAIN)
            .onlyWhile(self -> self.context.isSource())
            .thenForever(election.named("leader election {}").onlyWhile(self -> !self.hasLed()));

    Map<String, Object> constants = selector.constants();
    constants.put("electionDepth", depth);
    constants.put("electionLength", election.length());
    // Round 1 makes the first hop. Each later one waits for the up to Δ + 1 stations of a box to
    // lead.
    return new ProvedPlan(
        context -> program.runOn(new Contender(context)),
        selector.guaranteed(),
        (eccentricity, degree) ->
            Math.addExact(
                1,
                Math.multiplyExact(
                    Math.max(0, eccentricity - 1) * (degree + 1), election.length())),
        constants,
        program::describe);
  }

  @Override
  public List<Invariant> invariants() {
    return LeaderElection.invariants();
  }

  private static boolean knowsSize(Arguments arguments) {
    return arguments.get(KNOWS).equals("n");
  }
}
