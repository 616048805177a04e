/** The plugin API, the round loop, observers and the building blocks of schedules. */
@SuppressWarnings("module") // The modules that share the helpers are built later.
module org.sinrlab.engine {
  requires transitive org.sinrlab.model;
  requires transitive org.sinrlab.selectors;
  requires transitive com.google.guice;
  requires com.fasterxml.jackson.core;
  requires java.management;
  requires javaluator;
  requires transitive jakarta.inject;
  requires org.apache.commons.text;
  requires org.slf4j;

  exports org.sinrlab.engine;
  exports org.sinrlab.engine.algorithm;
  exports org.sinrlab.engine.blocks;
  exports org.sinrlab.engine.explain;
  exports org.sinrlab.engine.fault;
  exports org.sinrlab.engine.observer;
  exports org.sinrlab.engine.plugin;
  exports org.sinrlab.engine.problem;
  exports org.sinrlab.engine.procedure;
  exports org.sinrlab.engine.script;
  exports org.sinrlab.engine.support to
      org.sinrlab.formats,
      org.sinrlab.lowerbounds;

  uses org.sinrlab.engine.algorithm.Algorithm;
  uses org.sinrlab.engine.fault.Fault;
  uses org.sinrlab.engine.observer.Metric;
  uses org.sinrlab.engine.problem.Problem;
  uses org.sinrlab.engine.plugin.ChannelProvider;
  uses org.sinrlab.engine.plugin.NetworkFamily;
  uses org.sinrlab.engine.plugin.SelectorProvider;

  provides org.sinrlab.engine.plugin.ChannelProvider with
      org.sinrlab.engine.builtin.BuiltInChannel.Fading,
      org.sinrlab.engine.builtin.BuiltInChannel.Opportunistic,
      org.sinrlab.engine.builtin.BuiltInChannel.Radio,
      org.sinrlab.engine.builtin.BuiltInChannel.Reference,
      org.sinrlab.engine.builtin.BuiltInChannel.Sinr;
  provides org.sinrlab.engine.plugin.NetworkFamily with
      org.sinrlab.engine.builtin.ClusteredFamily,
      org.sinrlab.engine.builtin.ExponentialFamily,
      org.sinrlab.engine.builtin.GridFamily,
      org.sinrlab.engine.builtin.LineFamily,
      org.sinrlab.engine.builtin.OneHopFamily,
      org.sinrlab.engine.builtin.UniformFamily,
      org.sinrlab.engine.builtin.PairsFamily;
  provides org.sinrlab.engine.plugin.SelectorProvider with
      org.sinrlab.engine.builtin.BuiltInSelector.PoratRothschild,
      org.sinrlab.engine.builtin.BuiltInSelector.Random,
      org.sinrlab.engine.builtin.BuiltInSelector.ReedSolomon,
      org.sinrlab.engine.builtin.BuiltInSelector.RoundRobin,
      org.sinrlab.engine.builtin.BuiltInSelector.Shortest,
      org.sinrlab.engine.builtin.BuiltInSelector.Sperner;
  provides org.sinrlab.engine.fault.Fault with
      org.sinrlab.engine.builtin.ClockOffsetFault,
      org.sinrlab.engine.builtin.CrashFault,
      org.sinrlab.engine.builtin.JammerFault,
      org.sinrlab.engine.builtin.LossFault,
      org.sinrlab.engine.builtin.PositionErrorFault,
      org.sinrlab.engine.builtin.WrongPhysicsFault;
  provides org.sinrlab.engine.problem.Problem with
      org.sinrlab.engine.problem.Broadcast,
      org.sinrlab.engine.problem.Colouring,
      org.sinrlab.engine.problem.Contention,
      org.sinrlab.engine.problem.LocalBroadcast,
      org.sinrlab.engine.problem.MultiBroadcast,
      org.sinrlab.engine.problem.Backbone,
      org.sinrlab.engine.problem.IndependentSet,
      org.sinrlab.engine.problem.LeaderElection,
      org.sinrlab.engine.problem.LinkScheduling;
  provides org.sinrlab.engine.observer.Metric with
      org.sinrlab.engine.builtin.BuiltInMetric.MeanLatency,
      org.sinrlab.engine.builtin.BuiltInMetric.PeakMessageSize,
      org.sinrlab.engine.builtin.BuiltInMetric.PeakTransmissions,
      org.sinrlab.engine.builtin.BuiltInMetric.ReceptionCount,
      org.sinrlab.engine.builtin.BuiltInMetric.Energy;
}
