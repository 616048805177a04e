package org.sinrlab.engine.observer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.Feedback;
import org.sinrlab.engine.algorithm.Output;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.fault.Faults;
import org.sinrlab.engine.support.CodeVersion;
import org.sinrlab.engine.support.Json;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Receptions;

/**
 * Streams a run as JSON Lines: a header, a line for each round with a transmission, one for each
 * round with outputs, and the result. It keeps nothing in memory. The caller opens and closes the
 * stream; a failure to write is an {@link UncheckedIOException}.
 */
public final class TraceWriter implements Observer {
  private static final int VERSION = 1;

  private final JsonGenerator json;
  private @Nullable Deployment deployment;
  private boolean detailed;
  private Set<Ability> abilities = Set.of();
  private boolean faulty;

  /** Writes UTF-8 to this stream. */
  public TraceWriter(OutputStream out) throws IOException {
    json = new JsonFactory().createGenerator(out).setRootValueSeparator(null);
  }

  /** Has it write each message and each reported event too, as the text of {@code toString}. */
  public TraceWriter withMessagesAndEvents() {
    detailed = true;
    return this;
  }

  @Override
  public void onStart(Scenario scenario, Map<String, Object> parameters) {
    Network network = scenario.network();
    deployment = network.deployment();
    abilities = scenario.algorithm().abilities();
    Map<String, Object> header = new LinkedHashMap<>();
    header.put("format", "sinr-trace");
    header.put("version", VERSION);
    header.put("algorithm", scenario.algorithm().name());
    header.put("problem", scenario.problem().name());
    header.put(
        "program",
        CodeVersion.of(
            Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(),
                TraceWriter.class.getClassLoader())));
    header.put("range", network.physics().range());
    header.put("source", network.station(network.source()).id());
    header.put("idSpace", network.idSpace());
    header.put("parameters", parameters);
    header.put(
        "stations", IntStream.range(0, network.size()).mapToObj(index -> row(network, index)));
    if (!network.hasUniformPower()) {
      header.put("powers", IntStream.range(0, network.size()).mapToObj(network::power));
    }
    faulty = !scenario.faults().isEmpty();
    if (faulty) {
      header.put("faults", faults(scenario));
    }
    line(header);
  }

  /** Says what the faults have in store. The lists by station are in the order of the header's. */
  private static Map<String, Object> faults(Scenario scenario) {
    Faults faults = Faults.of(scenario);
    Network network = scenario.network();
    int[] all = IntStream.range(0, network.size()).toArray();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("chosen", scenario.faults().stream().map(Object::toString));
    fields.put(
        "crashes",
        IntStream.of(all)
            .filter(k -> faults.crashRound(k) != Protocol.NEVER)
            .mapToObj(k -> List.of(network.station(k).id(), faults.crashRound(k))));
    fields.put(
        "jammers",
        faults.jammers().stream()
            .map(each -> List.of(each.position().x(), each.position().y(), each.power())));
    if (faults.movesStations()) {
      fields.put(
          "believed",
          IntStream.of(all)
              .mapToObj(k -> faults.identity(k).position())
              .map(at -> List.of(at.x(), at.y())));
    }
    if (IntStream.of(all).anyMatch(k -> faults.clockLag(k) > 0)) {
      fields.put("lags", IntStream.of(all).mapToObj(faults::clockLag));
    }
    return fields;
  }

  @Override
  public void onRound(Round round) {
    Deployment stations = Objects.requireNonNull(deployment);
    if (!round.transmissions().isEmpty() || !round.jammers().isEmpty()) {
      writeTransmissions(round, stations);
    }
    List<List<Object>> outputs = new ArrayList<>();
    List<List<Object>> events = new ArrayList<>();
    for (Round.Report report : round.reports()) {
      long id = stations.id(report.station());
      if (report.event() instanceof Output output) {
        outputs.add(List.of(id, output.value()));
      } else if (detailed) {
        events.add(List.of(id, report.event().toString()));
      }
    }
    writeReports(round, "outputs", outputs);
    writeReports(round, "events", events);
  }

  /** The key is not {@code round}, by which readers know the lines with transmissions. */
  private void writeReports(Round round, String kind, List<List<Object>> reports) {
    if (!reports.isEmpty()) {
      Map<String, Object> line = new LinkedHashMap<>();
      line.put("at", round.number());
      line.put(kind, reports);
      line(line);
    }
  }

  private void writeTransmissions(Round round, Deployment stations) {

    Map<String, Object> line = new LinkedHashMap<>();
    line.put("round", round.number());
    line.put(
        "transmitters", round.transmissions().stream().map(sent -> stations.id(sent.station())));
    line.put("receptions", pairs(round.receptions(), stations));
    if (faulty) {
      line.put("dropped", pairs(round.dropped(), stations));
      line.put("jammers", round.jammers());
    }
    if (abilities.contains(Ability.POWER)) {
      line.put("powers", IntStream.range(0, round.transmissions().size()).mapToObj(round::power));
    }
    if (abilities.contains(Ability.SENSING)) {
      line.put("busy", round.told(Feedback.BUSY).mapToObj(stations::id));
    }
    if (abilities.contains(Ability.ACKNOWLEDGEMENTS)) {
      line.put("acknowledged", round.told(Feedback.ACKNOWLEDGED).mapToObj(stations::id));
    }
    if (detailed) {
      line.put("messages", round.transmissions().stream().map(sent -> sent.message().toString()));
    }
    line(line);
  }

  private static Stream<List<Long>> pairs(Receptions heard, Deployment stations) {
    return IntStream.range(0, heard.size())
        .mapToObj(k -> List.of(stations.id(heard.receiver(k)), stations.id(heard.sender(k))));
  }

  @Override
  public void onFinish(Result result) {
    line(Map.of("result", result.fields()));
    try {
      json.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Object> row(Network network, int index) {
    Station station = network.station(index);
    List<Object> row =
        new ArrayList<>(List.of(station.id(), station.position().x(), station.position().y()));
    if (network.deployment().hasLabels()) {
      row.add(network.deployment().name(index));
    }
    return row;
  }

  private void line(Map<String, Object> fields) {
    try {
      Json.write(json, fields);
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
