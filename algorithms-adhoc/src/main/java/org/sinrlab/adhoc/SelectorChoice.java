package org.sinrlab.adhoc;

import java.util.List;
import java.util.Map;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.selectors.StronglySelectiveFamily;

/**
 * The selector of a run and what it was chosen for.
 *
 * @param guaranteed whether the proofs hold: no constant was overridden, and the family is certain
 */
record SelectorChoice(
    long k, StronglySelectiveFamily family, Dilution dilution, boolean guaranteed) {
  static final List<Parameter<?>> PARAMETERS = List.of(Dilution.OVERRIDE, Selectivity.OVERRIDE);

  static SelectorChoice of(Knowledge knowledge, long k, Dilution dilution) {
    StronglySelectiveFamily family = knowledge.selector(k);
    boolean overridden =
        knowledge.arguments().find(Selectivity.OVERRIDE).isPresent() || !dilution.isGuaranteed();
    return new SelectorChoice(k, family, dilution, !overridden && family.failureProbability() == 0);
  }

  /** Returns the constants by name, for {@link Plan#constants}. The map may be added to. */
  Map<String, Object> constants() {
    Map<String, Object> constants = dilution.constants();
    constants.put("selectivity", k);
    constants.put("selectorLength", family.length());
    constants.put("selectorConstruction", family.description());
    return constants;
  }
}
