/** Broadcasting with local knowledge. */
module org.sinrlab.local {
  requires transitive org.sinrlab.engine;

  exports org.sinrlab.local;

  provides org.sinrlab.engine.algorithm.Algorithm with
      org.sinrlab.local.BoxTdma,
      org.sinrlab.local.DiamUBr,
      org.sinrlab.local.GranUBr,
      org.sinrlab.local.GranUBrFast,
      org.sinrlab.local.HybridUBr,
      org.sinrlab.local.BoxBackbone,
      org.sinrlab.local.BoxIndependentSet,
      org.sinrlab.local.BoxLeader,
      org.sinrlab.local.CellBroadcast;
}
