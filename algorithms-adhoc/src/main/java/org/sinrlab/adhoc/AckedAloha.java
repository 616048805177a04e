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
import org.sinrlab.engine.problem.LocalBroadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.script.Script;

/**
 * A local broadcast that stops when it is acknowledged. A station sends once in each window, in a
 * random round of it, and the windows grow. It needs no knowledge, and never stops too early. Once
 * the windows are far longer than the number of stations that can disturb it, each try succeeds
 * with a constant probability.
 */
public final class AckedAloha implements AdHocAlgorithm {
  @Override
  public String name() {
    return "acked-aloha";
  }

  @Override
  public String description() {
    return "sends in ever longer windows until it is acknowledged";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new LocalBroadcast());
  }

  @Override
  public boolean isRandomized() {
    return true;
  }

  @Override
  public boolean needsCoordinates() {
    return false;
  }

  @Override
  public boolean toleratesLateStarts(Problem problem) {
    return true;
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.ACKNOWLEDGEMENTS);
  }

  @Override
  public Set<Model> models() {
    return Set.of(Model.values());
  }

  @Override
  public boolean needsUniformPower() {
    return false;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Backoff.GROWTH);
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    double growth = knowledge.arguments().get(Backoff.GROWTH);
    return Script.of((me, radio) -> Backoff.send(Message.PLAIN, growth, me, radio));
  }
}
