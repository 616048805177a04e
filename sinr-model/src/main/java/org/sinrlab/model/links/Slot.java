package org.sinrlab.model.links;

import java.util.List;
import org.sinrlab.model.channel.Link;

/**
 * Links that all succeed in one round.
 *
 * @param links in the order of {@link Links#all}
 * @param powers one for each link, as a factor on its sender's own power
 */
public record Slot(List<Link> links, List<Double> powers) {
  /** Copies the lists. */
  public Slot {
    links = List.copyOf(links);
    powers = List.copyOf(powers);
  }
}
