package org.sinrlab.lowerbounds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.model.Network;

/** What an adversary built against a deterministic algorithm. Immutable. */
public final class Attack {
  private final Result result;
  private final List<Gadget> gadgets;
  private final boolean replayed;

  Attack(Result result, List<Gadget> gadgets, boolean replayed) {
    this.result = result;
    this.gadgets = List.copyOf(gadgets);
    this.replayed = replayed;
  }

  /** Returns the finished network. */
  public Network network() {
    return result.scenario().network();
  }

  /** Returns an ordinary run of the algorithm on the finished network. */
  public Result result() {
    return result;
  }

  /** Returns the gadgets, from the source on. */
  public List<Gadget> gadgets() {
    return gadgets;
  }

  /** Returns the sum of the promised delays. */
  public long lowerBound() {
    return gadgets.stream().mapToLong(Gadget::promisedDelay).sum();
  }

  /**
   * Tells whether the run went as the adversary foresaw while it built the network. It does not if
   * the algorithm's stations share memory or toss coins of their own.
   */
  public boolean isReplayed() {
    return replayed;
  }

  /** Tells whether the run succeeded, went as foreseen, and was held as long as promised. */
  public boolean isSuccess() {
    return result.isSuccess() && replayed && gadgets.stream().allMatch(Gadget::keptPromise);
  }

  /** Returns the JSON fields: those of the run, then the adversary's. */
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = result.fields();
    fields.put("lowerBound", lowerBound());
    fields.put("replayed", replayed);
    fields.put("roundLimit", result.scenario().maxRounds());
    fields.put("gadgets", gadgets.stream().map(Attack::fields).toList());
    return fields;
  }

  private static Map<String, @Nullable Object> fields(Gadget gadget) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("exit", gadget.stations().get(gadget.stations().size() - 1));
    fields.put("promisedDelay", gadget.promisedDelay());
    fields.put(
        "forcedDelay", gadget.forcedDelay().isPresent() ? gadget.forcedDelay().getAsLong() : null);
    return fields;
  }
}
