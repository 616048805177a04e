package org.sinrlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.engine.plugin.Formula;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

class FormulaTest {
  private static final Network LINE =
      Network.of(
              Deployment.of(
                  IntStream.range(0, 16).mapToObj(k -> new Station(k + 1, 0.5 * k, 0)).toList()),
              Physics.DEFAULT.withRange(1))
          .withIdSpace(100);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          n; 16
          N; 100
          D; 8
          Delta + 1; 5
          g; 2
          1/n; 0.0625
          D*log(n)^2; 128
          log(2^29); 29
          log(0); -Infinity
          sqrt(n); 4
          1e-3; 0.001
          .5E+1; 5
          2^-2; 0.25
          2**-2*3; 0.75
          -2^2; -4
          2^3^2; 512
          8-2-1; 5
          8/2/2; 2
          1--n; 17
          (1+2)*-(3); -9
          max(1, -n) - min(ceil(log(N)), floor(7.5)+1); -6
          """)
  void hasTheValueThatAMathematicianReads(String text, double value) {
    assertThat(Formula.parse(text).valueOn(LINE)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "delta", "2n", "n n", "log n", "log", "log()", "log(1,2)", "max(1)", "(1,2)", "1,2",
        "(n", "n)", "n+", "(1)(2)+", "1..2", "NaN", "5d", "n%2", "ln(2)", "max((1,2))", "1,"
      })
  void refusesWhatIsNoFormula(String text) {
    assertThatThrownBy(() -> Formula.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("'" + text + "' is not a formula in n");
  }

  @Test
  void saysWhenItHasNoValue() {
    assertThatThrownBy(() -> Formula.parse("sqrt(D-n)").valueOn(LINE))
        .hasMessage("the formula 'sqrt(D-n)' has no value on this network of n = 16");
  }
}
