package example;

import java.util.Optional;
import java.util.stream.IntStream;
import org.sinrlab.engine.observer.Metric;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.model.Network;

/** A metric: how many stations end with the output true. */
public final class Dominators implements Metric {
  @Override
  public String name() {
    return "dominators";
  }

  @Override
  public Meter meter(Network network, Arguments arguments) {
    return result ->
        (double)
            IntStream.range(0, network.size())
                .filter(station -> result.output(station).equals(Optional.of(true)))
                .count();
  }
}
