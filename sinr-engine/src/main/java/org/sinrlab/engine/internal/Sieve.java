package org.sinrlab.engine.internal;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.support.Ear;
import org.sinrlab.engine.support.ProgramProtocol;
import org.sinrlab.model.channel.Receptions;

/**
 * The round loop's fast path, and its only door to {@link ProgramProtocol} and {@link Ear}. Where
 * all stations run one procedure, it sorts out the few receptions that matter without calling the
 * stations. Otherwise it lets all through. A run is the same either way.
 */
public final class Sieve {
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

  private final Seating seating;
  private final AwakeStations awake;

  /** By seat, as are the arrays that follow. It is 0 while the station sleeps. */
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

  /** Prepares to sift for these stations, none of which is awake yet. */
  public Sieve(AwakeStations awake, Seating seating) {
    this.awake = awake;
    this.seating = seating;
    modes = new byte[seating.limit()];
    ears = new Ear[seating.limit()];
    earUntil = new long[seating.limit()];
    deafUntil = new long[seating.limit()];
  }

  /** Notes that a station has woken. */
  public void add(int station, Protocol protocol) {
    if (protocol instanceof ProgramProtocol program
        && (empty || (witness != null && witness.sharesProgramWith(program)))) {
      witness = program;
    } else {
      witness = null;
    }
    empty = false;
    modes[seating.find(station)] = LISTENING;
  }

  /** Does what {@link Protocol#act} does, in the round that the station asked for. */
  public @Nullable Message act(int station, Protocol protocol, long round) {
    forget(station);
    Message message =
        protocol instanceof ProgramProtocol program
            ? program.actAsPlanned(round)
            : protocol.act(round);
    if (message != null) {
      modes[seating.find(station)] = TRANSMITTING;
    }
    return message;
  }

  /** Notes that a station's state may change, so that what it listens for is no longer known. */
  public void forget(int station) {
    int seat = seating.find(station);
    deafUntil[seat] = 0;
    earUntil[seat] = 0;
  }

  /** Notes that a transmitter listens again. */
  public void stopSending(int station) {
    modes[seating.find(station)] = LISTENING;
  }

  /**
   * Finds the receptions that may matter, and returns how many there are. Those at sleeping
   * stations always do, and so do those that no channel should have made.
   */
  public int select(long round, Receptions heard) {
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
      awake.enter(receivers[k]);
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
  public int selectedReceiver(int k) {
    return (int) (selected[k] >> 32);
  }

  /** Returns its sender. */
  public int selectedSender(int k) {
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
            Objects.requireNonNull(awake.identities[sender]),
            Objects.requireNonNull(awake.onAir[sender]));
  }

  /** Asks a station what it listens for, and notes for how long that holds. */
  private @Nullable Ear listen(long round, int seat) {
    ProgramProtocol program = (ProgramProtocol) Objects.requireNonNull(awake.protocols[seat]);
    Ear ear = program.ear(round);
    ears[seat] = ear;
    if (ear != null) {
      earUntil[seat] = program.sameEarUntil(round);
      return ear;
    }
    deafUntil[seat] = program.deafUntil(round + 1);
    if (deafUntil[seat] == Protocol.NEVER && program.nextAction(round + 1) == Protocol.NEVER) {
      awake.protocols[seat] = Finished.STATION;
    }
    return null;
  }
}
