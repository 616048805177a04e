package org.sinrlab.cli;

import java.io.PrintWriter;
import java.util.function.BiConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows how far a sweep is: a bar with a time estimate on a terminal, and otherwise a line each
 * tenth.
 */
final class SweepProgress implements BiConsumer<Integer, Integer>, AutoCloseable {
  private final PrintWriter err;
  private final boolean terminal = StatusLine.isTerminal();
  private @Nullable ProgressBar bar;

  SweepProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void accept(Integer done, Integer total) {
    if (terminal) {
      if (bar == null) {
        bar =
            new ProgressBarBuilder()
                .setTaskName("runs")
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .build();
      }
      bar.stepTo(done);
    } else if (done == 0 || 10L * done / total > 10L * (done - 1) / total) {
      err.println(done + " of " + total + " runs done");
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
