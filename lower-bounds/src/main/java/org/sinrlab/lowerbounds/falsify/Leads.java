package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sinrlab.lowerbounds.falsify.SearchSpace.Member;

/** What climbs have met that refutes nothing, but is worth following up. It keeps the best few. */
final class Leads {
  private static final int UNLUCKY = 10;
  private static final int SLOWEST = 3;
  private static final int SLOWEST_SIZE = 8;

  private final List<Lead> unlucky = new ArrayList<>();
  private final List<Lead> slowest = new ArrayList<>();
  private final List<Member> cutOff = new ArrayList<>();

  private record Lead(Member member, double score) {}

  /** Returns those of several climbers together. */
  static Leads of(List<Leads> parts) {
    Leads all = new Leads();
    for (Leads part : parts) {
      part.unlucky.stream().limit(2).forEach(lead -> keep(all.unlucky, lead, UNLUCKY));
      part.slowest.stream().limit(1).forEach(lead -> keep(all.slowest, lead, SLOWEST));
      all.cutOff.addAll(part.cutOff);
    }
    return all;
  }

  void noteUnlucky(Member member, double excess) {
    keep(unlucky, new Lead(member, excess), UNLUCKY);
  }

  /** Notes a run's rounds over what is claimed. Only small, plain networks can be scaled up. */
  void notePace(Member member, double pace) {
    if (member.size() > 2 && member.size() <= SLOWEST_SIZE && member.layout().choices().isEmpty()) {
      keep(slowest, new Lead(member, pace), 1);
    }
  }

  /** Keeps the plainest run that was cut off, and the latest. */
  void noteCutOff(Member member) {
    Member plainest =
        Stream.concat(cutOff.stream(), Stream.of(member)).min(Member.PLAINEST).orElseThrow();
    cutOff.clear();
    cutOff.addAll(plainest.equals(member) ? List.of(member) : List.of(plainest, member));
  }

  /** Returns networks on which runs failed, those first that came nearest to their tolerance. */
  List<Member> unlucky() {
    return unlucky.stream().map(Lead::member).toList();
  }

  List<Layout> slowest() {
    return slowest.stream().map(lead -> lead.member.layout()).toList();
  }

  /** Returns runs that were cut off, each with its seed. */
  List<Member> cutOff() {
    return List.copyOf(cutOff);
  }

  private static void keep(List<Lead> best, Lead lead, int most) {
    best.add(lead);
    best.sort(Comparator.comparingDouble(Lead::score).reversed());
    best.subList(Math.min(most, best.size()), best.size()).clear();
  }
}
