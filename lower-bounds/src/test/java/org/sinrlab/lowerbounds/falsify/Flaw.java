package org.sinrlab.lowerbounds.falsify;

import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.Colouring;
import org.sinrlab.engine.problem.Contention;
import org.sinrlab.engine.problem.LocalBroadcast;
import org.sinrlab.engine.problem.MultiBroadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.lowerbounds.falsify.Failure.Kind;

/** The mistakes that {@link Timetable} can make, each in one problem. */
enum Flaw {
  NONE(new Broadcast(), null),
  DILUTES_BY_FOUR(new Broadcast(), Kind.GOAL),
  ROUNDS_BOXES_TOWARDS_ZERO(new Broadcast(), Kind.GOAL),
  ROUNDS_THE_SIDE_OF_A_BOX(new Broadcast(), Kind.GOAL),
  HAS_ROOM_FOR_TWELVE_A_BOX(new LocalBroadcast(), Kind.GOAL),
  RANKS_BY_FLOAT_COORDINATES(new Broadcast(), Kind.GOAL),
  IGNORES_LINKS_AT_THE_RANGE(new Broadcast(), Kind.GOAL),
  STAYS_SILENT_AFTER_HEARING_FIVE(new Broadcast(), Kind.GOAL),
  HOLDS_IDS_IN_AN_INT(new Broadcast(), Kind.CRASH),
  PROMISES_ONE_CYCLE_A_HOP(new Broadcast(), Kind.BOUND),
  REPEATS_A_COLLISION_FOR_EVER(new Broadcast(), Kind.BOUND),
  CLAIMS_ONE_SENDER_A_ROUND(new Broadcast(), Kind.INVARIANT),
  COUNTS_ROUNDS_FROM_ITS_OWN_START(new LocalBroadcast(), Kind.GOAL),
  TRIES_TWENTY_RANDOM_ROUNDS(new LocalBroadcast(), Kind.GOAL),
  FORGETS_FAR_COLOURS(new Colouring(), Kind.GOAL),
  CONTENDS_WITH_EIGHT_BITS(new Contention(), Kind.GOAL),
  QUEUES_TWO_PACKETS(new MultiBroadcast(), Kind.GOAL);

  final Problem problem;
  final Kind kind;

  Flaw(Problem problem, Kind kind) {
    this.problem = problem;
    this.kind = kind;
  }
}
