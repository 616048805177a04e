/** The lower-bound families, and adversaries that build them against any ad hoc algorithm. */
module org.sinrlab.lowerbounds {
  requires transitive org.sinrlab.engine;
  requires commons.math3;

  exports org.sinrlab.lowerbounds;
  exports org.sinrlab.lowerbounds.falsify;
  exports org.sinrlab.lowerbounds.rules;

  provides org.sinrlab.engine.plugin.NetworkFamily with
      org.sinrlab.lowerbounds.builtin.FanFamily,
      org.sinrlab.lowerbounds.builtin.TwinsFamily;
}
