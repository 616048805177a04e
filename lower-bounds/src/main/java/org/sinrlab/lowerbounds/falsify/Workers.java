package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Future;
import org.sinrlab.engine.support.Supervisor;

/** The threads of one search. Each job gets a referee and random numbers of its own. */
final class Workers implements AutoCloseable {
  private final Falsifier settings;
  private final Supervisor supervisor;
  private final SplittableRandom random;
  private long runs;

  /** Work on one item, whose outcome does not depend on the thread. */
  interface Job<T, R> {
    R run(T item, Referee referee, SplittableRandom random);
  }

  Workers(Falsifier settings, SplittableRandom random) {
    this.settings = settings;
    this.random = random;
    supervisor = new Supervisor(Math.min(ClimberTeam.CLIMBERS, settings.threads));
  }

  Supervisor supervisor() {
    return supervisor;
  }

  /** Returns how many runs the finished jobs have made. */
  long runs() {
    return runs;
  }

  <T, R> R one(T item, Job<T, R> job) throws InterruptedException {
    return each(List.of(item), job).get(0);
  }

  /** Works on the items side by side, and returns the outcomes in their order. */
  <T, R> List<R> each(List<T> items, Job<T, R> job) throws InterruptedException {
    List<Referee> referees = new ArrayList<>();
    List<Future<R>> started = new ArrayList<>();
    for (T item : items) {
      Referee referee = new Referee(settings);
      SplittableRandom own = random.split();
      referees.add(referee);
      started.add(supervisor.start(() -> job.run(item, referee, own)));
    }
    List<R> outcomes = new ArrayList<>();
    for (Future<R> future : started) {
      outcomes.add(Supervisor.await(future));
    }
    runs += referees.stream().mapToLong(Referee::runs).sum();
    return outcomes;
  }

  @Override
  public void close() {
    supervisor.close();
  }
}
