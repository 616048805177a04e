package org.sinrlab.adhoc;

import static org.sinrlab.engine.procedure.Procedure.compute;
import static org.sinrlab.engine.procedure.Procedure.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sinrlab.adhoc.LeaderElection.Judged;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.problem.Judge;
import org.sinrlab.engine.problem.Miss;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.Network;
import org.sinrlab.model.grid.Box;
import org.sinrlab.selectors.StronglySelectiveFamily;

/**
 * One block in which all stations pair up, with the selector and the dilution of the real
 * algorithms. It follows either the rule that the paper prints or ours, and its invariant is the
 * lemma that the paper proves of that block.
 */
record PairingBlock(Use use, boolean printed) implements AdHocAlgorithm {
  enum Use {
    /** SizeUBr's Thread 1 and Modify: if a box has two leaders, some two are matched. */
    MATCHING,
    /** LeaderElection's elimination: at most half of a box's candidates survive. */
    ELIMINATION
  }

  private record Hello(Box box) implements Message {}

  private record Heard(List<Long> stations) implements Message {}

  private record Matched(Box box, boolean matched) implements Event {}

  private final class Member {
    final StationContext context;
    final long id;
    final Box box;
    final Matching ours;

    /** The paper's X of this station, and that of each station in it. */
    final TreeMap<Long, List<Long>> heard = new TreeMap<>();

    Member(StationContext context) {
      this.context = context;
      id = context.self().id();
      box = context.grid().box(context.self().position());
      ours = new Matching(id, box);
    }

    void judge() {
      if (use == Use.MATCHING) {
        context.report(
            new Matched(box, printed ? isMatchedAsPrinted() : ours.partner().isPresent()));
      } else {
        boolean lesser = ours.partner().filter(partner -> id < partner).isPresent();
        context.report(new Judged(box, printed ? survivesAsPrinted() : lesser));
      }
    }

    /** With u = min X_v, the test is v = min X_u. */
    private boolean isMatchedAsPrinted() {
      return !heard.isEmpty() && heard.firstEntry().getValue().indexOf(id) == 0;
    }

    /** With u = min X_v, a station drops out if X_v is empty or v > min(X_u ∪ {u}). */
    private boolean survivesAsPrinted() {
      return !heard.isEmpty()
          && id <= heard.firstKey()
          && heard.firstEntry().getValue().stream().allMatch(other -> id <= other);
    }
  }

  /** There is no goal but to play the block to its end. */
  private record PlayedOut(String name) implements Problem {
    @Override
    public Judge judge(Network network, Arguments arguments, long seed) {
      return new Judge(network) {
        @Override
        public void onRound(Round round) {}

        @Override
        public void onQuiet() {
          open().forEach(station -> markDone(station, 0));
        }

        @Override
        public Stream<Miss> misses() {
          return Stream.empty();
        }
      };
    }
  }

  /** The boxes finish the block in different rounds, so this lemma is judged at the end. */
  private record SomeMatch(String name) implements Invariant {
    @Override
    public Observer watch(Network network, Audit audit) {
      List<Matched> all = new ArrayList<>();
      return new Observer() {
        @Override
        public void onRound(Round round) {
          round.forEachEvent(Matched.class, (station, event) -> all.add(event));
        }

        @Override
        public void onFinish(Result result) {
          boolean crowded = all.stream().map(Matched::box).distinct().count() < all.size();
          audit.require(
              !crowded || all.stream().anyMatch(Matched::matched),
              () -> "a box has several leaders, and no two are matched");
        }
      };
    }
  }

  @Override
  public String name() {
    return "pairing-block";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new PlayedOut("one-block"));
  }

  @Override
  public List<Parameter<?>> parameters() {
    return SelectorChoice.PARAMETERS;
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.SIZE, Global.ID_SPACE);
  }

  @Override
  public List<Invariant> invariants() {
    return List.of(
        use == Use.MATCHING
            ? new SomeMatch("some pair is matched")
            : LeaderElection.invariants().get(0));
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    Selectivity selectivity = new Selectivity(knowledge.physics(), knowledge.size(), name());
    int d = use == Use.MATCHING ? Dilution.of(knowledge, knowledge.size()).pivotal() : 3;
    Supplier<Long> certified =
        () ->
            selectivity.choose(
                knowledge,
                use == Use.MATCHING
                    ? selectivity.forClosestPair(Math.max(3, d))
                    : selectivity.forEveryClosePair(selectivity.closeDepth()));
    long k =
        knowledge.arguments().find(Selectivity.OVERRIDE).map(Long::valueOf).orElseGet(certified);
    StronglySelectiveFamily selector = knowledge.selector(k);
    Procedure<Member> runs =
        printed ? twoRuns(selector) : Matching.procedure(selector).on(self -> self.ours);
    Procedure<Member> block =
        sequence(runs, compute(Member::judge)).inTurns(d * d, self -> self.box.dilutionClass(d));
    return context -> block.runOn(new Member(context));
  }

  private static Procedure<Member> twoRuns(StronglySelectiveFamily selector) {
    Function<Function<Member, Message>, Procedure<Member>> run =
        message ->
            Procedure.follow(
                selector.length(), (self, from) -> selector.nextRound(self.id, from), message);
    return sequence(
        run.apply(self -> new Hello(self.box))
            .onHearing(
                Hello.class,
                (self, sender, hello) -> hello.box.equals(self.box),
                (self, sender, hello) -> self.heard.put(sender.id(), List.of())),
        run.apply(self -> new Heard(List.copyOf(self.heard.keySet())))
            .onHearing(
                Heard.class,
                (self, sender, theirs) -> self.heard.containsKey(sender.id()),
                (self, sender, theirs) -> self.heard.put(sender.id(), theirs.stations)));
  }
}
