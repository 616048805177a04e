package org.sinrlab.engine.builtin;

import java.util.List;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Lattice;

/** The family {@code line}. */
public final class LineFamily implements NetworkFamily {

  @Override
  public String name() {
    return "line";
  }

  @Override
  public String description() {
    return "equal steps along a line";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Families.SIZE, Families.SPACING);
  }

  @Override
  public Network generate(Arguments arguments, Physics physics, long seed) {
    int n = arguments.get(Families.SIZE);
    return Network.of(Lattice.generate(n, n, arguments.get(Families.SPACING)), physics);
  }
}
