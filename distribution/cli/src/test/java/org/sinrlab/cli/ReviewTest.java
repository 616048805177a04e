package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each clause of a review catches an algorithm that breaks it, and lets a sound one pass. */
class ReviewTest {
  private static final String PLUGINS =
      " --plugins src/test/resources/flawed/Flawed.java --plugins src/test/resources/flawed/MoreFlawed.java";

  @TempDir Path folder;

  private JsonNode review(String options, String verdict) throws IOException {
    Invocation run =
        Invocation.of("review --format json --output {} --algorithm " + options + PLUGINS, folder);
    assertThat(run.exit())
        .as(run.err() + run.out())
        .isEqualTo(verdict.equals("not-refuted") ? 0 : 1);
    JsonNode report = new ObjectMapper().readTree(run.out());
    assertThat(report.get("verdict").asText()).as(run.out()).isEqualTo(verdict);
    assertThat(report.get("heldFixed").get("power").asText()).isEqualTo("uniform");
    assertThat(report.get("findings").isEmpty()).isEqualTo(verdict.equals("not-refuted"));
    return report;
  }

  private static Invocation follow(JsonNode command) {
    return Invocation.of(command.asText().substring("sinr ".length()));
  }

  /** The first finding is against this clause, and its command shows what it should. */
  private JsonNode finding(String options, String verdict, String clause) throws IOException {
    JsonNode first = review(options, verdict).get("findings").get(0);
    assertThat(first.get("clause").asText()).as(first.toString()).isEqualTo(clause);
    assertThat(first.get("verdict").asText()).isEqualTo(verdict);
    boolean fails = verdict.equals("refuted");
    assertThat(follow(first.get("command")).exit()).isEqualTo(fails ? 1 : 0);
    return first;
  }

  @ParameterizedTest
  @CsvSource({
    "global-deadline --budget 200 --size 4, refuted, settings",
    "shared-counter --budget 16 --size 4, suspect, isolation",
    "static-palette --budget 16 --size 4, suspect, isolation"
  })
  void aShortReviewCatches(String options, String verdict, String clause) throws IOException {
    finding(options, verdict, clause);
    assertThat(folder.resolve("review.html")).content().contains(verdict, clause, "sinr run");
  }

  @Tag("scale")
  @ParameterizedTest
  @CsvSource({
    "queue-of-eight, refuted, settings, 9",
    "short-address, refuted, networks, 3",
    "own-clock, refuted, settings, 2",
    "colour-mask, refuted, networks, 80",
    "fixed-six, refuted, physics, 12",
    "prime-rank, refuted, networks, 3",
    "int-clock, refuted, settings, 2"
  })
  void theDefaultReviewCatches(String name, String verdict, String clause, int most)
      throws IOException {
    assertThat(finding(name, verdict, clause).get("stations").asInt()).isLessThanOrEqualTo(most);
  }

  @Tag("scale")
  @Test
  void aFalseOrderIsSuspectAndTheTrueOneIsNot() throws IOException {
    String options = "box-tdma --budget 100 --size 128 --order ";
    assertThat(finding(options + "D*log(n)", "suspect", "growth").get("reason").asText())
        .contains("keeps rising");
    JsonNode sound = review(options + "D*Delta", "not-refuted");
    assertThat(sound.get("growth").findValuesAsText("stations"))
        .containsExactly("8", "16", "32", "64", "128");
    assertThat(sound.get("clauses").get(5).get("verdict").asText()).isEqualTo("not-refuted");
  }

  @Test
  void saysHowMessagesGrow() throws IOException {
    JsonNode report = review("fat-messages --budget 16 --size 64", "not-refuted");
    assertThat(report.get("clauses").get(7).get("tried").asText()).contains("grows like n^1.");
  }

  /** Four tries at 1/n all fail with a chance that is near (1 − 1/e)^4 = 0.16 for large n. */
  @Tag("scale")
  @Test
  void aConstantRateOfFailureIsNoHighProbability() throws IOException {
    JsonNode report = review("four-tries --budget 1000 --size 64", "refuted");
    assertThat(report.get("findings").get(0).get("kind").asText()).isEqualTo("failure-rate");
    assertThat(report.get("worstFailureRate").asDouble())
        .isBetween(0.1, 0.2)
        .isStrictlyBetween(
            report.get("worstFailureRateLow").asDouble(),
            report.get("worstFailureRateHigh").asDouble());
    review("good-tries --budget 1000 --size 64", "not-refuted");
    review("four-tries --budget 300 --size 16 --tolerance 1/5+1/n", "not-refuted");
  }

  @Tag("scale")
  @Test
  void strongLinksKeepTheirDeltaAndInvolveNoLuck() throws IOException {
    JsonNode report = review("fixed-six --strong-links 0.001 --beta 30 --size 16", "refuted");
    JsonNode first = report.get("findings").get(0);
    assertThat(report.get("heldFixed").fieldNames())
        .toIterable()
        .contains("strong-links", "beta")
        .doesNotContain("alpha", "tolerance");
    assertThat(first.get("command").asText()).contains("--strong-links 0.001");
    assertThat(follow(first.get("command")).exit()).isEqualTo(1);
  }

  @Tag("scale")
  @Test
  void findsUsableNetworksForLinksAndTheModelThatIsClaimed() throws IOException {
    JsonNode links = Invocation.json("falsify --algorithm acked-links --budget 200 --size 16");
    assertThat(links.get("refused").asInt()).isBetween(1, 120);
    assertThat(links.get("largestNetwork").asInt()).isGreaterThan(10);
    JsonNode cells = Invocation.json("falsify --algorithm cell-broadcast --budget 16 --size 6");
    assertThat(cells.get("heldFixed").get("strong-links").asText()).isEqualTo("0.2");
  }

  @Tag("scale")
  @Test
  void falsifySavesAStallAsSuspectAndExitsWithZero() throws IOException {
    JsonNode found =
        Invocation.json(
            "falsify --algorithm after-you --budget 200 --size 16 --output {}" + PLUGINS,
            folder.resolve("stall.csv"));
    assertThat(found.get("suspect").asBoolean()).isTrue();
    assertThat(found.get("kind").asText()).isEqualTo("stall");
    assertThat(follow(found.get("command")).out()).contains("the round limit stopped it");
  }

  private String explainOnALine(String options, int stations, int station) throws IOException {
    String rows =
        IntStream.rangeClosed(1, stations)
            .mapToObj(k -> k + "," + 0.9 * k + ",0\n")
            .collect(Collectors.joining("", "id,x,y\n", ""));
    Path line = Files.writeString(folder.resolve("line.csv"), rows);
    return Invocation.of(
            "explain --range 1 --network {} --station "
                + station
                + " --algorithm "
                + options
                + PLUGINS,
            line)
        .out();
  }

  @Test
  void explainFollowsSilenceBackToWhereItBegan() throws IOException {
    assertThat(explainOnALine("hop-limit", 70, 69))
        .contains(
            "station 65, 4 silent hops back, heard station 64 say 'Hops[left=1]'",
            "at hop 64 of the wave, and never transmitted");
    assertThat(explainOnALine("hop-limit", 70, 60)).doesNotContain("cause", "chain of waits");
  }

  @Test
  void explainShowsTheWaitsThatBrokeABound() throws IOException {
    String crowd =
        "explain --algorithm hasty --generate grid:n=49 --station 49 --plugins src/test/resources/flawed/Hasty.java";
    JsonNode told = Invocation.json(crowd);
    long round = 0;
    for (JsonNode wait : told.get("waits")) {
      assertThat(wait.get("from").asLong()).isEqualTo(round);
      round = wait.get("until").asLong();
    }
    assertThat(round).isEqualTo(told.get("informedAt").asLong()).isPositive();
    assertThat(Invocation.of(crowd).out()).contains("chain of waits", "heard it in round");
  }

  @Test
  void refusesWhatItCannotReview() {
    String review = "review --algorithm box-tdma ";
    Invocation.of(review + "--order D*lg(n)").assertRefused("formula");
    Invocation.of(review + "--tolerance often").assertRefused("formula");
    Invocation.of(review + "--all-problems --problem colouring").assertRefused("--all-problems");
    Invocation.of(review + "--output pom.xml").assertRefused("it is a file");
    Invocation.of("review --algorithm adaptive-aloha --epsilon 0.001").assertRefused("not claimed");
  }
}
