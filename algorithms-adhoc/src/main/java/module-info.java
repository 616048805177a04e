/** Broadcasting without local knowledge, and baselines. */
module org.sinrlab.adhoc {
  requires transitive org.sinrlab.engine;

  exports org.sinrlab.adhoc;

  provides org.sinrlab.engine.algorithm.Algorithm with
      org.sinrlab.adhoc.AdaptiveAloha,
      org.sinrlab.adhoc.Aloha,
      org.sinrlab.adhoc.Knockout,
      org.sinrlab.adhoc.RandomColouring,
      org.sinrlab.adhoc.CensusUBr,
      org.sinrlab.adhoc.Decay,
      org.sinrlab.adhoc.GeneralBroadcast,
      org.sinrlab.adhoc.IdSplitter,
      org.sinrlab.adhoc.RoundRobinBroadcast,
      org.sinrlab.adhoc.SizeUBr,
      org.sinrlab.adhoc.AckedAloha,
      org.sinrlab.adhoc.AckedLinks,
      org.sinrlab.adhoc.SensingAloha,
      org.sinrlab.adhoc.SensingIndependentSet;
}
