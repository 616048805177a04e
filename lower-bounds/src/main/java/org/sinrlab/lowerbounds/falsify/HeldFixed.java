package org.sinrlab.lowerbounds.falsify;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.plugin.Formula;
import org.sinrlab.engine.support.Text;

/** Says what a search did not vary, and so says nothing about. */
final class HeldFixed {
  private HeldFixed() {}

  /** Returns the values by the keys of their options, where they have any. */
  static Map<String, String> of(Falsifier settings, SearchSpace space) {
    Scenario scenario = space.usual();
    Map<String, String> fixed = new LinkedHashMap<>();
    fixed.put("problem", scenario.problem().name());
    for (PhysicalConstant constant : PhysicalConstant.all(settings).toList()) {
      fixed.put(constant.key(), Text.brief(constant.read(scenario.network().physics())));
    }
    settings.strongLinks.ifPresent(delta -> fixed.put("strong-links", Text.brief(delta)));
    fixed.put("wake", scenario.wake().toString());
    fixed.put("channel", settings.simulator.channel().name());
    fixed.put("constants", scenario.constants().name().toLowerCase(Locale.ROOT));
    fixed.put("power", "uniform");
    fixed.put("fault", PinnedFaults.text(scenario.faults()));
    space.idSpace().ifPresent(ids -> fixed.put("id-space", Long.toString(ids)));
    scenario.problem().parameters().forEach(each -> fixed.put("set." + each.name(), "default"));
    settings
        .simulator
        .arguments(scenario)
        .values()
        .forEach((name, value) -> fixed.put("set." + name, value.toString()));
    if (settings.dependsOnLuck()) {
      fixed.put("tolerance", settings.claimedChance().map(Formula::toString).orElse("1/3"));
    }
    space.dimensions().forEach(dimension -> fixed.remove(dimension.key()));
    return fixed;
  }
}
