package org.sinrlab.engine;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.channel.Air;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.Transmitters;

/** A round as the judge and the observers see it. What few of them need is made on demand. */
final class PlayedRound implements Round {
  private final long number;
  private final int[] transmitters;
  private final Message[] messages;
  private final Receptions receptions;
  private final List<Report> reports;
  private final Plan<?> plan;
  private final Channel channel;
  private final int doneBefore;

  PlayedRound(
      long number,
      int[] transmitters,
      Message[] messages,
      Receptions receptions,
      List<Report> reports,
      Plan<?> plan,
      Channel channel,
      int doneBefore) {
    this.number = number;
    this.transmitters = transmitters;
    this.messages = messages;
    this.receptions = receptions;
    this.reports = reports;
    this.plan = plan;
    this.channel = channel;
    this.doneBefore = doneBefore;
  }

  @Override
  public long number() {
    return number;
  }

  @Override
  public List<Transmission> transmissions() {
    return new AbstractList<>() {
      @Override
      public Transmission get(int k) {
        return new Transmission(transmitters[k], messages[k]);
      }

      @Override
      public int size() {
        return transmitters.length;
      }
    };
  }

  @Override
  public String activity() {
    return plan.describe(number);
  }

  @Override
  public Receptions receptions() {
    return receptions;
  }

  @Override
  public Optional<Air> air() {
    return transmitters.length == 0
        ? Optional.empty()
        : channel.air(number, Transmitters.of(transmitters));
  }

  @Override
  public List<Report> reports() {
    return reports;
  }

  @Override
  public int doneBefore() {
    return doneBefore;
  }
}
