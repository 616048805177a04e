package org.sinrlab.experiments.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.InputException;

/**
 * A sweep's folder, locked while it is open. Outcomes are appended to a journal, a line each, as
 * they come. A line counts once its line feed is written, so an interruption loses at most the runs
 * under way.
 */
public final class SweepFolder implements Closeable {
  private static final String FORMAT = "sinr-sweep";
  private static final int VERSION = 1;
  private static final String JOURNAL = "runs.jsonl";

  private final ObjectMapper json = new ObjectMapper();
  private final Path path;
  private final FileChannel journal;
  private final Map<String, String> outcomes = new HashMap<>();
  private long length;

  /**
   * Opens or makes a folder.
   *
   * @throws InputException if it is in use, holds something else, or is of a later version
   */
  public SweepFolder(Path folder, Consumer<String> warnings) throws IOException {
    path = OutputFile.folder(folder).resolve(JOURNAL);
    try (Stream<Path> files = Files.list(folder)) {
      if (!Files.exists(path)
          && files.findAny().isPresent()
          && !Files.exists(folder.resolve("sweep.json"))) {
        throw new InputException(
            folder + " is not empty and is not a sweep's folder; choose a new one");
      }
    }
    journal =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      if (!lock()) {
        throw new InputException(
            folder + " is in use by another sweep; wait for it, or choose another folder");
      }
      checkManifest(folder.resolve("sweep.json"), warnings);
      load(warnings);
    } catch (IOException | RuntimeException e) {
      journal.close();
      throw e;
    }
  }

  /**
   * Tells whether a run is stored. One that crashed is tried again, since the cause may have gone.
   */
  public boolean has(String key) {
    return outcomes.containsKey(key) && !get(key).path("status").asText().equals(Row.CRASHED);
  }

  /** Returns a stored outcome. */
  public JsonNode get(String key) {
    return parse(Objects.requireNonNull(outcomes.get(key), key)).orElseThrow();
  }

  /** Stores an outcome. */
  public synchronized void add(String line) {
    ByteBuffer bytes = ByteBuffer.wrap((line + "\n").getBytes(StandardCharsets.UTF_8));
    try {
      // From the end of the last whole line, so that a write that failed half way is written over.
      while (bytes.hasRemaining()) {
        journal.write(bytes, length + bytes.position());
      }
    } catch (IOException e) {
      throw new InputException(
          "cannot write "
              + path
              + ": "
              + OutputFile.reason(e)
              + "; what is saved stays, and the same command resumes",
          e);
    }
    length += bytes.limit();
    outcomes.put(parse(line).orElseThrow().path("key").asText(), line);
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }

  private boolean lock() throws IOException {
    try {
      return journal.tryLock() != null;
    } catch (OverlappingFileLockException sameProcess) {
      return false;
    }
  }

  private void checkManifest(Path manifest, Consumer<String> warnings) throws IOException {
    String program =
        Objects.requireNonNullElse(
            SweepFolder.class.getPackage().getImplementationVersion(), "unpackaged");
    if (!Files.exists(manifest)) {
      OutputFile.write(
          manifest,
          out ->
              out.write(
                  json.createObjectNode()
                          .put("format", FORMAT)
                          .put("version", VERSION)
                          .put("program", program)
                      + "\n"));
      return;
    }
    JsonNode stored =
        parse(new String(Files.readAllBytes(manifest), StandardCharsets.UTF_8))
            .orElse(json.missingNode());
    if (!stored.path("format").asText().equals(FORMAT)
        || stored.path("version").asInt() != VERSION) {
      throw new InputException(
          manifest
              + " is not of version "
              + VERSION
              + " of the sweep format; upgrade SinrLab, or choose another folder");
    }
    if (!stored.path("program").asText().equals(program)) {
      warnings.accept(
          "the folder was begun by SinrLab "
              + stored.path("program").asText()
              + ", and this is "
              + program
              + "; its results are kept");
    }
  }

  /**
   * Reads through the locked channel, because closing any other handle on the file could drop the
   * lock.
   */
  private void load(Consumer<String> warnings) throws IOException {
    InputStream in = new BufferedInputStream(Channels.newInputStream(journal));
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int damaged = 0;
    for (int next = in.read(); next >= 0; next = in.read()) {
      line.write(next);
      if (next == '\n') {
        String text = line.toString(StandardCharsets.UTF_8).strip();
        Optional<JsonNode> outcome =
            parse(text).filter(node -> node.has("key") && node.has("status"));
        outcome.ifPresent(node -> outcomes.put(node.path("key").asText(), text));
        damaged += outcome.isPresent() ? 0 : 1;
        length += line.size();
        line.reset();
      }
    }
    journal.truncate(length);
    if (damaged > 0) {
      warnings.accept(
          path + ": " + damaged + " damaged line(s) are ignored, and their runs are done again");
    }
  }

  private Optional<JsonNode> parse(String text) {
    try {
      return Optional.of(json.readTree(text));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }
}
