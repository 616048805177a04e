package org.sinrlab.runs;

/** How a word is quoted so that it reaches the program unchanged. */
enum Shell {
  POSIX {
    @Override
    String quote(String word) {
      return word.matches("[\\w./:=,+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
  },

  /**
   * Windows' cmd.exe. It expands a percent sign even between quotes, so that stands outside them.
   * Java then reads a doubled quote as one, and halves the backslashes before a quote.
   */
  CMD {
    @Override
    String quote(String word) {
      if (word.matches("[\\w./:=,+@\\\\-]+")) {
        return word;
      }
      String inner = word.replaceAll("(\\\\+)(?=[\"%]|\\z)", "$1$1").replace("\"", "\"\"");
      return '"' + inner.replace("%", "\"^%\"") + '"';
    }
  };

  static Shell ofThisSystem() {
    return System.getProperty("os.name", "").startsWith("Windows") ? CMD : POSIX;
  }

  abstract String quote(String word);
}
