package org.sinrlab.lowerbounds.falsify;

import static org.sinrlab.lowerbounds.falsify.Geometry.BOX;
import static org.sinrlab.lowerbounds.falsify.Geometry.INSET;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sinrlab.model.Point;

/**
 * The worst case for a schedule that repeats every few boxes. One link is at the range. In the
 * boxes that share the sender's turns, stations stand as near to its listener as they can. They
 * come in clumps, which keep a box on the air for longer, and chains of relays join them.
 */
final class Siege {
  private static final int MAX_POSTS = 64;
  private static final int MAX_CLUMP = 20;

  private Siege() {}

  /** Returns about n points at most, against a schedule with this period in boxes. */
  static List<Point> draw(int n, int period, SplittableRandom random) {
    Point sender = new Point(-INSET, -INSET);
    double angle = random.nextBoolean() ? 0 : random.nextDouble(Math.PI / 4);
    Point listener = Geometry.polar(sender, 1 - 100 * INSET, angle);
    int clump = random.nextInt(3) == 0 ? 1 : 1 + random.nextInt(Math.min(MAX_CLUMP, 1 + n / 8));
    int room = Math.max(2, Math.min(MAX_POSTS, n / (clump + (int) (period * BOX))));
    List<Point> posts = posts(sender, listener, period, room - random.nextInt(room / 2));
    Point start = Geometry.around(listener, random.nextInt(4) == 0 ? 0 : 1000, random);
    Point source = Collections.min(posts, Comparator.comparingDouble(start::distanceTo));
    posts.sort(Comparator.comparingDouble(source::distanceTo));
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < posts.size(); k++) {
      Point post = posts.get(k);
      points.add(post);
      for (int more = 1; more < clump; more++) {
        points.add(Geometry.nearestInBox(post, inward(post, more * INSET)));
      }
      posts.subList(0, k).stream()
          .map(earlier -> relays(earlier, post))
          .min(Comparator.comparingInt(chain -> cost(chain, listener)))
          .ifPresent(points::addAll);
    }
    points.add(listener);
    return points;
  }

  /** Returns the sender and the points nearest to the listener in the other boxes of its class. */
  private static List<Point> posts(Point sender, Point listener, int period, int count) {
    List<Point> others = new ArrayList<>();
    for (int column = -5; column <= 5; column++) {
      for (int row = -5; row <= 5; row++) {
        if (column != 0 || row != 0) {
          Point middle = new Point((column * period - 0.5) * BOX, (row * period - 0.5) * BOX);
          others.add(Geometry.nearestInBox(middle, listener));
        }
      }
    }
    others.sort(Comparator.comparingDouble(listener::distanceTo));
    others.add(0, sender);
    return new ArrayList<>(others.subList(0, count));
  }

  private static Point inward(Point post, double distance) {
    Point middle =
        new Point(
            (Math.floor(post.x() / BOX) + 0.5) * BOX, (Math.floor(post.y() / BOX) + 0.5) * BOX);
    return Geometry.towards(post, middle, distance);
  }

  private static List<Point> relays(Point from, Point to) {
    double length = from.distanceTo(to);
    int hops = (int) (length + 0.01) + 1;
    return IntStream.range(1, hops)
        .mapToObj(k -> Geometry.towards(from, to, length * k / hops))
        .toList();
  }

  /** A relay next to the listener would give it a second chance, which is worth a detour. */
  private static int cost(List<Point> chain, Point listener) {
    return chain.size() * (chain.stream().anyMatch(at -> at.isWithin(1, listener)) ? 3 : 1);
  }
}
