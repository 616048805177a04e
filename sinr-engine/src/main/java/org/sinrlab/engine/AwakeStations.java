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

  /** The batch that is being sifted. */
  private Receptions receptions = Receptions.NONE;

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
   * Returns a bit for each of up to 64 receptions from {@code first} on that may matter. Those at
   * sleeping stations always do, and so do those that no channel should have made.
   */
  long mattering(long round, Receptions heard, int first) {
    int count = Math.min(Long.SIZE, heard.size() - first);
    long all = -1L >>> (Long.SIZE - count);
    if (witness == null) {
      return all;
    }
    int oddities = 0;
    for (int k = first; k < first + count; k++) {
      oddities |= oddity(heard, k);
    }
    long odd = 0;
    for (int k = 0; oddities != 0 && k < count; k++) {
      odd |= (long) Integer.signum(oddity(heard, first + k)) << k;
    }
    return odd == all || witness.programIgnores(round)
        ? odd
        : odd | sift(witness, round, heard, first, all & ~odd);
  }

  private long sift(ProgramProtocol program, long round, Receptions heard, int first, long among) {
    int count = Long.SIZE - Long.numberOfLeadingZeros(among);
    long deaf = 0;
    for (int k = 0; k < count; k++) {
      deaf |= (round - deafUntil[heard.receiver(first + k)]) >>> 63 << k;
    }
    long open = among & ~deaf;
    if (open == 0) {
      return 0;
    }
    Object[] listeners = new Object[count];
    for (long rest = open; rest != 0; rest &= rest - 1) {
      int k = Long.numberOfTrailingZeros(rest);
      listeners[k] = states[heard.receiver(first + k)];
    }
    receptions = heard;
    offset = first;
    attended = 0;
    long kept = program.sift(round, open, listeners, this);
    for (long rest = open & ~attended; rest != 0; rest &= rest - 1) {
      int station = heard.receiver(first + Long.numberOfTrailingZeros(rest));
      deafUntil[station] =
          ((ProgramProtocol) Objects.requireNonNull(protocols[station])).deafUntil(round + 1);
    }
    return kept;
  }

  @Override
  public void attended(long more) {
    attended |= more;
  }

  /** Returns 0 if a station that is awake and listens hears a transmitter, and otherwise more. */
  private int oddity(Receptions heard, int k) {
    return (modes[heard.receiver(k)] ^ LISTENING) | (modes[heard.sender(k)] ^ TRANSMITTING);
  }

  @Override
  public Station sender(int reception) {
    return identities[receptions.sender(offset + reception)];
  }

  @Override
  public Message message(int reception) {
    return Objects.requireNonNull(onAir[receptions.sender(offset + reception)]);
  }
}
