package org.sinrlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.engine.builtin.UniformFamily;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Catalog;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.engine.problem.Colouring;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Physics;

class PluginsTest {
  private final Plugins plugins = Plugins.discover();
  private final NetworkFamily uniform = plugins.families().get("uniform");

  @Test
  void aMisspeltNameGetsASuggestion() {
    assertThatThrownBy(() -> plugins.channels().get("sinr-refrence"))
        .hasMessageContaining("did you mean 'sinr-reference'");
    assertThatThrownBy(() -> plugins.channels().get("telepathy"))
        .hasMessageNotContaining("did you mean");
    assertThatThrownBy(() -> Arguments.parse(Map.of("degre", "9"), uniform))
        .hasMessageContaining("did you mean 'degree'");
  }

  @Test
  void aNameUsedTwiceIsRefused() {
    assertThatThrownBy(() -> new Catalog<>("family", List.of(uniform, new UniformFamily())))
        .hasMessageContaining("used by both");
  }

  @Test
  void argumentsAreTypedAndDefaulted() {
    assertThat(Arguments.parse(Map.of("n", "1e3"), uniform).values())
        .isEqualTo(Map.of("n", 1000, "degree", 20.0));
    assertThatThrownBy(
            () -> uniform.generate(Arguments.parse(Map.of(), uniform), Physics.DEFAULT, 1))
        .hasMessageStartingWith("n (the number of stations) is missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "2.5", "ten", "NaN", "1e999999999", "", "5d"})
  void aBadValueIsQuotedWithTheAllowedRange(String value) {
    assertThatThrownBy(() -> Arguments.parse(Map.of("n", value), uniform))
        .isInstanceOf(InputException.class)
        .hasMessage("n must be a whole number from 1 to 10000000, not '" + value + "'");
  }

  @Test
  void aNewParameterGivesWayToAnotherPluginsOfItsName() {
    Parameter<String> own = Parameter.choice("palette", "mine", "small", "large");
    Plugin older =
        new Plugin() {
          @Override
          public String name() {
            return "older";
          }

          @Override
          public List<Parameter<?>> parameters() {
            return List.of(own);
          }
        };
    Arguments arguments = Arguments.parse(Map.of("palette", "small"), older, new Colouring());
    assertThat(arguments.find(own)).hasValue("small");
    assertThat(arguments.find(Colouring.PALETTE)).isEmpty();
    assertThatThrownBy(() -> Arguments.parse(Map.of("palette", "small"), new Colouring()))
        .hasMessageStartingWith("palette must be a formula in n, N, D, Delta and g");
  }
}
