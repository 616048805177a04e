package org.sinrlab.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sinrlab.benchmarks.Launcher.Timed;

/** What abilities, faults and explanations cost, each beside the same run without. */
record ExtraCosts(Launcher current) {
  private static final int TIMES = 3;
  private static final String ROUNDS =
      "run --generate uniform:n=20000 --until quiet --max-rounds 1000 ";
  private static final String RADIOS =
      ROUNDS + "--plugins distribution/benchmarks/scripts/Radios.java --algorithm ";
  private static final String ALOHA = ROUNDS + "--algorithm aloha --problem local-broadcast";
  private static final String CROWD = " --algorithm knockout --generate one-hop:n=80000";

  void all() throws IOException, InterruptedException {
    MarkdownTable.header("Extra", "With", "Without", "Ratio");
    compare("random powers", RADIOS + "powers", RADIOS + "plain");
    compare("every listener senses", RADIOS + "sensing", RADIOS + "plain");
    compare("5% crash", ALOHA + " --fault crash:share=0.05,by=1000", ALOHA);
    compare("`explain` on `one-hop:n=80000`", "explain --station 2" + CROWD, "run" + CROWD);
  }

  /** The two take turns. */
  private void compare(String subject, String with, String without)
      throws IOException, InterruptedException {
    List<Timed> dear = new ArrayList<>();
    List<Timed> plain = new ArrayList<>();
    for (int time = 0; time < TIMES; time++) {
      dear.add(current.runToAnyVerdict(with));
      plain.add(current.runToAnyVerdict(without));
    }
    MarkdownTable.compare(
        subject, Launcher.median(dear).seconds(), Launcher.median(plain).seconds());
  }
}
