package org.sinrlab.adhoc;

import java.util.List;
import java.util.Set;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.problem.LinkScheduling;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.script.Script;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

/**
 * Link scheduling by contention, after Kesselheim and Vöcking: a sender tries ever more rarely
 * until its receiver acknowledges. It chooses its power from the length of its own link alone. With
 * the square root of the least power that would do, links of very different lengths can share a
 * round even where one lies inside the other.
 */
public final class AckedLinks implements AdHocAlgorithm {
  private static final Parameter<String> POWER =
      Parameter.choice(
              "power", "1, (length / R)^α, or the square root of that", "uniform", "linear", "sqrt")
          .withDefault("sqrt");

  /** The least power that a channel takes. */
  private static final double WEAKEST = 1e-30;

  @Override
  public String name() {
    return "acked-links";
  }

  @Override
  public String description() {
    return "each link tries ever more rarely, at a power that follows its length";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new LinkScheduling());
  }

  @Override
  public boolean isRandomized() {
    return true;
  }

  @Override
  public boolean toleratesLateStarts(Problem problem) {
    return true;
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.POWER, Ability.ACKNOWLEDGEMENTS);
  }

  @Override
  public Set<Model> models() {
    return Set.of(Model.values());
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(POWER, Backoff.GROWTH);
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    Physics physics = knowledge.physics();
    double growth = knowledge.arguments().get(Backoff.GROWTH);
    String rule = knowledge.arguments().get(POWER);
    double exponent = physics.alpha() * (rule.equals("linear") ? 1 : rule.equals("sqrt") ? 0.5 : 0);
    return Script.of(
        (me, radio) -> {
          if (me.input().orElse(null) instanceof Station receiver) {
            // A hair more than the length, so that rounding cannot leave the receiver out of reach.
            double length = me.self().position().distanceTo(receiver.position()) * (1 + 1e-12);
            double power = StrictMath.pow(Math.min(1, length / physics.range()), exponent);
            Backoff.send(Message.PLAIN.atPower(Math.max(WEAKEST, power)), growth, me, radio);
          }
        });
  }
}
