package example;

import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.SelectorProvider;
import org.sinrlab.selectors.StronglySelectiveFamily;

/** A selector: round robin from the largest ID down. */
public final class Countdown implements SelectorProvider {
  @Override
  public String name() {
    return "countdown";
  }

  @Override
  public StronglySelectiveFamily create(long idSpace, long k, Arguments arguments, long seed) {
    return new Family(idSpace);
  }

  private record Family(long idSpace) implements StronglySelectiveFamily {
    @Override
    public long length() {
      return idSpace;
    }

    @Override
    public long nextRound(long id, long from) {
      return from <= idSpace - id ? idSpace - id : length();
    }
  }
}
