package org.sinrlab.engine.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.sinrlab.model.Point;
import org.sinrlab.model.grid.Cell;
import org.sinrlab.model.grid.PivotalGrid;

class NestedCellsTest {
  @Test
  void agreesWithTheGridAtEveryDepthInAnyOrder() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 40; trial++) {
      PivotalGrid grid =
          new PivotalGrid(Math.scalb(random.nextDouble(1, 2), random.nextInt(-900, 900)));
      Point point =
          new Point(
              grid.range() * random.nextDouble(-99, 99), grid.range() * random.nextDouble(-1, 1));
      NestedCells cells = new NestedCells(grid, point);
      for (int step = 200; step > 0; step--) {
        int depth = trial % 2 == 0 ? step : random.nextInt(1, 200);
        int d = trial % 4 < 2 ? 7 : random.nextInt(1, LatticeInterference.MAX_DILUTION);
        Cell expected = grid.cell(point, depth);
        assertThat(cells.dilutionClass(depth, d)).isEqualTo(expected.dilutionClass(d));
        assertThat(cells.column(depth)).isEqualTo(expected.column().intValue());
        assertThat(cells.row(depth)).isEqualTo(expected.row().intValue());
        double width = Math.scalb(grid.range(), 2 - depth);
        Point other = new Point(point.x() + width * random.nextDouble(-1, 1), point.y());
        Cell theirs = grid.cell(other, depth);
        assertThat(
                cells.isSibling(other, depth, theirs.column().intValue(), theirs.row().intValue()))
            .isEqualTo(theirs.ancestor(depth - 1).equals(expected.ancestor(depth - 1)));
      }
    }
  }

  @Test
  void aFarCellWithTheSameLastBitsIsNoSibling() {
    NestedCells cells = new NestedCells(new PivotalGrid(1), new Point(0, 0));
    assertThat(cells.isSibling(new Point(0x1p-42, 0), 40, 0, 0)).isTrue();
    assertThat(cells.isSibling(new Point(0.01, 0), 40, 0, 0)).isFalse();
  }
}
