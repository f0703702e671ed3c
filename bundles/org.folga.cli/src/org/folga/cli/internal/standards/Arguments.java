package org.folga.cli.internal.standards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.folga.core.Callout;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Words;
import org.folga.model.StudyFiles;

/** Reads the arguments that both commands take. */
final class Arguments {

  /** What the shell split off a size that was not quoted: a class, a unit or deviations. */
  private static final Pattern CONTINUATION = Pattern.compile("[\\p{L}±+(/].*");

  private Arguments() {}

  /** The sizes, with {@code 25} and {@code H7/g6} put together again. */
  static List<String> sizes(List<String> arguments) {
    List<String> sizes = new ArrayList<>();
    for (String argument : arguments) {
      int last = sizes.size() - 1;
      if (last >= 0 && CONTINUATION.matcher(argument).matches() && !isDiameter(argument)) {
        sizes.set(last, sizes.get(last) + " " + argument);
      } else {
        sizes.add(argument);
      }
    }
    return sizes;
  }

  private static boolean isDiameter(String argument) {
    return Callout.tryParse(argument).filter(size -> "Ø".equals(size.marks().prefix())).isPresent();
  }

  /** The study that is the only argument, if one is. */
  static Optional<Path> study(List<String> arguments) {
    boolean study =
        arguments.size() == 1
            && arguments.get(0).toLowerCase(Locale.ROOT).endsWith(StudyFiles.EXTENSION);
    return study ? Optional.of(Path.of(arguments.get(0))) : Optional.empty();
  }

  /** Reads a value, and names it in any error. */
  static <T> T read(String place, String text, Function<String, T> reader) {
    return InputException.located(place(place, text), () -> reader.apply(text));
  }

  /** The place of a value: its option, if it has one, and its text. */
  static Location place(String option, String text) {
    return Location.of((option + " " + Words.quote(text)).strip());
  }

  /** Refuses options that would have no effect. */
  static void refuseIf(boolean given, String options, String where) {
    if (given) {
      throw new InputException(
          Location.of(options), "This has no effect " + where + ".", "Leave it out.");
    }
  }
}
