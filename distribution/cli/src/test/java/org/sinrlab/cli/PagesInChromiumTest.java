package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class PagesInChromiumTest {
  private static final String NASTY = "</script><img src=x>";

  private final List<String> problems = new ArrayList<>();
  private Playwright playwright;
  private Browser browser;
  @TempDir Path folder;

  @BeforeEach
  void launch() {
    Path chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                each -> Stream.of(Path.of(each, "chromium"), Path.of(each, "chromium-browser")))
            .filter(Files::isExecutable)
            .findFirst()
            .orElseThrow(() -> new AssertionError("chromium is not on the PATH"));
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
  }

  @AfterEach
  void noPageComplainedOrAskedForAnything() {
    playwright.close();
    assertThat(problems).isEmpty();
  }

  private Page open(Path file) {
    Page page = browser.newPage();
    page.onPageError(problems::add);
    page.onConsoleMessage(message -> problems.add(message.text()));
    page.onRequest(
        request ->
            problems.addAll(
                request.isNavigationRequest() || request.url().startsWith("data:")
                    ? List.of()
                    : List.of(request.url())));
    page.navigate(file.toUri().toString());
    return page;
  }

  private static void point(Page page, long id) {
    List<?> at =
        (List<?>)
            page.evaluate(
                "id => { const s = stations.find(each => each.id === id), box = map.getBoundingClientRect(); return [box.left + 1 + screenX(s.x), box.top + 1 + screenY(s.y)]; }",
                "" + id);
    page.mouse().move(((Number) at.get(0)).doubleValue(), ((Number) at.get(1)).doubleValue());
  }

  private static String hover(Page page, long id) {
    point(page, id);
    assertThat(page.isVisible("#details")).isTrue();
    return page.textContent("#details");
  }

  private static void assertShows(Page page, JsonNode round) {
    assertThat(page.textContent("#round"))
        .isEqualTo(String.format(Locale.ROOT, "Round %,d", round.get("round").asLong()));
    assertThat(page.textContent("#counts"))
        .startsWith(
            round.get("transmitters").size()
                + " transmit, "
                + round.get("receptions").size()
                + " hear");
    assertThat(hover(page, round.at("/transmitters/0").asLong())).endsWith("transmits");
    round
        .get("receptions")
        .forEach(
            pair ->
                assertThat(hover(page, pair.get(0).asLong()))
                    .endsWith("hears station " + pair.get(1)));
  }

  @Test
  void stepsPlaysAndHoversAsTheTraceSays() throws IOException {
    Invocation.json(
        "run --algorithm gran-ubr --generate grid:n=100,spacing=0.6 --trace {} --report {}",
        folder.resolve("trace"),
        folder.resolve("run.html"));
    List<JsonNode> rounds =
        new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(folder.resolve("trace").toFile())
                .readAll()
                .stream()
                .filter(line -> line.has("round"))
                .toList();
    Page page = open(folder.resolve("run.html"));
    assertThat(page.textContent("#command"))
        .startsWith("sinr run --algorithm gran-ubr --generate grid:n=100,spacing=0.6");
    for (int step = 0; step < 5; step++) {
      assertShows(page, rounds.get(step));
      page.click("#step");
    }
    assertThat(page.textContent("#activity")).startsWith("phase 1, direction (");
    page.click("#play");
    page.waitForFunction("() => document.getElementById('slider').value > 20");
    page.click("#play");
    assertShows(page, rounds.get(Integer.parseInt(page.inputValue("#slider"))));
    page.fill("#slider", "" + (rounds.size() - 1));
    assertShows(page, rounds.get(rounds.size() - 1));
    assertThat(page.textContent("#counts")).endsWith("100 of 100 informed");
    double scale = ((Number) page.evaluate("view.scale")).doubleValue();
    page.mouse().wheel(0, -300);
    page.waitForFunction("before => view.scale > 1.5 * before", scale);
  }

  @Test
  void aLabelIsOnlyEverTextAndTheDrownedAreShown() throws IOException {
    Path network =
        Files.writeString(
            folder.resolve("net.csv"),
            "name,x,y\n" + NASTY + ",0,0\nb,0.7,0.3\nc,0.7,-0.3\nd,1.4,0\n");
    Invocation.json(
        "run --algorithm decay --range 1 --network {} --source b --report {}",
        network,
        folder.resolve("first.html"));
    Page page = open(folder.resolve("first.html"));
    assertThat(hover(page, 1)).contains(NASTY);
    assertThat(page.locator("img").count()).isZero();
    Invocation.json(
        "run --algorithm decay --range 1 --network {} --report {}",
        network,
        folder.resolve("second.html"));
    page = open(folder.resolve("second.html"));
    page.fill(
        "#slider",
        ""
            + page.evaluate(
                "frames.findIndex(frame => frame.senders.includes(1) && frame.senders.includes(2))"));
    assertThat(hover(page, 4)).endsWith("drowned");
  }

  private static void submit(Page page, String input, String text) {
    page.fill(input, text);
    page.press(input, "Enter");
  }

  @Test
  void goesToARoundAndFindsAStation() throws IOException {
    Path network =
        Files.writeString(
            folder.resolve("net.csv"), "name,x,y\na,0,0\nb,1,0\nfar mast,2,0\nd,3,0\n");
    Invocation.json(
        "run --algorithm round-robin --range 1 --id-space 2000 --ids given --source d --network {} --report {}",
        network,
        folder.resolve("run.html"));
    Page page = open(folder.resolve("run.html"));
    assertThat(page.isVisible("#station")).isFalse();
    assertThat(page.isVisible("#missed")).isFalse();

    submit(page, "#goRound", "2,003");
    assertThat(page.textContent("#round")).isEqualTo("Round 2,003");
    assertThat(page.textContent("#message")).isEmpty();
    submit(page, "#goRound", "2");
    assertThat(page.textContent("#round")).isEqualTo("Round 4");
    assertThat(page.textContent("#message")).startsWith("Nobody transmits in round 2;");
    submit(page, "#goRound", "soon");
    assertThat(page.textContent("#message")).contains("not the number of a round");

    submit(page, "#findStation", "MAST");
    assertThat(page.textContent("#stationName")).isEqualTo("Station 3, far mast");
    submit(page, "#findStation", "2");
    assertThat(page.textContent("#stationName")).isEqualTo("Station 2, b");
    submit(page, "#findStation", "99");
    assertThat(page.textContent("#message")).contains("No station");
    page.click("#close");
    assertThat(page.isVisible("#station")).isFalse();
    page.keyboard().press("ArrowLeft");
    assertThat(page.textContent("#round")).isEqualTo("Round 1");
  }

  @Test
  void aClickShowsTheHistoryThatExplainGives() throws IOException {
    String run =
        " --algorithm aloha --set probability=0.3 --generate grid:n=49,spacing=0.6 --alpha 3.5 --beta 1.5";
    Invocation.json("run" + run + " --report {}", folder.resolve("run.html"));
    JsonNode rounds = Invocation.json("explain" + run + " --station 17").get("rounds");
    Page page = open(folder.resolve("run.html"));

    point(page, 17);
    page.mouse().down();
    page.mouse().up();

    List<String[]> rows =
        page.locator("#history tr").allInnerTexts().stream()
            .map(row -> row.split("\t", -1))
            .filter(cells -> !cells[1].equals("transmits"))
            .toList();
    assertThat(rows).hasSize(rounds.size()).anyMatch(cells -> cells[1].startsWith("loses"));
    for (int k = 0; k < rows.size(); k++) {
      JsonNode round = rounds.get(k);
      assertThat(rows.get(k)[0]).isEqualTo(round.get("round").asText());
      assertThat(rows.get(k)[1]).startsWith(round.get("heard").asBoolean() ? "hears " : "loses ");
      assertThat(Double.parseDouble(rows.get(k)[2]))
          .isCloseTo(round.get("sinr").asDouble(), withinPercentage(0.1));
      assertThat(rows.get(k)[3].isEmpty()).isEqualTo(round.get("strongestInterferer").isNull());
    }
    page.locator("#history tr").last().click();
    assertThat(page.locator("#history tr").last().getAttribute("class")).contains("now");
  }

  @Test
  void aMissedStationIsListedAndLeadsToItsNearestMiss() throws IOException {
    String run =
        " --algorithm box-tdma --set dilution=4 --network ../../examples/counterexamples/box-tdma-dilution-4.csv";
    JsonNode result =
        new ObjectMapper()
            .readTree(
                Invocation.of(
                        "run" + run + " --format json --report {}", folder.resolve("run.html"))
                    .out());
    String missed = result.at("/missing/0/station").asText();
    JsonNode miss =
        Invocation.json(
                "explain" + run + " --station " + missed + " --report {}",
                folder.resolve("opened.html"))
            .get("nearestMiss");
    Page page = open(folder.resolve("run.html"));

    assertThat(page.locator("#missedList button").allTextContents()).containsExactly(missed);
    assertThat(page.textContent("#round"))
        .as("as it opens")
        .isEqualTo("Round " + miss.get("round"));
    assertThat(page.textContent("#stationName")).isEqualTo("Station " + missed);
    submit(page, "#goRound", "1");
    page.click("#missedList button");

    for (Page shown : List.of(page, open(folder.resolve("opened.html")))) {
      assertThat(shown.textContent("#round")).isEqualTo("Round " + miss.get("round"));
      assertThat(shown.textContent("#nearestMiss")).contains("from station " + miss.get("sender"));
      assertThat(shown.locator("#history .lost.now td").last().textContent())
          .startsWith(miss.get("strongestInterferer").asText());
    }
  }

  @Test
  void aFailedCheckOpensAtTheEarliestAndTheLegendHasOnlyWhatOccurs() throws IOException {
    Invocation.of(
        "run --algorithm gran-ubr-fast --set dilution=1 --generate uniform:n=300 --check --report {}",
        folder.resolve("failed.html"));
    Page page = open(folder.resolve("failed.html"));
    assertThat(page.textContent("#brokenPromise")).contains("one relay a direction", "round 8");
    assertThat(page.inputValue("#slider"))
        .isEqualTo("" + page.evaluate("frames.findIndex(frame => frame.round >= 8)"));
    assertThat(page.textContent("#legend"))
        .contains("active")
        .doesNotContain("acknowledged", "busy");

    Invocation.json(
        "run --algorithm acked-links --generate pairs:n=40 --report {}",
        folder.resolve("run.html"));
    page = open(folder.resolve("run.html"));
    assertThat(page.isVisible("#brokenPromise")).isFalse();
    assertThat(page.textContent("#legend"))
        .contains("acknowledged")
        .doesNotContain("active", "leader", "busy", "missed");
    assertThat(hover(page, 15)).containsPattern("transmits at power 0\\.\\d+, acknowledged");
  }

  @Test
  void showsEachProblemsProgressAndTheColours() throws IOException {
    for (String run :
        List.of(
            "box-tdma --problem local-broadcast --wake within:50",
            "box-tdma --problem multi-broadcast",
            "knockout --range 10",
            "random-colouring")) {
      Invocation.json(
          "run --algorithm " + run + " --generate grid:n=16 --report {} --per-station {}",
          folder.resolve("run.html"),
          folder.resolve("stations.csv"));
      Page page = open(folder.resolve("run.html"));
      submit(page, "#goRound", "999999");
      assertThat(page.textContent("#counts")).as(run).endsWith("16 of 16 done");
      assertThat(page.isVisible("#outputsLabel")).isEqualTo(run.equals("random-colouring"));
    }
    String colour =
        Invocation.json("explain --algorithm random-colouring --generate grid:n=16 --station 6")
            .get("output")
            .asText();
    Page page = open(folder.resolve("run.html"));
    submit(page, "#goRound", "999999");
    assertThat(hover(page, 6)).contains("output " + colour + "\n");

    Invocation.of(
        "run --algorithm knockout --generate one-hop:n=200 --max-rounds 1 --report {}",
        folder.resolve("stuck.html"));
    assertThat(open(folder.resolve("stuck.html")).textContent("#missed"))
        .contains("no station transmitted alone");
  }

  @Test
  void aLargeRunKeepsAStatedSampleUnderTenMegabytes() throws IOException {
    Invocation.json(
        "run --algorithm decay --generate uniform:n=30000 --set phases=30 --max-rounds 1e5 --report {}",
        folder.resolve("large.html"));
    assertThat(Files.size(folder.resolve("large.html"))).isLessThan(10_000_000);
    Page page = open(folder.resolve("large.html"));
    page.click("#step");
    assertThat(page.textContent(".note")).contains("Only the 20000 stations nearest", "are kept");
  }

  @Test
  void theAdversarysPageMarksTheGadgetsAndASweepsShowsItsPlots() throws IOException {
    Invocation.json(
        "adversary --family fan --algorithm round-robin --gadgets 3 --report {}",
        folder.resolve("fan.html"));
    assertThat(
            open(folder.resolve("fan.html"))
                .evaluate(
                    "data.marked.map(([caption, places]) => caption + ': ' + places.length).join()")
                .toString())
        .startsWith("gadget 1, held ")
        .contains("gadget 3")
        .endsWith("promised 4: 17");
    Invocation.json(
        "sweep {} --output {}",
        Path.of("../../examples/sweeps/fans.yaml"),
        folder.resolve("sweep"));
    assertThat(
            open(folder.resolve("sweep/report.html"))
                .evaluate("[...document.images].filter(image => image.naturalWidth > 0).length"))
        .isEqualTo(2);
  }
}
