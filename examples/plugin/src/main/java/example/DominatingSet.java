package example;

import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.engine.algorithm.Output;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.problem.Judge;
import org.sinrlab.engine.problem.Miss;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.Network;

/** A problem: every station must have put out true, or have a neighbour that has. */
public final class DominatingSet implements Problem {
  @Override
  public String name() {
    return "dominating-set";
  }

  @Override
  public Judge judge(Network network, Arguments arguments, long seed) {
    return new Dominated(network);
  }

  private static final class Dominated extends Judge {
    private final Network network;
    private final BitSet members = new BitSet();
    private boolean quiet;

    Dominated(Network network) {
      super(network);
      this.network = network;
    }

    @Override
    public void onRound(Round round) {
      round.forEachEvent(
          Output.class,
          (station, output) -> {
            members.set(station, output.value().equals(true));
            around(station).forEach(each -> review(each, round.number()));
          });
    }

    @Override
    public void onQuiet() {
      quiet = true;
    }

    /** A member could still resign, so the set counts only when all is quiet. */
    @Override
    public boolean isMet() {
      return quiet && super.isMet();
    }

    @Override
    public Stream<Miss> misses() {
      return open()
          .mapToObj(k -> new Miss(k, "station " + network.station(k).id() + " is not dominated"));
    }

    private void review(int station, long round) {
      if (around(station).noneMatch(members::get)) {
        markOpen(station);
      } else if (!isDone(station)) {
        markDone(station, round);
      }
    }

    private IntStream around(int station) {
      return IntStream.concat(IntStream.of(station), IntStream.of(network.neighbors(station)));
    }
  }
}
