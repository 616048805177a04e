package org.sinrlab.formats.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class OutputFileTest {
  @TempDir Path folder;

  @Test
  void aWriteThroughLinksThatFailsHalfWayLeavesTheOldFileWhole() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "precious");
    Files.createSymbolicLink(folder.resolve("first"), Path.of("real"));
    Path link = Files.createSymbolicLink(folder.resolve("second"), Path.of("first"));
    OutputFile.Content diskFull =
        out -> {
          out.write("x".repeat(200_000));
          out.flush();
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> OutputFile.write(link, diskFull)).hasMessageContaining("no space");
    assertThat(real).hasContent("precious");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("real", "first", "second");

    OutputFile.write(link, out -> out.write("new"));
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
  }

  @Test
  void aLinkToNothingGetsItsFileAndALoopIsRefused() throws IOException {
    OutputFile.write(
        Files.createSymbolicLink(folder.resolve("link"), Path.of("later")),
        out -> out.write("new"));
    assertThat(folder.resolve("later")).hasContent("new");
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> OutputFile.requireWritable(loop)).hasMessageContaining("loop");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rwxrwxr-x"})
  void aReplacedFileKeepsItsPermissions(String mode) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
    OutputFile.write(file, out -> out.write("new"));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file))).isEqualTo(mode);
  }
}
