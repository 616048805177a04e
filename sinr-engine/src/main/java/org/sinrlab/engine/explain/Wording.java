package org.sinrlab.engine.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.support.Text;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;

/** Puts the tries at one station into words, and into JSON fields. */
final class Wording {
  private static final int NAMES_SHOWN = 8;

  private final Network network;
  private final Point here;

  Wording(Network network, int station) {
    this.network = network;
    here = network.station(station).position();
  }

  /** Tells a try in full, on several lines. */
  String describe(Attempt attempt) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "round %s: %s transmitted from distance %s"
            .formatted(
                Text.count(attempt.round()), who(attempt.sender()), distance(attempt.sender())));
    if (!attempt.sinrText().isEmpty()) {
      lines.add(
          "its SINR here was %s, and β = %s is needed"
              .formatted(attempt.sinrText(), Text.brief(attempt.beta)));
    }
    if (!attempt.mishap().isEmpty()) {
      lines.add(attempt.mishap());
    }
    if (attempt.isTooWeak()) {
      lines.add(
          "its signal was only %s times the weakest that can be decoded"
              .formatted(Attempt.figure(attempt.loudness, 3)));
    }
    for (int k = 0; k < attempt.interferers().size(); k++) {
      int other = attempt.interferers().get(k);
      lines.add(
          k < attempt.strengths.length
              ? "%s interfered from distance %s, with %s times that signal"
                  .formatted(who(other), distance(other), Attempt.figure(attempt.strengths[k], 3))
              : "%s transmitted too, from distance %s".formatted(who(other), distance(other)));
    }
    int more = attempt.others - attempt.interferers().size();
    if (more > 0) {
      boolean ranked = attempt.strengths.length > 0;
      lines.add("and " + Text.count(more) + (ranked ? " more, each of them weaker" : " more"));
    }
    if (attempt.heardFrom >= 0 && attempt.heardFrom != attempt.sender()) {
      lines.add(who(attempt.heardFrom) + " was heard instead");
    }
    if (!attempt.activity.isEmpty()) {
      lines.add("the algorithm's step: " + attempt.activity);
    }
    return String.join("\n", lines);
  }

  /** Tells a try as a row of the table. */
  String row(Attempt attempt) {
    int more = attempt.others - attempt.interferers().size();
    String others =
        attempt.interferers().stream().map(this::name).collect(Collectors.joining(", "));
    return "%-7s %-8s %9s  %s%s%s%s"
        .formatted(
            attempt.heardFrom < 0 ? "NO" : "yes",
            name(attempt.sender()),
            attempt.sinrText().isEmpty() ? "-" : attempt.sinrText(),
            !others.isEmpty() ? others : more > 0 ? "none in range" : "none",
            more > 0 && !others.isEmpty() ? " and " + more + " more" : "",
            attempt.isTooWeak()
                ? "; too weak in any case"
                : attempt.mishap().isEmpty() ? "" : "; " + attempt.mishap(),
            bracketed(attempt.activity));
  }

  static String row(StationHistory.Deed deed) {
    return (deed.what().length() > 100 ? deed.what().substring(0, 100) + "..." : deed.what())
        + bracketed(deed.activity());
  }

  Map<String, @Nullable Object> fields(Attempt attempt) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    List<Long> interferers = attempt.interferers().stream().map(this::id).toList();
    fields.put("round", attempt.round());
    fields.put("sender", id(attempt.sender()));
    fields.put(
        "sinr", Double.isNaN(attempt.sinr) ? null : Math.min(Double.MAX_VALUE, attempt.sinr));
    fields.put("heard", attempt.heardFrom == attempt.sender());
    fields.put("heardFrom", attempt.heardFrom < 0 ? null : id(attempt.heardFrom));
    fields.put("strongestInterferer", interferers.isEmpty() ? null : interferers.get(0));
    fields.put("interferers", interferers);
    fields.put("transmitters", attempt.others + 1);
    fields.put("activity", attempt.activity);
    fields.put("tooWeak", attempt.isTooWeak());
    if (!attempt.mishap().isEmpty()) {
      fields.put("fault", attempt.mishap());
    }
    return fields;
  }

  /** Names the first few of some stations, and counts the rest. */
  String some(List<Integer> stations) {
    return stations.stream().limit(NAMES_SHOWN).map(this::name).collect(Collectors.joining(", "))
        + (stations.size() > NAMES_SHOWN
            ? " and " + (stations.size() - NAMES_SHOWN) + " more"
            : "");
  }

  long id(int index) {
    return network.deployment().id(index);
  }

  String name(int index) {
    String label = network.deployment().name(index);
    return label.equals(Long.toString(id(index))) ? label : id(index) + " " + Text.quote(label);
  }

  private String who(int index) {
    return "station " + name(index);
  }

  private String distance(int other) {
    return Text.brief(here.distanceTo(network.station(other).position()));
  }

  private static String bracketed(String activity) {
    return activity.isEmpty() ? "" : " [" + activity + "]";
  }
}
