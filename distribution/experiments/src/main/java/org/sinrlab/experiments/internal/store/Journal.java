package org.sinrlab.experiments.internal.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.InputException;

/**
 * The outcomes of a sweep, appended a line each as they come, and never removed. A line counts once
 * its line feed is written, so an interruption loses at most the runs under way, and a power cut
 * those of the last second too. Each line names the code that made it, and only lines of the
 * present code are given out.
 */
public final class Journal implements Closeable {
  private static final long SYNC_INTERVAL = TimeUnit.SECONDS.toNanos(1);
  private static final String PROGRAM = "program";

  private final ObjectMapper json = new ObjectMapper();
  private final Path path;
  private final String program;
  private final FileChannel file;
  private final Map<String, String> outcomes = new HashMap<>();

  /** The outcome that other code last got, by key. */
  private final Map<String, String> foreign = new HashMap<>();

  private long length;
  private long lastSync = System.nanoTime() - SYNC_INTERVAL;

  Journal(Path path, String program) throws IOException {
    this.path = path;
    this.program = program;
    file =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
  }

  /**
   * Tells whether this code has finished a run. One that crashed or timed out is tried again, since
   * the cause may have gone.
   */
  public boolean has(String key) {
    return outcomes.containsKey(key) && isFinished(get(key));
  }

  /** Returns this code's outcome of a run. */
  public JsonNode get(String key) {
    return parse(Objects.requireNonNull(outcomes.get(key), key)).orElseThrow();
  }

  /** Tells whether other code has finished any run. */
  public boolean hasOtherCode() {
    return !foreign.isEmpty();
  }

  /** Tells whether other code has finished a run. */
  public boolean hasByOtherCode(String key) {
    return foreign.containsKey(key);
  }

  /**
   * Tells whether this code's outcome of a run differs from what other code last stored under a
   * key. Fields that are new, and the wording of messages, do not count.
   */
  public boolean differsFromOtherCode(String key, String otherKey) {
    ObjectNode old =
        (ObjectNode) parse(Objects.requireNonNull(foreign.get(otherKey))).orElseThrow();
    return !keeps(get(key), old.without(List.of("key", PROGRAM, "error", "missing", "checks")));
  }

  private static boolean keeps(JsonNode now, JsonNode old) {
    if (old.isObject()) {
      return old.propertyStream()
          .allMatch(field -> keeps(now.path(field.getKey()), field.getValue()));
    }
    if (old.isArray()) {
      return IntStream.range(0, old.size()).allMatch(k -> keeps(now.path(k), old.get(k)));
    }
    return old.equals(now) || (old.isNull() && now.isMissingNode());
  }

  /** Stores an outcome of this code. */
  public synchronized void add(String outcome) {
    ObjectNode node = ((ObjectNode) parse(outcome).orElseThrow()).put(PROGRAM, program);
    String line = node.toString();
    ByteBuffer bytes = ByteBuffer.wrap((line + "\n").getBytes(StandardCharsets.UTF_8));
    try {
      // From the end of the last whole line, so that a write that failed half way is written over.
      while (bytes.hasRemaining()) {
        file.write(bytes, length + bytes.position());
      }
      if (System.nanoTime() - lastSync >= SYNC_INTERVAL) {
        file.force(false);
        lastSync = System.nanoTime();
      }
    } catch (IOException e) {
      throw new InputException(
          "cannot write %s: %s; what is saved stays, and the same command resumes"
              .formatted(path, OutputFile.reason(e)),
          e);
    }
    length += bytes.limit();
    outcomes.put(node.path("key").asText(), line);
  }

  @Override
  public void close() throws IOException {
    try (file) {
      if (file.isOpen()) {
        file.force(false);
      }
    }
  }

  boolean lock() throws IOException {
    try {
      return file.tryLock() != null;
    } catch (OverlappingFileLockException sameProcess) {
      return false;
    }
  }

  /** Reads through the locked channel, because closing another handle could drop the lock. */
  void load(Consumer<String> warnings) throws IOException {
    InputStream in = new BufferedInputStream(Channels.newInputStream(file));
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int damaged = 0;
    for (int next = in.read(); next >= 0; next = in.read()) {
      line.write(next);
      if (next == '\n') {
        damaged += take(line.toString(StandardCharsets.UTF_8).strip()) ? 0 : 1;
        length += line.size();
        line.reset();
      }
    }
    file.truncate(length);
    if (damaged > 0) {
      warnings.accept(
          path + ": " + damaged + " damaged line(s) are ignored, and their runs are done again");
    }
  }

  private boolean take(String line) {
    JsonNode outcome = parse(line).orElse(json.missingNode());
    if (!outcome.has("key") || !outcome.has("status")) {
      return false;
    }
    if (outcome.path(PROGRAM).asText().equals(program)) {
      outcomes.put(outcome.path("key").asText(), line);
    } else if (isFinished(outcome)) {
      foreign.put(outcome.path("key").asText(), line);
    }
    return true;
  }

  private static boolean isFinished(JsonNode outcome) {
    return !Set.of(Row.CRASHED, Row.TIMED_OUT).contains(outcome.path("status").asText());
  }

  private Optional<JsonNode> parse(String text) {
    try {
      return Optional.of(json.readTree(text));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }
}
