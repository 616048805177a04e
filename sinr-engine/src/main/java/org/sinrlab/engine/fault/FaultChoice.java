package org.sinrlab.engine.fault;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.engine.support.Draws;
import org.sinrlab.model.InputException;

/**
 * A fault with the values of its parameters. Every fault also takes {@code seed}, which stands in
 * for the run's seed in that fault alone.
 *
 * @param fault the plugin
 * @param settings by name, as text
 */
public record FaultChoice(Fault fault, Map<String, String> settings) {
  private static final Parameter<Long> SEED =
      Parameter.whole("seed", "of this fault alone", Long.MIN_VALUE, Long.MAX_VALUE);

  /**
   * Checks the settings.
   *
   * @throws InputException if one is unknown or not allowed
   */
  public FaultChoice {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    parse(fault, settings);
  }

  /** Returns the values of the fault's parameters. */
  public Arguments arguments() {
    return parse(fault, settings);
  }

  /** Returns the same choice with one more setting. */
  public FaultChoice with(String key, Object value) {
    Map<String, String> extended = new LinkedHashMap<>(settings);
    extended.put(key, value.toString());
    return new FaultChoice(fault, extended);
  }

  /** Returns the effect on a run in which so many faults of the same name come before it. */
  Effect effect(Scenario scenario, long namesakes) {
    Arguments arguments = arguments();
    long stream = (long) fault.name().hashCode() << 32 | namesakes;
    long own = arguments.find(SEED.yielding()).orElse(scenario.seed());
    try {
      return fault.effect(scenario, arguments, Draws.mix(Draws.mix(own, 0x6661756c74L), stream));
    } catch (InputException e) {
      throw new InputException("the fault " + this + ": " + e.getMessage(), e);
    }
  }

  /** Returns it as the command line spells it, such as {@code crash:count=2,by=50}. */
  @Override
  public String toString() {
    return settings.entrySet().stream()
        .map(Object::toString)
        .collect(Collectors.joining(",", fault.name() + (settings.isEmpty() ? "" : ":"), ""));
  }

  private static Arguments parse(Fault fault, Map<String, String> settings) {
    return Arguments.parse(
        settings,
        new Plugin() {
          @Override
          public String name() {
            return "the fault " + fault.name();
          }

          @Override
          public List<Parameter<?>> parameters() {
            return Stream.concat(fault.parameters().stream(), Stream.of(SEED.yielding())).toList();
          }
        });
  }
}
