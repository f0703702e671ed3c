package org.folga.exchange;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Words;

/**
 * What the user has decided about how a file becomes cells.
 *
 * @param encoding the character set of a text file, in place of the one that would be detected
 * @param companions further files to which this one may refer, as QIF results do to their plan
 */
public record FileOptions(Optional<Charset> encoding, List<Path> companions) {
  /** Nothing is decided. */
  public static final FileOptions AUTOMATIC = new FileOptions(Optional.empty(), List.of());

  /** Keeps its own copy of the companions. */
  public FileOptions {
    companions = List.copyOf(companions);
  }

  /**
   * These options with a character set such as {@code GBK} or {@code windows-1251}.
   *
   * @throws InputException if there is none of that name
   */
  public FileOptions withEncoding(String name) {
    try {
      return new FileOptions(Optional.of(Charset.forName(name.strip())), companions);
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          Words.quote(name) + " is not the name of an encoding.",
          "Write one such as UTF-8, windows-1252, windows-1251, GBK, Big5 or Shift_JIS.");
    }
  }

  /** These options with one more file to which the first may refer. */
  public FileOptions withCompanion(Path file) {
    return new FileOptions(encoding, Stream.concat(companions.stream(), Stream.of(file)).toList());
  }
}
