package org.sinrlab.local;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;

/**
 * A pure function of a box's stations. Each of them knows the whole box and would compute the same
 * value, so computing it once saves time and tells no station anything new.
 */
final class BoxCache<T> {
  private final Function<List<Station>, T> function;
  private final Map<Box, T> values = new HashMap<>();

  BoxCache(Function<List<Station>, T> function) {
    this.function = function;
  }

  T of(BoxStation self) {
    return values.computeIfAbsent(self.box, box -> function.apply(self.context.boxMates()));
  }
}
