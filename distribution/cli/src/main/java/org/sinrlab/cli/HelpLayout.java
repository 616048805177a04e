package org.sinrlab.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinrlab.runs.RunOption;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays a command's options out under headings, marks the required ones, and adds its examples. */
final class HelpLayout {
  /** The options that every command has are ordered from here on. */
  private static final int GENERAL = 90;

  private HelpLayout() {}

  static void apply(CommandLine command) {
    UsageMessageSpec usage = command.getCommandSpec().usageMessage();
    usage.longOptionsMaxWidth(28).requiredOptionMarker('*');
    if (usage.footer().length > 0) {
      usage.footerHeading("%nExamples:%n");
    }
    command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpLayout::sections);
  }

  private static String sections(Help help) {
    Map<String, List<OptionSpec>> sections = new LinkedHashMap<>();
    List<OptionSpec> rest = new ArrayList<>(help.commandSpec().options());
    if (help.commandSpec().userObject() instanceof RunOptionsCommand command) {
      for (RunOption<?> option : command.options()) {
        OptionSpec spec = help.commandSpec().findOption(option.flag());
        sections.computeIfAbsent(option.group().title(), key -> new ArrayList<>()).add(spec);
        rest.remove(spec);
      }
    }
    rest.sort(Comparator.comparingInt(option -> option.order() < 0 ? 2 * GENERAL : option.order()));
    for (OptionSpec option : rest) {
      boolean general = option.order() < 0 || option.order() >= GENERAL;
      sections
          .computeIfAbsent(general ? "General" : "This command", key -> new ArrayList<>())
          .add(option);
    }
    StringBuilder text = new StringBuilder();
    if (help.commandSpec().options().stream().anyMatch(OptionSpec::required)) {
      text.append("An option marked * is required.\n");
    }
    sections.forEach(
        (heading, options) ->
            text.append("\n")
                .append(heading)
                .append(":\n")
                .append(help.optionListExcludingGroups(options)));
    return text.toString();
  }
}
