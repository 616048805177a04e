package org.sinrlab.lowerbounds.falsify;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.problem.Miss;
import org.sinrlab.engine.support.Text;
import org.sinrlab.lowerbounds.falsify.SearchSpace.Member;

/**
 * Tells a run that never ends from one that is merely slow.
 *
 * <p>A run that was cut off is shrunk for as long as it is still cut off. A slow algorithm then
 * only just misses the limit, since any simpler run keeps it, and so it finishes when it is given
 * far more work. A stall does not. With coins, stalls must also be more frequent than the
 * tolerance.
 */
final class Stalls {
  private static final int EXAMINED = 2;
  private static final long WORK_A_STAGE = 5_000_000;
  private static final long PATIENCE = 10_000_000;
  private static final int LEAST_PATIENCE = 30;
  private static final long WORK_TO_REACH_A_BOUND = 50_000_000;
  private static final long WORK_FOR_THE_ODDS = 20_000_000;

  private final Falsifier settings;
  private final SearchSpace space;
  private final Workers workers;

  /**
   * What the runs that were cut off have shown.
   *
   * @param note what to tell people
   * @param suspicion the evidence of a stall
   * @param refutation a run that failed when it was given more work
   */
  record Outcome(String note, Optional<Evidence> suspicion, Optional<Case> refutation) {
    static Outcome harmless(String note) {
      return new Outcome(note, Optional.empty(), Optional.empty());
    }
  }

  Stalls(Falsifier settings, SearchSpace space, Workers workers) {
    this.settings = settings;
    this.space = space;
    this.workers = workers;
  }

  /** Examines the plainest of these runs, of which there must be one. */
  Outcome examine(List<Member> cutOff) throws InterruptedException {
    List<Member> plainest = cutOff.stream().sorted(Member.PLAINEST).limit(EXAMINED).toList();
    // The tolerance is as a rule lower on a larger network.
    Member larger =
        cutOff.stream()
            .filter(member -> member.size() <= Shrinker.SMALL)
            .max(Comparator.comparingInt(Member::size))
            .orElse(plainest.get(0));
    List<Outcome> outcomes =
        workers.each(
            plainest, (member, referee, random) -> examine(member, larger, referee, random));
    return outcomes.stream()
        .max(
            Comparator.comparing((Outcome each) -> each.refutation.isPresent())
                .thenComparing(each -> each.suspicion.isPresent()))
        .orElseThrow();
  }

  private Outcome examine(Member first, Member larger, Referee referee, SplittableRandom random) {
    long seed = first.scenario().seed();
    Shrinker.Test outlasts =
        (member, best) -> {
          Scenario scenario = unlimited(member.scenario().withSeed(seed));
          Trial trial = referee.attempt(scenario, Referee.allowance(scenario) / 2);
          return trial.cutOff() ? Optional.of(new Case(member, trial, 1, 1)) : Optional.empty();
        };
    Scenario whole = unlimited(first.scenario());
    Trial unshrunk = referee.attempt(whole, Referee.allowance(whole) / 2);
    if (!unshrunk.cutOff()) {
      return Outcome.harmless("only the round limit stopped the plainest; without it, it ends");
    }
    Shrinker shrinker = new Shrinker(space, referee, random, outlasts, WORK_A_STAGE, each -> {});
    Case least = shrinker.shrink(new Case(first, unshrunk, 1, 1));
    if (shrinker.ranOutOfWork() && settings.dependsOnLuck()) {
      return Outcome.harmless(Investigation.UNDECIDED + ": the plainest were too costly to shrink");
    }
    Outcome outcome = extend(least, shrinker, referee);
    if (outcome.suspicion.isEmpty() || !settings.dependsOnLuck()) {
      return outcome;
    }
    return recurs(least.member(), referee, random)
        .or(() -> recurs(larger, referee, random))
        .map(often -> suspect(often, "", often.member().size() > least.member().size(), referee))
        .orElse(Outcome.harmless("some seeds stall, but no more often than the tolerance allows"));
  }

  /** Gives the shrunk run far more work, and if that is within reach, enough to pass its bound. */
  private Outcome extend(Case least, Shrinker shrinker, Referee referee) {
    Scenario scenario = unlimited(least.trial().scenario());
    Trial brief = referee.run(least.trial().scenario(), 2 * least.trial().work());
    long patience = Math.max(settings.scaled(PATIENCE), LEAST_PATIENCE * brief.work());
    long bound = brief.result().map(result -> result.bound().orElse(0)).orElse(0L);
    Trial longer =
        bound > 0
            ? referee.attempt(
                scenario.withMaxRounds(bound),
                Math.max(patience, settings.scaled(WORK_TO_REACH_A_BOUND)))
            : referee.attempt(scenario, patience);
    String size = "on " + least.member().size() + " stations";
    long reached = longer.scenario().maxRounds();
    if (longer.failed() && !settings.dependsOnLuck()) {
      return new Outcome(
          "one failed in the end",
          Optional.empty(),
          Optional.of(new Case(least.member(), longer, 1, 1)));
    } else if (!longer.cutOff() || reached < Referee.lastStart(scenario)) {
      return Outcome.harmless(
          "merely slow: shrunk to a run %s and given more time, the plainest ends".formatted(size));
    } else if (reached < bound) {
      return Outcome.harmless(
          Investigation.UNDECIDED
              + ": a run %s went on, but had not reached its bound".formatted(size));
    } else if (shrinker.ranOutOfWork() && getsOn(longer, brief, referee)) {
      return Outcome.harmless("merely slow: a run %s was still getting on".formatted(size));
    }
    return suspect(
        least,
        ", nor does it end by round " + Text.count(reached),
        shrinker.mayBeFarFromLeast(),
        referee);
  }

  private static boolean getsOn(Trial longer, Trial brief, Referee referee) {
    Trial judged = referee.run(longer.scenario(), 2 * longer.work());
    return !judged.result().map(Result::informed).equals(brief.result().map(Result::informed));
  }

  /** Returns a run that is cut off, if fresh seeds make that more often than is tolerated. */
  private Optional<Case> recurs(Member member, Referee referee, SplittableRandom seeds) {
    Odds odds = new Odds(Math.max(Double.MIN_NORMAL, settings.tolerance(member.network())));
    long end = referee.work() + WORK_FOR_THE_ODDS;
    while (!odds.rulesOut(2) && referee.work() < end) {
      Scenario scenario = unlimited(member.scenario().withSeed(seeds.nextLong()));
      Trial trial = referee.attempt(scenario, 2 * Referee.allowance(scenario));
      odds.add(trial.cutOff());
      // The stalls of all examined runs together may raise no more false alarms than one test.
      if (odds.reached(2 * EXAMINED * Odds.SUSPECT)) {
        return Optional.of(new Case(member, trial, odds.failures(), odds.runs()));
      }
    }
    return Optional.empty();
  }

  private static Outcome suspect(Case stalled, String more, boolean far, Referee referee) {
    Scenario scenario = stalled.trial().scenario();
    Optional<Result> result = referee.run(scenario, 2 * stalled.trial().work()).result();
    Optional<Miss> miss = result.flatMap(each -> each.misses().stream().findFirst());
    OptionalLong station =
        miss.stream()
            .filter(each -> each.station() != Miss.NOBODY)
            .mapToLong(each -> scenario.network().station(each.station()).id())
            .findFirst();
    String reason =
        "the run stalls: by round %s, %s%s%s"
            .formatted(
                Text.count(scenario.maxRounds()),
                miss.map(Miss::reason).orElse("the goal was not met"),
                more,
                stalled.recurrence());
    return new Outcome(
        "one stalls",
        Optional.of(stalled.evidence(Evidence.STALL, reason, station, far)),
        Optional.empty());
  }

  private static Scenario unlimited(Scenario scenario) {
    return scenario.withMaxRounds(Long.MAX_VALUE).withUntil(Until.INFORMED);
  }
}
