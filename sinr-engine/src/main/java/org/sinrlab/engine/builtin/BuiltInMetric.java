package org.sinrlab.engine.builtin;

import java.util.List;
import java.util.stream.IntStream;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.observer.Metric;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.support.MessageSize;
import org.sinrlab.model.Network;

/** The metrics that come with SinrLab. */
public abstract class BuiltInMetric implements Metric {
  private final String name;
  private final String description;

  private BuiltInMetric(String name, String description) {
    this.name = name;
    this.description = description;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  /** The metric {@code receptions}. */
  public static final class ReceptionCount extends BuiltInMetric {
    /** For the service loader. */
    public ReceptionCount() {
      super("receptions", "how many times a station decoded a message");
    }

    @Override
    public Meter meter(Network network, Arguments arguments) {
      return new Meter() {
        private long count;

        @Override
        public void onRound(Round round) {
          count += round.receptions().size();
        }

        @Override
        public double read(Result result) {
          return (double) count;
        }
      };
    }
  }

  /** The metric {@code peak-transmissions}. */
  public static final class PeakTransmissions extends BuiltInMetric {
    /** For the service loader. */
    public PeakTransmissions() {
      super("peak-transmissions", "the most transmissions that any one station made");
    }

    @Override
    public Meter meter(Network network, Arguments arguments) {
      return result ->
          (double)
              IntStream.range(0, network.size()).mapToLong(result::transmissions).max().orElse(0);
    }
  }

  /** The metric {@code peak-message-size}. */
  public static final class PeakMessageSize extends BuiltInMetric {
    /** For the service loader. */
    public PeakMessageSize() {
      super(
          "peak-message-size",
          "the bits in the largest message, beyond the round and the sender that each carries");
    }

    @Override
    public Meter meter(Network network, Arguments arguments) {
      return new MessageSize();
    }
  }

  /** The metric {@code mean-latency}. */
  public static final class MeanLatency extends BuiltInMetric {
    /** For the service loader. */
    public MeanLatency() {
      super(
          "mean-latency",
          "the mean round in which a station was done, leaving out those done from the start");
    }

    @Override
    public Meter meter(Network network, Arguments arguments) {
      return result ->
          IntStream.range(0, network.size())
              .mapToDouble(station -> (double) result.doneAt(station).orElse(0))
              .filter(round -> round > 0)
              .average()
              .orElse(Double.NaN);
    }
  }

  /** The metric {@code energy}. */
  public static final class Energy extends BuiltInMetric {
    /** For the service loader. */
    public Energy() {
      super("energy", "the sum of the powers of all transmissions");
    }

    @Override
    public Meter meter(Network network, Arguments arguments) {
      return new Meter() {
        private double sum;

        @Override
        public void onRound(Round round) {
          List<Round.Transmission> sent = round.transmissions();
          for (int k = 0; k < sent.size(); k++) {
            sum += network.power(sent.get(k).station()) * round.power(k);
          }
        }

        @Override
        public double read(Result result) {
          return sum;
        }
      };
    }
  }
}
