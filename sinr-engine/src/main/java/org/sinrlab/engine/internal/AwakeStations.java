package org.sinrlab.engine.internal;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/** The stations of a run that are awake, and what they have on the air. */
public final class AwakeStations {
  /** Stands for the station when no station's code is running. */
  public static final int NOBODY = -1;

  private final Network network;
  private final Seating seating;

  /** By seat, as are the arrays that follow. */
  final @Nullable Station[] identities;

  final @Nullable Protocol[] protocols;
  final @Nullable Message[] onAir;
  private final long[] sent;
  private int atWork = NOBODY;

  /** Starts with everybody asleep. */
  public AwakeStations(Network network, Seating seating) {
    this.network = network;
    this.seating = seating;
    identities = new Station[seating.limit()];
    protocols = new Protocol[seating.limit()];
    onAir = new Message[seating.limit()];
    sent = new long[seating.limit()];
  }

  /** Returns a station's behaviour, or null while it sleeps. */
  public @Nullable Protocol protocol(int station) {
    return protocols[seating.find(station)];
  }

  /** Returns the ID and place of a station that is awake, as its messages give them. */
  public Station identity(int station) {
    return Objects.requireNonNull(identities[seating.find(station)]);
  }

  /** Takes a station that has woken. */
  public void add(int station, Station identity, Protocol protocol) {
    int seat = seating.seat(station);
    identities[seat] = identity;
    protocols[seat] = protocol;
  }

  /** Puts a station's message on the air. */
  public void startSending(int station, Message message) {
    int seat = seating.find(station);
    onAir[seat] = message;
    sent[seat]++;
  }

  /** Returns what a station has on the air, or null. */
  public @Nullable Message onAir(int station) {
    return onAir[seating.find(station)];
  }

  /** Returns what a transmitter had on the air. */
  public Message stopSending(int station) {
    int seat = seating.find(station);
    Message message = Objects.requireNonNull(onAir[seat]);
    onAir[seat] = null;
    return message;
  }

  /** Returns, by index, how often each station has transmitted. */
  public long[] transmissions() {
    long[] byIndex = new long[network.size()];
    Arrays.setAll(byIndex, station -> sent[seating.find(station)]);
    return byIndex;
  }

  /** Notes whose code runs from now on, so that a crash can be laid at its door. */
  public void enter(int station) {
    atWork = station;
  }

  /** Returns the station whose code is running, or {@link #NOBODY}. */
  public int atWork() {
    return atWork;
  }
}
