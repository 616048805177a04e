package org.sinrlab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.reports.Recording;
import org.sinrlab.reports.support.Fonts;
import picocli.CommandLine.Option;

/** The options that ask for a page or figures of a run. */
final class ReportOptions {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 60,
      description = "Write a page that plays the run, and works offline.")
  private @Nullable Path report;

  @Option(
      names = "--figures",
      paramLabel = "DIR",
      order = 61,
      description = "Draw the network, the wave, any outputs and one round, as SVG, PNG and PDF.")
  private @Nullable Path figures;

  @Option(
      names = "--figure-round",
      paramLabel = "R",
      order = 62,
      description =
          "Draw the first round from R on with a transmission (default: that with the most receptions).")
  private @Nullable String round;

  /** Refuses, before the run, what could not be saved after it. */
  void check(FileClaims files) {
    wantedRound();
    if (report != null) {
      files.writes(report, "--report");
    }
    if (figures != null) {
      if (!Fonts.areInstalled()) {
        throw new InputException(Fonts.MISSING + ", or leave out --figures");
      }
      files.draws(figures, "network", "wave", "outputs", "round");
    }
  }

  Optional<Recording> recording(Network network) {
    return report == null && figures == null
        ? Optional.empty()
        : Optional.of(new Recording(network, wantedRound()));
  }

  void save(
      Recording recording,
      Result result,
      String summary,
      Map<String, List<Long>> marked,
      SinrCommand command) {
    if (report != null) {
      String signed =
          summary + new Summary("").line("program", command.program()).toString().substring(1);
      recording.savePage(result, signed, command.commandLine(), marked, report);
    }
    if (figures != null && !recording.saveFigures(result, figures)) {
      command.warn(
          "there is no figure of a round, because nobody transmits from round "
              + Math.max(1, wantedRound())
              + " on");
    }
  }

  private long wantedRound() {
    return round == null ? 0 : Numbers.positive("--figure-round", round);
  }
}
