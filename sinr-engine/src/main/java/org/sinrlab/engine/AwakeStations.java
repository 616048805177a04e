package org.sinrlab.engine;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.support.Ear;
import org.sinrlab.engine.support.ProgramProtocol;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Receptions;

/**
 * The stations of a run that are awake, and what they have on the air. Where all run one procedure,
 * it can sort out the few receptions that matter without calling the stations.
 */
final class AwakeStations {
  /** The modes of a station that is awake, a bit each. */
  private static final byte LISTENING = 1;

  private static final byte TRANSMITTING = 2;

  /** Takes the place of a station that will never act or listen again, and so frees its state. */
  private enum Finished implements Protocol {
    STATION;

    @Override
    public long nextAction(long from) {
      return NEVER;
    }

    @Override
    public @Nullable Message act(long round) {
      return null;
    }
  }

  private final Network network;
  private final Seating seating;

  /** By seat, as are the arrays that follow. */
  private final @Nullable Station[] identities;

  private final @Nullable Protocol[] protocols;
  private final @Nullable Message[] onAir;
  private final long[] sent;

  /** 0 while the station sleeps. */
  private final byte[] modes;

  /** The station's open filters. They hold before the round in {@link #earUntil}. */
  private final @Nullable Ear[] ears;

  private final long[] earUntil;

  /**
   * The station has no use for a message before this round, unless it acts. It is 0 while the
   * station sleeps or transmits.
   */
  private final long[] deafUntil;

  /** While all that are awake run one program, one of them, which speaks for all. */
  private @Nullable ProgramProtocol witness;

  private boolean empty = true;

  /** The receptions that are being sifted, and the places of those still in question. */
  private int[] receivers = new int[0];

  private int[] senders = receivers;
  private int[] open = receivers;

  /** The receptions that matter, each with the receiver in the high half. */
  private long[] selected = new long[0];

  AwakeStations(Network network, Seating seating) {
    this.network = network;
    this.seating = seating;
    identities = new Station[seating.limit()];
    protocols = new Protocol[seating.limit()];
    onAir = new Message[seating.limit()];
    sent = new long[seating.limit()];
    modes = new byte[seating.limit()];
    ears = new Ear[seating.limit()];
    earUntil = new long[seating.limit()];
    deafUntil = new long[seating.limit()];
  }

  @Nullable Protocol protocol(int station) {
    return protocols[seating.find(station)];
  }

  Station identity(int station) {
    return Objects.requireNonNull(identities[seating.find(station)]);
  }

  void add(int station, Protocol protocol) {
    int seat = seating.seat(station);
    if (protocol instanceof ProgramProtocol program
        && (empty || (witness != null && witness.sharesProgramWith(program)))) {
      witness = program;
    } else {
      witness = null;
    }
    empty = false;
    identities[seat] = network.station(station);
    protocols[seat] = protocol;
    modes[seat] = LISTENING;
  }

  /** Lets a station act in the round that it asked for, and returns what it then has on the air. */
  @Nullable Message act(int station, Protocol protocol, long round) {
    int seat = seating.find(station);
    deafUntil[seat] = 0;
    earUntil[seat] = 0;
    Message message =
        protocol instanceof ProgramProtocol program
            ? program.actAsPlanned(round)
            : protocol.act(round);
    if (message != null) {
      onAir[seat] = message;
      modes[seat] = TRANSMITTING;
      sent[seat]++;
    }
    return message;
  }

  /** Returns what a station has on the air, or null. */
  @Nullable Message onAir(int station) {
    return onAir[seating.find(station)];
  }

  /** Returns what a transmitter had on the air. */
  Message stopSending(int station) {
    int seat = seating.find(station);
    Message message = Objects.requireNonNull(onAir[seat]);
    onAir[seat] = null;
    modes[seat] = LISTENING;
    return message;
  }

  /** Returns, by index, how often each station has transmitted. */
  long[] transmissions() {
    long[] byIndex = new long[network.size()];
    Arrays.setAll(byIndex, station -> sent[seating.find(station)]);
    return byIndex;
  }

  /**
   * Finds the receptions that may matter, and returns how many there are. Those at sleeping
   * stations always do, and so do those that no channel should have made.
   */
  int select(long round, Receptions heard) {
    int size = heard.size();
    if (selected.length < size) {
      selected = new long[Math.max(size, 2 * selected.length)];
      receivers = new int[selected.length];
      senders = new int[selected.length];
      open = new int[selected.length];
    }
    ProgramProtocol program = witness;
    if (program == null) {
      for (int k = 0; k < size; k++) {
        selected[k] = (long) heard.receiver(k) << 32 | heard.sender(k);
      }
      return size;
    }
    heard.copyTo(receivers, senders);
    int count = open(round, size, program.programIgnores(round));
    int kept = 0;
    for (int place = 0; place < count; place++) {
      int k = open[place];
      int listener = seating.find(receivers[k]);
      int sender = seating.find(senders[k]);
      if (modes[listener] != LISTENING
          || modes[sender] != TRANSMITTING
          || matters(round, listener, sender)) {
        earUntil[listener] = 0;
        selected[kept++] = (long) receivers[k] << 32 | senders[k];
      }
    }
    if (kept > 1) {
      Arrays.sort(selected, 0, kept);
    }
    return kept;
  }

  /** Returns the receiver of the k-th reception that {@link #select} found. They are ascending. */
  int selectedReceiver(int k) {
    return (int) (selected[k] >> 32);
  }

  int selectedSender(int k) {
    return (int) selected[k];
  }

  /** Lists the receptions that need a closer look, and returns how many there are. */
  private int open(long round, int size, boolean allDeaf) {
    int count = 0;
    int sender = -1;
    int silent = 0;
    for (int k = 0; k < size; k++) {
      if (senders[k] != sender) {
        sender = senders[k];
        silent = modes[seating.find(sender)] == TRANSMITTING ? 0 : 1;
      }
      // No processor can foresee who is deaf, so that takes no branch.
      int seat = seating.find(receivers[k]);
      open[count] = k;
      count +=
          silent
              | (allDeaf ? ~modes[seat] & LISTENING : (int) ((deafUntil[seat] - round - 1) >>> 63));
    }
    return count;
  }

  private boolean matters(long round, int listener, int sender) {
    Ear ear = round < earUntil[listener] ? ears[listener] : listen(round, listener);
    return ear != null
        && ear.accepts(
            Objects.requireNonNull(identities[sender]), Objects.requireNonNull(onAir[sender]));
  }

  /** Asks a station what it listens for, and notes for how long that holds. */
  private @Nullable Ear listen(long round, int seat) {
    ProgramProtocol program = (ProgramProtocol) Objects.requireNonNull(protocols[seat]);
    Ear ear = program.ear(round);
    ears[seat] = ear;
    if (ear != null) {
      earUntil[seat] = program.sameEarUntil(round);
      return ear;
    }
    deafUntil[seat] = program.deafUntil(round + 1);
    if (deafUntil[seat] == Protocol.NEVER && program.nextAction(round + 1) == Protocol.NEVER) {
      protocols[seat] = Finished.STATION;
    }
    return null;
  }
}
