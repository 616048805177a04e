package org.sinrlab.adhoc;

import static org.sinrlab.engine.procedure.Procedure.compute;
import static org.sinrlab.engine.procedure.Procedure.interleave;
import static org.sinrlab.engine.procedure.Procedure.sequence;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.grid.Direction;
import org.sinrlab.selectors.StronglySelectiveFamily;

/**
 * SizeUBr, from Jurdzinski, Kowalski and Stachowiak, <i>Distributed Deterministic Broadcasting in
 * Wireless Networks of Weak Devices under the SINR Model</i> (Theorem 3).
 *
 * <p>Thread 1 merges the stations of each box into one group, a pair of groups at a time. Thread 2
 * lets each group's members transmit in turn. Stations know n and N, and α must be above 2. It
 * informs everyone in O(n) runs of the selector, which is O(n log N) rounds with an optimal one.
 */
public final class SizeUBr implements AdHocAlgorithm {
  @Override
  public String name() {
    return "size-ubr";
  }

  @Override
  public String description() {
    return "the paper's O(n log N) broadcast";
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
  public Plan<StationContext> plan(Knowledge knowledge) {
    int n = knowledge.size();
    Selectivity selectivity = new Selectivity(knowledge.physics(), n, name());
    Dilution dilution = Dilution.of(knowledge, n);
    int d = dilution.pivotal();
    SelectorChoice selector =
        SelectorChoice.of(
            knowledge,
            selectivity.choose(knowledge, selectivity.forClosestPair(Math.max(3, d))),
            dilution);
    long blocks = stoppingTime(n);

    Procedure<GroupMember> thread1 =
        block(selector.family()).named("Thread 1, block {}").repeated(blocks);
    Procedure<GroupMember> thread2 =
        Procedure.<GroupMember>follow(
                thread1.length(), GroupMember::nextTurn, self -> Message.PLAIN)
            .named("Thread 2")
            .onlyWhile(self -> self.joined);
    UnaryOperator<Procedure<GroupMember>> dilute =
        thread -> thread.diluted((long) d * d, self -> self.box.dilutionClass(d));
    Procedure<GroupMember> threads = interleave(dilute.apply(thread1), dilute.apply(thread2));
    Procedure<GroupMember> program =
        sequence(
            Procedure.<GroupMember>transmit(self -> Message.PLAIN)
                .onlyWhile(self -> self.context.isSource()),
            threads);

    Map<String, Object> constants = selector.constants();
    constants.remove("electionDilutions");
    constants.put("blocks", blocks);
    constants.put("blockLength", threads.length() / blocks);
    return new ProvedPlan(
        context -> program.runOn(new GroupMember(context)),
        selector.guaranteed(),
        (eccentricity, degree) -> program.length(),
        constants,
        program::describe);
  }

  @Override
  public List<Invariant> invariants() {
    return GroupInvariants.all();
  }

  /**
   * T(n), in blocks. Progress grows by one a block on average, and its four parts have room for n −
   * 1 informed stations, n − 1 merges, 20n reached directions and n − 1 partially stable blocks.
   */
  private static long stoppingTime(int n) {
    return 3 * (n - 1L) + (long) Direction.ALL.size() * n;
  }

  /**
   * Algorithm 6: one block of Thread 1. Leaders pair up, and the others listen for their leader.
   */
  private static Procedure<GroupMember> block(StronglySelectiveFamily selector) {
    return sequence(
        compute(GroupMember::beginBlock),
        sequence(
                Matching.procedure(selector).<GroupMember>on(self -> self.matching),
                compute(GroupMember::modify))
            .onlyWhile(self -> self.joined && self.isLeader())
            .onHearing(
                Matching.Hello.class,
                (self, sender, hello) -> self.isOutgrownBy(hello.group()),
                (self, sender, hello) -> self.follow(sender.id(), hello.group())));
  }
}
