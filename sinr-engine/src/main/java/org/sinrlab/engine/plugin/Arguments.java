package org.sinrlab.engine.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.sinrlab.engine.support.Names;
import org.sinrlab.model.InputException;

/** The values that a user gave for declared parameters, already checked. Immutable. */
public final class Arguments {
  private final List<Parameter<?>> declared;
  private final Map<String, String> given;

  private Arguments(List<Parameter<?>> declared, Map<String, String> given) {
    this.declared = declared;
    this.given = given;
  }

  /**
   * Checks values against the parameters of the plugins that will read them.
   *
   * @throws InputException if a key is unknown or a value is not allowed
   */
  public static Arguments parse(Map<String, String> values, Plugin... plugins) {
    List<Parameter<?>> declared = new ArrayList<>();
    Arrays.stream(plugins).forEach(plugin -> declared.addAll(plugin.parameters()));
    List<String> names = declared.stream().map(Parameter::name).distinct().toList();
    for (String key : new TreeSet<>(values.keySet())) {
      if (!names.contains(key)) {
        String owners =
            Arrays.stream(plugins).map(Plugin::name).collect(Collectors.joining(" or "));
        throw new InputException(
            "'" + key + "' is not a parameter of " + owners + Names.hint(key, names));
      }
    }
    Arguments arguments = new Arguments(declared, Map.copyOf(values));
    arguments.values();
    return arguments;
  }

  /** Returns the value given for a parameter, or else its default, if there is either. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    String text = given.get(parameter.name());
    return text == null || declared.stream().anyMatch(parameter::yieldsTo)
        ? parameter.defaultValue()
        : Optional.of(parameter.parse(text));
  }

  /**
   * Returns the value of a parameter that must have one.
   *
   * @throws InputException if it was not given and has no default
   */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(
            () ->
                new InputException(
                    parameter.name()
                        + " ("
                        + parameter.description()
                        + ") is missing: give "
                        + parameter.allowed()));
  }

  /** Returns every value in force, defaults included, in the order of declaration. */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    declared.forEach(
        parameter -> find(parameter).ifPresent(value -> values.put(parameter.name(), value)));
    return values;
  }
}
