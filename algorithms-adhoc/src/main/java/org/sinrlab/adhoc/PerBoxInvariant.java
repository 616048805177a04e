package org.sinrlab.adhoc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.model.Network;
import org.sinrlab.model.grid.Box;

/** A property of the events of one type that a box's stations report in one round. */
record PerBoxInvariant<E extends Event>(
    String name, Class<E> type, Function<E, Box> boxOf, Predicate<List<E>> holds, String fault)
    implements Invariant {
  @Override
  public Observer watch(Network network, Audit audit) {
    return round -> {
      Map<Box, List<E>> boxes = new LinkedHashMap<>();
      round.forEachEvent(
          type,
          (index, event) ->
              boxes.computeIfAbsent(boxOf.apply(event), box -> new ArrayList<>()).add(event));
      boxes.forEach(
          (box, events) -> audit.require(holds.test(events), () -> "box " + box + " " + fault));
    };
  }
}
