package org.sinrlab.lowerbounds.falsify;

import static org.sinrlab.lowerbounds.falsify.Geometry.around;
import static org.sinrlab.lowerbounds.falsify.Geometry.longLink;
import static org.sinrlab.lowerbounds.falsify.Geometry.scale;
import static org.sinrlab.lowerbounds.falsify.Geometry.towards;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.sinrlab.lowerbounds.falsify.Margins.Reception;
import org.sinrlab.lowerbounds.falsify.SearchSpace.Member;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** Small changes to a layout: blind ones, and ones aimed at a reception that was nearly lost. */
final class Mutations {
  private final SplittableRandom random;

  Mutations(SplittableRandom random) {
    this.random = random;
  }

  /** Changes a position, the number of stations, an ID or the source. */
  Layout blind(Member member) {
    Layout layout = member.layout();
    int place = random.nextInt(layout.size());
    Point at = layout.position(place);
    Point other = layout.position(random.nextInt(layout.size()));
    return switch (random.nextInt(17)) {
      case 0, 1, 2 -> layout.moved(place, around(at, scale(7, random), random));
      case 3 -> layout.moved(place, around(other, longLink(random), random));
      case 4 -> layout.moved(place, onBorder(at));
      case 5 -> layout.moved(place, around(other, scale(20, random), random));
      case 6, 7 -> layout.plus(around(at, longLink(random), random));
      case 8 -> layout.plus(around(at, scale(12, random), random));
      case 9 -> layout.without(each -> each == place);
      case 10 -> layout.withSourceAt(place);
      case 11 -> shifted(layout, random.nextBoolean() ? place : 0);
      case 12 ->
          layout.withId(place, 1 + random.nextLong(Math.min(layout.idSpace(), 1L << 40) + 2));
      case 13 -> random.nextInt(4) == 0 ? numberedByHops(member) : idMoved(layout, place);
      case 14 ->
          layout.withId(
              place, layout.id(random.nextInt(layout.size())) % (1L << 32) + Moduli.draw(random));
      default -> layout.withId(place, layout.id(random.nextInt(layout.size())));
    };
  }

  /** Weakens a reception's signal, strengthens its interference, or removes its stand-ins. */
  Layout aimed(Layout layout, Reception reception) {
    int listener = layout.placeOf(reception.listener());
    int sender = layout.placeOf(reception.sender());
    List<Long> others = reception.interferers();
    int interferer =
        layout.placeOf(others.get(random.nextBoolean() ? 0 : random.nextInt(others.size())));
    Point victim = layout.position(listener);
    Point from = layout.position(sender);
    Point noise = layout.position(interferer);
    Point exposed = towards(from, around(noise, scale(6, random), random), longLink(random));
    return switch (random.nextInt(9)) {
      case 0 -> layout.moved(listener, exposed);
      case 1 -> layout.plus(exposed);
      case 2 -> layout.moved(listener, towards(from, victim, longLink(random)));
      case 3 -> drag(layout, interferer, Geometry.nearestInBox(noise, victim));
      case 4 -> drag(layout, interferer, towards(noise, victim, scale(6, random) / 2));
      case 5 -> {
        Point corner = Geometry.nearestInBox(from, noise);
        yield drag(layout, sender, corner)
            .moved(listener, towards(corner, noise, longLink(random)));
      }
      case 6 -> layout.plus(around(noise, scale(10, random) / 2, random));
      case 7 -> layout.moved(listener, around(victim, scale(8, random) / 2, random));
      default ->
          layout.without(
              place ->
                  place != listener
                      && place != sender
                      && place != interferer
                      && layout.position(place).isWithin(1, victim)
                      && random.nextInt(4) > 0);
    };
  }

  /** Moves a station, and at times leaves a relay behind so that no link breaks. */
  private Layout drag(Layout layout, int place, Point to) {
    Layout moved = layout.moved(place, to);
    return random.nextInt(3) == 0
        ? moved.plus(around(layout.position(place), 1e-3, random))
        : moved;
  }

  private Point onBorder(Point at) {
    return random.nextBoolean()
        ? new Point(Geometry.onBorder(at.x(), random), at.y())
        : new Point(at.x(), Geometry.onBorder(at.y(), random));
  }

  /** Shifts the stations from one place on, which is all of them or, as a rule, a far part. */
  private Layout shifted(Layout layout, int first) {
    Point by = around(Geometry.ORIGIN, (first == 0 ? 4 : 0.5) * scale(7, random), random);
    return layout.edited(
        all ->
            all.subList(first, all.size())
                .replaceAll(
                    each ->
                        new Station(each.id(), Geometry.shifted(each.position(), by.x(), by.y()))));
  }

  /** Deals the same IDs out along the way of a message, rising or falling, from any of them on. */
  private Layout numberedByHops(Member member) {
    Layout layout = member.layout().with(SearchSpace.byHops(member.network()));
    int step = random.nextBoolean() ? 1 : -1;
    int first = random.nextInt(layout.size());
    return layout.renumbered(
        place -> member.network().station(Math.floorMod(first + step * place, layout.size())).id());
  }

  /** Moves one ID to another station, and lets those between close up. */
  private Layout idMoved(Layout layout, int place) {
    List<Long> ids = new ArrayList<>(layout.stations().stream().map(Station::id).toList());
    ids.add(random.nextInt(layout.size()), ids.remove(place));
    return layout.renumbered(ids::get);
  }
}
