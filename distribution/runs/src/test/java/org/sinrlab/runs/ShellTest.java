package org.sinrlab.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          C:\\data\\net.csv | C:\\data\\net.csv
          uniform:n=9,degree=5 | uniform:n=9,degree=5
          2^20 | "2^20"
          it's a&b | "it's a&b"
          `` | ""
          C:\\my data\\ | "C:\\my data\\\\"
          say "hi" | "say ""hi""\"
          a%PATH%b | "a"^%"PATH"^%"b"
          """)
  void cmdGetsDoubleQuotes(String word, String quoted) {
    assertThat(Shell.CMD.quote(word)).isEqualTo(quoted);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPosixShellGivesEveryWordBack() throws IOException {
    List<String> words = List.of("2^20", "it's", "", "a b", "$HOME", "a\\b", "*", "\"", "~", "#");
    String line = words.stream().map(Shell.POSIX::quote).collect(Collectors.joining(" "));
    Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\n' " + line).start();
    assertThat(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .containsExactlyElementsOf(words);
  }
}
