package org.folga.cli.internal;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What must be read from the arguments before picocli parses them, or when it cannot. */
final class RawArguments {

  private static final String END_OF_OPTIONS = "--";

  private RawArguments() {}

  /** Whether JSON is asked for, even by a line that has a mistake before that option. */
  static boolean askForJson(List<String> arguments) {
    return arguments.stream()
        .takeWhile(each -> !END_OF_OPTIONS.equals(each))
        .anyMatch(each -> "--json".equals(each) || "--json=true".equalsIgnoreCase(each));
  }

  /**
   * The arguments with {@code --help} in place of {@code -h}, unless that is an option's value.
   * Picocli is not told of the short form, since it would then take a value such as {@code
   * -housing+shaft} for it.
   */
  static String[] withLongHelp(List<String> arguments, CommandSpec command) {
    String[] result = arguments.toArray(String[]::new);
    boolean isValue = false;
    for (int i = 0; i < result.length && !END_OF_OPTIONS.equals(result[i]); i++) {
      if (!isValue && List.of("-h", "-help").contains(result[i])) {
        result[i] = "--help";
      }
      OptionSpec option = command.optionsMap().get(result[i]);
      isValue = option != null && option.arity().min() > 0;
    }
    return result;
  }
}
