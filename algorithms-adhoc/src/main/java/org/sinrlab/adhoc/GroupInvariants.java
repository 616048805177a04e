package org.sinrlab.adhoc;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.model.Network;
import org.sinrlab.model.grid.Box;

/** What the analysis of SizeUBr claims, checked at the start of each block. */
final class GroupInvariants {
  private GroupInvariants() {}

  /** Makes the observer of the blocks of one run. */
  private record OnBlocks(String name, Function<Audit, Consumer<Groups>> watcher)
      implements Invariant {
    @Override
    public Observer watch(Network network, Audit audit) {
      Consumer<Groups> blocks = watcher.apply(audit);
      return round -> {
        if (!round.reports().isEmpty()) {
          blocks.accept(Groups.of(round, network));
        }
      };
    }
  }

  static List<Invariant> all() {
    return List.of(
        new OnBlocks("integrity", audit -> groups -> checkIntegrity(groups, audit)),
        new OnBlocks("leaders are consistent", audit -> groups -> checkLeaders(groups, audit)),
        new OnBlocks("a merge in each crowded block", Merges::new),
        new OnBlocks("progress", Progress::new));
  }

  private static void checkIntegrity(Groups groups, Audit audit) {
    List<Long> covered =
        groups.leaders().stream().flatMap(id -> groups.of(id).group().stream()).sorted().toList();
    audit.require(
        covered.equals(groups.standings().keySet().stream().sorted().toList()),
        () -> "the leaders' groups do not partition the informed stations");
    groups
        .standings()
        .forEach(
            (id, own) -> {
              Box box = groups.box(id);
              boolean nested = Set.copyOf(groups.of(own.master()).group()).containsAll(own.group());
              boolean local =
                  groups.box(own.master()).equals(box)
                      && own.group().stream().map(groups::box).allMatch(box::equals);
              audit.require(
                  nested && local,
                  id,
                  () ->
                      "the group of station "
                          + id
                          + " is not within its master's, or not within its box");
            });
  }

  private static void checkLeaders(Groups groups, Audit audit) {
    Map<Long, List<Long>> trees =
        groups.standings().keySet().stream().sorted().collect(Collectors.groupingBy(groups::root));
    for (long leader : groups.leaders()) {
      audit.require(
          groups.of(leader).group().equals(trees.get(leader)),
          leader,
          () -> "leader " + leader + " does not know exactly the stations that follow it");
    }
  }

  /** Lemma 3: if a box has two leaders when a block starts, some leader is gone when it ends. */
  private static final class Merges implements Consumer<Groups> {
    private final Audit audit;
    private List<Long> crowded = List.of();

    Merges(Audit audit) {
      this.audit = audit;
    }

    @Override
    public void accept(Groups groups) {
      if (!crowded.isEmpty()) {
        audit.require(
            crowded.stream().anyMatch(id -> !groups.of(id).leader()),
            () -> "a box had two leaders, and no groups merged");
      }
      crowded = groups.hasCrowdedBox() ? groups.leaders() : List.of();
    }
  }

  /**
   * Lemma 5: while a station is uninformed, each rise in progress makes up for the blocks before.
   */
  private static final class Progress implements Consumer<Groups> {
    private final Audit audit;
    private long partiallyStable;
    private long last;
    private long blocks;
    private boolean done;

    Progress(Audit audit) {
      this.audit = audit;
    }

    @Override
    public void accept(Groups groups) {
      if (done) {
        return;
      }
      long rise = groups.progress() + partiallyStable - last;
      long waited = ++blocks;
      audit.require(
          rise == 0 ? waited < groups.network().size() : rise >= waited,
          () -> "progress rose by " + rise + " in " + waited + " blocks");
      last += rise;
      blocks = rise == 0 ? blocks : 0;
      partiallyStable += groups.isPartiallyStable() ? 1 : 0;
      done = groups.standings().size() >= groups.network().reachable();
    }
  }
}
