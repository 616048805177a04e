/** Networks, exact grids and the SINR physics. Plain Java, usable on its own. */
module org.sinrlab.model {
  requires static transitive org.jspecify;

  exports org.sinrlab.model;
  exports org.sinrlab.model.channel;
  exports org.sinrlab.model.family;
  exports org.sinrlab.model.grid;
  exports org.sinrlab.model.links;
}
