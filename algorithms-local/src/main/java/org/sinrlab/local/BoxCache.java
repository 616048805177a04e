package org.sinrlab.local;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;

/**
 * A pure function of a box's stations. Each of them knows the whole box and would compute the same
 * value, so computing it once saves time and tells no station anything new. Where a fault makes
 * them disagree on who is in the box, each gets the value for its own list.
 */
final class BoxCache<T> {
  private final Function<List<Station>, T> function;
  private final Map<Box, Entry<T>> values = new HashMap<>();

  private record Entry<T>(List<Station> mates, T value) {}

  BoxCache(Function<List<Station>, T> function) {
    this.function = function;
  }

  T of(BoxStation self) {
    List<Station> mates = self.context.boxMates();
    Entry<T> first =
        values.computeIfAbsent(self.box, box -> new Entry<>(mates, function.apply(mates)));
    return first.mates.equals(mates) ? first.value : function.apply(mates);
  }
}
