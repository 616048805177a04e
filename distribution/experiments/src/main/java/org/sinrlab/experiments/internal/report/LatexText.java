package org.sinrlab.experiments.internal.report;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Users' text as ASCII that LaTeX sets without any package, and how wide that comes out. */
final class LatexText {
  /** A character with the accents on it. */
  private static final Pattern LETTER = Pattern.compile("(?s).\\p{M}*+");

  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvdc";
  private static final Map<Integer, String> COMMANDS = commands();

  private LatexText() {}

  /** Returns the text for LaTeX. A character that its fonts lack is spelt as its code point. */
  static String escape(String text) {
    return letters(text).stream().map(LatexText::letter).collect(Collectors.joining());
  }

  /** Returns the characters of a text, each with its accents. */
  static List<String> letters(String text) {
    return LETTER
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  /** Returns a little more than its width in points, in Computer Modern of 8 points. */
  static double width(String text) {
    return letters(text).stream().mapToDouble(LatexText::letterWidth).sum();
  }

  private static double letterWidth(String letter) {
    int first = letter.codePointAt(0);
    if (letter(letter).startsWith("{[}U+")) {
      return 48.0 * letter.codePoints().count();
    }
    if (first > '~' || "MW".indexOf(first) >= 0) {
      return 8.8;
    }
    if (" ,.:;!'-()[]fijlrst".indexOf(first) >= 0) {
      return ",.:;!'[]il".indexOf(first) >= 0 ? 2.4 : 3.4;
    }
    if (Character.isDigit(first)) {
      return 4.3;
    }
    return Character.isLowerCase(first) && "mw".indexOf(first) < 0 ? 4.8 : 7.1;
  }

  private static String letter(String letter) {
    int first = letter.codePointAt(0);
    String text = COMMANDS.getOrDefault(first, first <= '~' ? Character.toString(first) : "");
    for (int mark : letter.codePoints().skip(1).toArray()) {
      int accent = ACCENTS.indexOf(mark);
      text =
          accent < 0 || !Character.isLetter(first) || first > '~' || text.isEmpty()
              ? ""
              : "\\"
                  + ACCENT_COMMANDS.charAt(accent)
                  + "{"
                  + (text.equals("i") ? "\\i" : text)
                  + "}";
    }
    return !text.isEmpty()
        ? text
        : Normalizer.normalize(letter, Normalizer.Form.NFC)
            .codePoints()
            .mapToObj("{[}U+%04X]"::formatted)
            .collect(Collectors.joining());
  }

  private static Map<Integer, String> commands() {
    Map<Integer, String> commands = new HashMap<>();
    "&%#_{}".chars().forEach(c -> commands.put(c, "\\" + (char) c));
    "[*".chars().forEach(c -> commands.put(c, "{" + (char) c + "}"));
    for (int control = 0; control < ' '; control++) {
      commands.put(control, " ");
    }
    name(
        commands,
        "\\%s{}",
        "\\~^<>|",
        "textbackslash textasciitilde textasciicircum textless textgreater textbar");
    name(commands, "\\%s{}", "ßæÆœŒøØłŁı–—", "ss ae AE oe OE o O l L i textendash textemdash");
    name(commands, "$\\%s$", "$±×÷·≤≥≈∞µ", "$ pm times div cdot leq geq approx infty mu");
    name(commands, "$%s$", "−²³ο", "- ^2 ^3 o");
    name(
        commands,
        "$\\%s$",
        "αβγδεζηθικλμνξπρςστυφχψω",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega");
    name(
        commands,
        "$\\%s$",
        "ΓΔΘΛΞΠΣΥΦΨΩ",
        "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega");
    name(commands, "%s", "ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "A B E Z H I K M N O P T X");
    return Map.copyOf(commands);
  }

  private static void name(Map<Integer, String> commands, String form, String signs, String names) {
    String[] words = names.split(" ", -1);
    for (int k = 0; k < words.length; k++) {
      commands.put((int) signs.charAt(k), form.formatted(words[k]));
    }
  }
}
