package org.sinrlab.engine.builtin;

import java.util.List;
import org.sinrlab.engine.fault.Fault;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/** What the faults that come with SinrLab have in common. */
abstract class BuiltInFault implements Fault {
  static final Parameter<Long> STATION =
      Parameter.whole("station", "the ID of the one station that is affected", 1, Long.MAX_VALUE);

  private final String name;
  private final String description;
  private final List<Parameter<?>> parameters;

  BuiltInFault(String name, String description, Parameter<?>... parameters) {
    this.name = name;
    this.description = description;
    this.parameters = List.of(parameters);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return parameters;
  }

  /** Returns the index of the station that {@link #STATION} names. */
  static int station(Network network, Arguments arguments) {
    long id = arguments.get(STATION);
    return network
        .deployment()
        .indexOf(id)
        .orElseThrow(() -> new InputException("no station has the ID " + id));
  }

  /** Refuses parameters that do not go with what else was chosen. */
  static void refuse(Arguments arguments, String other, Parameter<?>... parameters) {
    for (Parameter<?> parameter : parameters) {
      if (arguments.find(parameter).isPresent()) {
        throw new InputException(parameter.name() + " does not go with " + other);
      }
    }
  }
}
