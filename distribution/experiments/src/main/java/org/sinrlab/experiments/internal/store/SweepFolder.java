package org.sinrlab.experiments.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.InputException;

/** A sweep's folder, locked while it is open. Opening one of version 1 makes it version 2. */
public final class SweepFolder implements Closeable {
  private static final String FORMAT = "sinr-sweep";
  private static final int VERSION = 2;
  private static final String MANIFEST = "sweep.json";
  private static final String JOURNAL = "runs.jsonl";
  private static final String PLAN = "plan.yaml";

  /** The tables and the page that a sweep writes, whatever its plan. */
  private static final Pattern REPORTS =
      Pattern.compile("results\\.csv|(?:summary|comparison)\\.(?:csv|tex)|report\\.html");

  /** The figures that a sweep drew before its manifest listed what it wrote. */
  private static final Pattern UNLISTED_FIGURES =
      Pattern.compile("(?:rounds|transmissions)-\\d+\\.(?:svg|png)");

  /** Those that it may have drawn, for when the manifest is lost. */
  private static final Pattern ANY_FIGURES = Pattern.compile("[\\w-]+-\\d+\\.(?:svg|png|pdf)");

  private final Path folder;
  private final String program;
  private final Journal journal;
  private final ObjectNode manifest;

  /**
   * Opens or makes a folder.
   *
   * @param program names the code that is to run
   * @throws InputException if it is in use, holds something else, or is of a later version
   */
  public SweepFolder(Path folder, String program, Consumer<String> warnings) throws IOException {
    this.folder = OutputFile.folder(folder);
    this.program = program;
    if (!Files.exists(folder.resolve(JOURNAL))
        && !Files.exists(folder.resolve(MANIFEST))
        && !names(folder).isEmpty()) {
      throw notOurs();
    }
    requireReadable(readManifest(folder));
    journal = new Journal(folder.resolve(JOURNAL), program);
    try {
      if (!journal.lock()) {
        throw new InputException(
            folder + " is in use by another sweep; wait for it, or choose another folder");
      }
      manifest = readManifest(folder);
      if (manifest.isEmpty() && Files.exists(folder.resolve(MANIFEST))) {
        warnings.accept(
            folder.resolve(MANIFEST) + " is damaged and is written anew; the runs stay");
      }
      journal.load(warnings);
    } catch (IOException | RuntimeException e) {
      journal.close();
      throw e;
    }
  }

  /** Refuses a name for a table that is not a plain one, or that the folder uses itself. */
  public static void requireFreeName(String name) {
    if (!name.matches("\\w[\\w.-]*\\.csv") || REPORTS.matcher(name).matches()) {
      throw new InputException(
          "name a new table in the sweep's folder, such as stations.csv, not "
              + Numbers.quote(name));
    }
  }

  /**
   * Finds a network file of a plan. It lies relative to the plan, but the plan that a sweep has
   * stored finds the sweep's copy if there is nothing at that place.
   */
  public static Path locateNetwork(Path planFolder, String name) {
    Path path = planFolder.resolve(name);
    JsonNode copy = Files.exists(path) ? null : readManifest(planFolder).path("networks").get(name);
    return copy == null ? path : planFolder.resolve(copy.asText());
  }

  /** Returns the stored outcomes. */
  public Journal journal() {
    return journal;
  }

  /**
   * Begins work on a plan. If the plan, the code or a network file is another than last time, what
   * was written for that moves to a numbered folder under {@code earlier}.
   */
  public NetworkCopies begin(String plan, Map<String, Path> networks, Consumer<String> warnings)
      throws IOException {
    NetworkCopies copies = new NetworkCopies(folder, networks);
    ObjectNode places = manifest.objectNode();
    copies.places().forEach(places::put);
    Path stored = folder.resolve(PLAN);
    // The user may have edited the stored plan, so the manifest says what the tables are for.
    Optional<String> onDisk =
        Files.exists(stored)
            ? Optional.of(new String(Files.readAllBytes(stored), StandardCharsets.UTF_8))
            : Optional.empty();
    Optional<String> last = Optional.ofNullable(manifest.path("plan").textValue()).or(() -> onDisk);
    boolean overwritesEdit =
        onDisk.isPresent() && !onDisk.equals(last) && !onDisk.get().equals(plan);
    if (overwritesEdit
        || !last.equals(Optional.of(plan))
        || !manifest.path("program").asText().equals(program)
        || !manifest.path("networks").equals(places)) {
      setAside(last, overwritesEdit, warnings);
      manifest.remove("written");
    }
    manifest.put("format", FORMAT).put("version", VERSION).put("program", program);
    manifest.set("networks", places);
    manifest.put("plan", plan);
    writeManifest();
    OutputFile.write(stored, out -> out.write(plan));
    return copies;
  }

  /** Notes a file as the sweep's own before it is written, and returns its path. */
  public Path claim(String relativePath) {
    ArrayNode written = manifest.withArrayProperty("written");
    if (written.valueStream().noneMatch(name -> name.asText().equals(relativePath))) {
      written.add(relativePath);
      writeManifest();
    }
    return folder.resolve(relativePath);
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }

  private void setAside(Optional<String> lastPlan, boolean keepEdit, Consumer<String> warnings)
      throws IOException {
    Set<String> written = new TreeSet<>();
    manifest.path("written").forEach(name -> written.add(name.asText()));
    names(folder).stream().filter(REPORTS.asMatchPredicate()).forEach(written::add);
    names(folder.resolve("figures")).stream()
        .filter((manifest.isEmpty() ? ANY_FIGURES : UNLISTED_FIGURES).asMatchPredicate())
        .forEach(name -> written.add("figures/" + name));
    written.removeIf(
        name ->
            !name.matches("(?:figures/)?[^/\\\\]+") || !Files.isRegularFile(folder.resolve(name)));
    if (written.isEmpty() && !keepEdit) {
      return;
    }
    int number = 1;
    while (Files.exists(folder.resolve("earlier/" + number))) {
      number++;
    }
    Path earlier = OutputFile.folder(folder.resolve("earlier/" + number));
    lastPlan.ifPresent(text -> OutputFile.write(earlier.resolve(PLAN), out -> out.write(text)));
    if (keepEdit) {
      Files.copy(folder.resolve(PLAN), earlier.resolve("plan-edited.yaml"));
    }
    if (Files.exists(folder.resolve(MANIFEST))) {
      Files.copy(folder.resolve(MANIFEST), earlier.resolve(MANIFEST));
    }
    for (String name : written) {
      OutputFile.folder(earlier.resolve(name).resolveSibling(""));
      Files.move(folder.resolve(name), earlier.resolve(name));
    }
    warnings.accept(
        "the plan, the code or a network has changed; the tables and figures so far are now in "
            + earlier);
  }

  private void writeManifest() {
    OutputFile.write(folder.resolve(MANIFEST), out -> out.write(manifest + "\n"));
  }

  private void requireReadable(ObjectNode stored) {
    if (!stored.isEmpty() && !stored.path("format").asText().equals(FORMAT)) {
      throw notOurs();
    }
    if (stored.path("version").asInt() > VERSION) {
      throw new InputException(
          "%s is of version %d of the sweep format, and this SinrLab reads up to %d; upgrade it, or choose another folder"
              .formatted(folder, stored.path("version").asInt(), VERSION));
    }
  }

  private InputException notOurs() {
    return new InputException(
        folder + " is not empty and is not a sweep's folder; choose a new one");
  }

  /** A manifest that is absent or damaged, as a power cut can leave it, is an empty one. */
  private static ObjectNode readManifest(Path folder) {
    ObjectMapper json = new ObjectMapper();
    try {
      return json.readTree(Files.readAllBytes(folder.resolve(MANIFEST))) instanceof ObjectNode node
          ? node
          : json.createObjectNode();
    } catch (IOException e) {
      return json.createObjectNode();
    }
  }

  private static List<String> names(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }
}
