package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.plugin.Formula;
import org.sinrlab.lowerbounds.falsify.Finding.Effort;
import org.sinrlab.lowerbounds.falsify.Finding.State;
import org.sinrlab.lowerbounds.falsify.SearchSpace.Member;
import org.sinrlab.model.InputException;

/**
 * One search from beginning to end. It climbs to a failure and shrinks it. A network from which no
 * station can go need not be among the smallest, so it then climbs again among smaller ones. An
 * investigation goes on to the {@link Ladder}, the {@link RateRace} and the {@link Stalls}.
 */
final class Search {
  /** What each climb for a smaller network may spend, and up to which size there is one. */
  private static final long RUNS_AGAIN = 3000;

  private static final long WORK_AGAIN = 3_000_000;
  private static final int SIZE_AGAIN = 60;
  private static final long WORK_A_STAGE = 16_000_000;

  /** A missed goal on so few stations tells more than another failure on still fewer. */
  private static final int FEW = 12;

  /** Sets the search's draws apart from the other uses of the seed. */
  private static final long STREAM = 0x66616c7365L;

  /** How far a search goes. */
  enum Aim {
    SLOWEST,
    REFUTE,
    INVESTIGATE
  }

  private final Falsifier settings;
  private final SearchSpace space;
  private final Aim aim;
  private final SplittableRandom random;
  private final Workers workers;
  private final List<Evidence> suspicions = new ArrayList<>();
  private volatile Finding latest =
      new Finding(State.SEARCHING, Optional.empty(), Optional.empty(), Effort.NONE);
  private volatile Optional<Case> refutation = Optional.empty();
  private Optional<Case> unshrunk = Optional.empty();
  private boolean mayBeFarFromLeast = true;
  private Optional<FailureRate> worstRate = Optional.empty();
  private String cutOffs = "";
  private Growth growth = Growth.NONE;

  /** What a first climb, for a missed goal alone, has spent in vain. */
  private Effort earlier = Effort.NONE;

  Search(Falsifier settings, SearchSpace space, Aim aim) {
    this.settings = settings;
    this.space = space;
    this.aim = aim;
    random = new SplittableRandom(settings.scenario.seed() ^ STREAM);
    workers = new Workers(settings, random);
  }

  Investigation run() {
    try (workers) {
      settings.simulator.arguments(settings.scenario);
      ClimberTeam team = climb();
      if (aim == Aim.INVESTIGATE) {
        investigate(team.leads());
      }
      return ended(State.FINISHED, latest.scenario());
    } catch (InterruptedException e) {
      return ended(State.INTERRUPTED, latest.scenario());
    } catch (Referee.GivenUp e) {
      return ended(
          State.TIMED_OUT, refutation.isPresent() ? latest.scenario() : Optional.of(e.scenario));
    }
  }

  private ClimberTeam climb() throws InterruptedException {
    SearchSpace climbed = space.upTo(Math.min(space.maxSize(), settings.maxSize()));
    ClimberTeam team = new ClimberTeam(settings, climbed, aim == Aim.SLOWEST, random);
    Optional<Case> found = Optional.empty();
    if (aim != Aim.SLOWEST && !settings.scenario.faults().isEmpty()) {
      // Faults break invariants far more easily than goals, and that tells less.
      Falsifier first =
          settings.withAtMost(settings.budget / 4 + 1, settings.work / 4).withMissedGoalsOnly();
      ClimberTeam choosy = new ClimberTeam(first, climbed, false, random);
      found = climb(choosy);
      team = found.isPresent() ? choosy : team;
      earlier = found.isPresent() ? Effort.NONE : choosy.effort();
    }
    found = found.isPresent() ? found : climb(team);
    publish(team);
    if (found.isPresent()) {
      settle(found.get());
    } else if (team.refusal().isPresent()) {
      throw new InputException(
          "all %d networks that were tried were refused, the first because %s"
              .formatted(team.effort().runs(), team.refusal().get()));
    }
    return team;
  }

  private Optional<Case> climb(ClimberTeam team) throws InterruptedException {
    return team.climb(workers.supervisor(), () -> publish(team));
  }

  private void investigate(Leads leads) throws InterruptedException {
    List<Member> unlucky = new ArrayList<>(leads.unlucky());
    List<Member> cutOff = new ArrayList<>(leads.cutOff());
    if (settings.scales) {
      Ladder ladder = scaleUp(leads.slowest());
      unlucky.addAll(ladder.unlucky());
      cutOff.addAll(ladder.cutOff());
    }
    if (settings.dependsOnLuck()
        && (settings.scales || !unlucky.isEmpty() || refutation.isPresent())) {
      findWorstRate(unlucky);
    }
    if (refutation.isEmpty() && !cutOff.isEmpty()) {
      settings.progress.accept("examining the runs that were cut off");
      Stalls.Outcome outcome = new Stalls(settings, space, workers).examine(cutOff);
      cutOffs = outcome.note();
      outcome.suspicion().ifPresent(suspicions::add);
      outcome.refutation().ifPresent(this::publish);
    }
  }

  private Ladder scaleUp(List<Layout> slowest) throws InterruptedException {
    Ladder ladder = new Ladder(settings, space, workers);
    Optional<Case> found = ladder.climb(slowest, refutation.isEmpty());
    List<RisingRatio> judges =
        Stream.of(settings.order, Optional.<Formula>empty())
            .distinct()
            .map(order -> new RisingRatio(settings, space, workers, ladder, order))
            .toList();
    growth = ladder.growth(judges.get(0).canJudge());
    if (found.isPresent()) {
      settle(found.get());
    }
    for (RisingRatio judge : judges) {
      judge.find().ifPresent(suspicions::add);
    }
    return ladder;
  }

  private void findWorstRate(List<Member> unlucky) throws InterruptedException {
    settings.progress.accept("looking for the highest rate of failure");
    RateRace race = new RateRace(settings, space, workers);
    Optional<Member> worst =
        Stream.of(refutation, unshrunk)
            .flatMap(Optional::stream)
            .max(Comparator.comparingDouble(each -> (double) each.failures() / each.repeats()))
            .map(Case::member);
    if (worst.isEmpty()) {
      Optional<RateRace.Outcome> outcome = race.run(unlucky);
      worst = outcome.map(RateRace.Outcome::winner);
      Optional<Case> against = outcome.flatMap(RateRace.Outcome::against);
      if (against.isPresent() && outcome.get().refutes()) {
        settle(against.get());
      } else {
        against.ifPresent(often -> suspicions.add(often.evidence(true)));
      }
    }
    if (worst.isPresent()) {
      worstRate = Optional.of(race.measure(worst.get()));
    }
  }

  /** Makes a refutation as plain as it can. */
  private void settle(Case first) throws InterruptedException {
    unshrunk = Optional.of(first);
    for (Optional<Case> found = unshrunk; found.isPresent(); ) {
      publish(found.get());
      found = climbAgain(workers.one(found.get(), this::shrink));
    }
  }

  private Case shrink(Case found, Referee referee, SplittableRandom own) {
    Shrinker shrinker =
        new Shrinker(
            space,
            referee,
            own,
            (member, best) -> failsToo(member, best, referee, own),
            WORK_A_STAGE,
            this::publish);
    Case least = shrinker.shrink(found);
    publish(least);
    mayBeFarFromLeast = shrinker.mayBeFarFromLeast();
    return least;
  }

  /**
   * Tries the user's seed and that of the best, and with coins as many more as should show a
   * failure. A missed goal is the plainest failure, so it is never traded for another kind.
   */
  private Optional<Case> failsToo(
      Member member, Case best, Referee referee, SplittableRandom seeds) {
    long own = settings.scenario.seed();
    long tries = settings.dependsOnLuck() ? 2L * best.repeats() / best.failures() : 1;
    long limit =
        Math.max(
            Referee.allowance(member.scenario()),
            (best.trial().cutOff() ? 1 : 2) * best.trial().work());
    return LongStream.concat(
            LongStream.range(0, tries).map(k -> own + k),
            LongStream.of(best.trial().scenario().seed()))
        .distinct()
        .mapToObj(
            seed -> new Case(member, referee.run(member.scenario().withSeed(seed), limit), 1, 1))
        .filter(each -> best.missesTheGoal() ? each.missesTheGoal() : each.trial().failed())
        .findFirst()
        .flatMap(each -> Recurrence.of(member, each.trial(), settings, referee, seeds).proof());
  }

  private Optional<Case> climbAgain(Case known) throws InterruptedException {
    Layout layout = known.layout();
    if (layout.size() <= 2 || layout.size() > SIZE_AGAIN) {
      return Optional.empty();
    }
    Falsifier brief = settings.withAtMost(RUNS_AGAIN, WORK_AGAIN);
    if (layout.size() <= FEW && known.missesTheGoal()) {
      brief = brief.withMissedGoalsOnly();
    }
    ClimberTeam team =
        new ClimberTeam(
            brief, space.limited(layout.size() - 1, layout.choices().keySet()), false, random);
    Optional<Case> found = team.climb(workers.supervisor(), () -> {});
    Effort more = Effort.further(team.effort().runs() + team.effort().furtherRuns());
    publish(
        new Finding(
            latest.state(), latest.scenario(), latest.failure(), latest.effort().plus(more)));
    return found;
  }

  private void publish(ClimberTeam team) {
    publish(
        new Finding(State.SEARCHING, team.best(), Optional.empty(), earlier.plus(team.effort())));
  }

  private void publish(Case found) {
    refutation = Optional.of(found);
    publish(
        new Finding(
            State.SHRINKING,
            Optional.of(found.trial().scenario()),
            Optional.of(found.failure()),
            latest.effort()));
  }

  private void publish(Finding finding) {
    latest = finding;
    settings.listener.accept(finding);
  }

  /** A shrinker that was interrupted may still publish, so the refutation is read only once. */
  private Investigation ended(State state, Optional<Scenario> shown) {
    Optional<Case> found = refutation;
    Map<String, String> varied = new LinkedHashMap<>();
    space.dimensions().forEach(each -> varied.put(each.key(), each.range()));
    return new Investigation(
        new Finding(
            state,
            found.map(each -> each.trial().scenario()).or(() -> shown),
            found.map(Case::failure),
            latest.effort().plus(Effort.further(workers.runs()))),
        found
            .map(each -> each.layout().options())
            .or(() -> shown.map(space::options))
            .orElse(Map.of()),
        found.map(each -> each.evidence(mayBeFarFromLeast)),
        List.copyOf(suspicions),
        worstRate,
        cutOffs,
        growth,
        varied,
        HeldFixed.of(settings, space));
  }
}
