package org.sinrlab.engine;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sinrlab.engine.algorithm.Feedback;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.observer.Round.Report;
import org.sinrlab.model.channel.Air;
import org.sinrlab.model.channel.Receptions;

/** A round as the judge and the observers see it. What few of them need is made on demand. */
final class PlayedRound implements Round {
  private final long number;
  private final Exchange exchange;
  private final Message[] messages;

  private final List<Report> reports;
  private final Plan<?> plan;
  private final Radios radios;
  private final int doneBefore;

  PlayedRound(
      long number,
      Exchange exchange,
      Message[] messages,
      List<Report> reports,
      Plan<?> plan,
      Radios radios,
      int doneBefore) {
    this.number = number;
    this.exchange = exchange;
    this.messages = messages;

    this.reports = reports;
    this.plan = plan;
    this.radios = radios;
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
        return new Transmission(exchange.transmitters()[k], messages[k]);
      }

      @Override
      public int size() {
        return messages.length;
      }
    };
  }

  @Override
  public String activity() {
    return plan.describe(number);
  }

  @Override
  public Receptions receptions() {
    return exchange.receptions();
  }

  @Override
  public Optional<Air> air() {
    return radios.air(number, exchange);
  }

  @Override
  public double power(int k) {
    double[] powers = exchange.powers();
    return powers == null ? 1 : powers[k];
  }

  @Override
  public IntStream told(Feedback feedback) {
    return Arrays.stream(feedback == Feedback.BUSY ? exchange.busy() : exchange.acknowledged());
  }

  @Override
  public List<Integer> jammers() {
    return exchange.jammers();
  }

  @Override
  public boolean isOff(int station) {
    return !radios.isOn(station, number);
  }

  @Override
  public Receptions dropped() {
    return exchange.dropped();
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
