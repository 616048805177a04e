package org.sinrlab.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.support.ProgramProtocol;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Receptions;

/**
 * The stations of a run that are awake, and what they have on the air. Where all run one procedure,
 * it can sort out the few receptions that matter without calling the stations.
 */
final class AwakeStations extends ProgramProtocol.Batch {
  /** The modes of a station that is awake, a bit each. */
  private static final byte LISTENING = 1;

  private static final byte TRANSMITTING = 2;

  private final Station[] identities;
  private final @Nullable Protocol[] protocols;
  private final @Nullable Message[] onAir;

  /** By station, and 0 while it sleeps. A reception that is ignored touches no other memory. */
  private final byte[] modes;

  /** By station, while there is a witness. */
  private final Object[] states;

  /** By station: it has no use for a message before this round, unless it acts. */
  private final long[] deafUntil;

  /** While all that are awake run one program, one of them, which speaks for all. */
  private @Nullable ProgramProtocol witness;

  private boolean empty = true;

  /** The round that is being sifted, the receptions still in question, and the current batch. */
  private Receptions receptions = Receptions.NONE;

  private int[] selected = new int[0];
  private int offset;
  private long attended;

  AwakeStations(Network network) {
    identities = network.deployment().stations().toArray(new Station[0]);
    protocols = new Protocol[network.size()];
    onAir = new Message[network.size()];
    modes = new byte[network.size()];
    states = new Object[network.size()];
    deafUntil = new long[network.size()];
  }

  @Nullable Protocol protocol(int station) {
    return protocols[station];
  }

  Station identity(int station) {
    return identities[station];
  }

  void add(int station, Protocol protocol) {
    if (protocol instanceof ProgramProtocol program
        && (empty || (witness != null && witness.sharesProgramWith(program)))) {
      witness = program;
      states[station] = program.state();
    } else {
      witness = null;
    }
    empty = false;
    protocols[station] = protocol;
    modes[station] = LISTENING;
  }

  /** Lets a station act in the round that it asked for, and returns what it then has on the air. */
  @Nullable Message act(int station, Protocol protocol, long round) {
    deafUntil[station] = 0;
    Message message =
        protocol instanceof ProgramProtocol program
            ? program.actAsPlanned(round)
            : protocol.act(round);
    if (message != null) {
      onAir[station] = message;
      modes[station] = TRANSMITTING;
    }
    return message;
  }

  /** Returns what a station has on the air, or null. */
  @Nullable Message onAir(int station) {
    return onAir[station];
  }

  /** Returns what a transmitter had on the air. */
  Message stopSending(int station) {
    Message message = Objects.requireNonNull(onAir[station]);
    onAir[station] = null;
    modes[station] = LISTENING;
    return message;
  }

  /**
   * Finds the receptions that may matter, and returns how many there are. Those at sleeping
   * stations always do, and so do those that no channel should have made.
   */
  int select(long round, Receptions heard) {
    if (selected.length < heard.size()) {
      selected = new int[Math.max(heard.size(), 2 * selected.length)];
    }
    receptions = heard;
    ProgramProtocol program = witness;
    if (program == null) {
      for (int k = 0; k < heard.size(); k++) {
        selected[k] = k;
      }
      return heard.size();
    }
    // Neither loop branches, because no processor can foresee who is deaf.
    int count = 0;
    if (program.programIgnores(round)) {
      for (int k = 0; k < heard.size(); k++) {
        selected[count] = k;
        count += oddity(k);
      }
      return count;
    }
    for (int k = 0; k < heard.size(); k++) {
      selected[count] = k;
      count += oddity(k) | (int) ((deafUntil[heard.receiver(k)] - round - 1) >>> 63);
    }
    int kept = 0;
    for (offset = 0; offset < count; offset += Long.SIZE) {
      for (long rest = sift(program, round, Math.min(Long.SIZE, count - offset));
          rest != 0;
          rest &= rest - 1) {
        selected[kept++] = selected[offset + Long.numberOfTrailingZeros(rest)];
      }
    }
    return kept;
  }

  /** Returns the place among the receptions of the k-th that {@link #select} found. */
  int selected(int k) {
    return selected[k];
  }

  /** Returns a bit for each of so many selected receptions, from the offset on, that matters. */
  private long sift(ProgramProtocol program, long round, int count) {
    Object[] listeners = new Object[count];
    long odd = 0;
    for (int k = 0; k < count; k++) {
      listeners[k] = states[receptions.receiver(selected[offset + k])];
      odd |= (long) oddity(selected[offset + k]) << k;
    }
    long open = (-1L >>> (Long.SIZE - count)) & ~odd;
    attended = 0;
    long kept = program.sift(round, open, listeners, this);
    for (long rest = open & ~attended; rest != 0; rest &= rest - 1) {
      int station = receptions.receiver(selected[offset + Long.numberOfTrailingZeros(rest)]);
      deafUntil[station] =
          ((ProgramProtocol) Objects.requireNonNull(protocols[station])).deafUntil(round + 1);
    }
    return kept | odd;
  }

  @Override
  public void attended(long more) {
    attended |= more;
  }

  /** Returns 0 if a station that is awake and listens hears a transmitter, and otherwise 1. */
  private int oddity(int k) {
    return ~(modes[receptions.receiver(k)] & (modes[receptions.sender(k)] >> 1)) & 1;
  }

  @Override
  public Station sender(int reception) {
    return identities[receptions.sender(selected[offset + reception])];
  }

  @Override
  public Message message(int reception) {
    return Objects.requireNonNull(onAir[receptions.sender(selected[offset + reception])]);
  }
}
