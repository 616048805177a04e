/** Strongly selective families and their verifier. Plain Java, usable on its own. */
module org.sinrlab.selectors {
  requires static transitive org.jspecify;

  exports org.sinrlab.selectors;
}
