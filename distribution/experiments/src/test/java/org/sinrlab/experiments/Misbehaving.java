package org.sinrlab.experiments;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.script.Script;

/** An algorithm that misbehaves in the way and the place that its parameters say. */
public final class Misbehaving implements AdHocAlgorithm {
  private static final Parameter<String> HOW =
      Parameter.choice("how", "what it does", "error", "checked", "spin", "chatter", "script");
  private static final Parameter<String> WHERE =
      Parameter.choice("where", "where it does it", "plan", "station").withDefault("station");

  @Override
  public String name() {
    return "misbehaving";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(HOW, WHERE);
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    String how = knowledge.arguments().get(HOW);
    if (knowledge.arguments().get(WHERE).equals("plan")) {
      misbehave(how);
    }
    if (how.equals("script")) {
      return Script.of((me, radio) -> misbehave("spin"));
    }
    return context ->
        new Protocol() {
          @Override
          public long nextAction(long from) {
            return from;
          }

          @Override
          public Message act(long round) {
            misbehave(how);
            return null;
          }
        };
  }

  private static void misbehave(String how) {
    if (how.equals("error")) {
      throw new Error("on purpose");
    }
    if (how.equals("checked")) {
      Misbehaving.<RuntimeException>sneak(new IOException("on purpose"));
    }
    // It ignores interrupts, but sleeps, so that it costs nothing where Java cannot stop it.
    while (how.equals("spin")) {
      Thread.interrupted();
      LockSupport.parkNanos(1_000_000);
    }
  }

  @SuppressWarnings("unchecked")
  private static <E extends Throwable> void sneak(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
