package example.physics;

import java.util.List;
import java.util.Locale;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.Signals;
import org.sinrlab.model.channel.SinrChannel;

/** Two of four stations transmit. Who hears whom, and at what SINR? */
public final class WhoHearsWhom {
  /** Prints the receptions. */
  public static void main(String[] args) {
    List<Station> stations =
        List.of(
            new Station(1, 0, 0),
            new Station(2, 0.5, 0),
            new Station(3, 1.5, 0),
            new Station(4, 2.5, 0));
    Network network = Network.of(Deployment.of(stations), new Physics(2, 1, 1, 1));
    int[] transmitters = {0, 3}; // Indices, which follow the order of the IDs.
    Receptions heard = new SinrChannel(network).deliver(1, transmitters);
    for (int k = 0; k < heard.size(); k++) {
      Station receiver = network.station(heard.receiver(k));
      double sinr = new Signals(network).sinr(heard.sender(k), receiver.position(), transmitters);
      System.out.printf(
          Locale.ROOT,
          "%d hears %d at SINR %.2f%n",
          receiver.id(),
          network.station(heard.sender(k)).id(),
          sinr);
    }
  }
}
