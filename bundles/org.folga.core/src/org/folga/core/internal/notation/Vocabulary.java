package org.folga.core.internal.notation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.folga.core.ControlFrame;

/** The words of {@code words.txt}. They are read when the first word is met. */
final class Vocabulary {

  /** A spelling in plain text, and a constant of {@link Term}, {@link Scale} or the frame kinds. */
  record Word(String spelling, Enum<?> meaning) {}

  private static final Map<Character, List<Word>> BY_INITIAL = read();

  private Vocabulary() {}

  /** The words that start with a character, in either case, longest first. */
  static List<Word> startingWith(char initial) {
    return BY_INITIAL.getOrDefault(Character.toLowerCase(initial), List.of());
  }

  private static Map<Character, List<Word>> read() {
    Map<String, Enum<?>> meanings = new HashMap<>();
    for (Enum<?>[] kind :
        new Enum<?>[][] {Term.values(), Scale.values(), ControlFrame.Kind.values()}) {
      for (Enum<?> meaning : kind) {
        meanings.put(meaning.name().toLowerCase(Locale.ROOT).replace('_', '-'), meaning);
      }
    }
    Map<Character, List<Word>> words = new HashMap<>();
    for (String line : file().split("\n")) {
      if (line.isBlank() || line.startsWith("#") || line.startsWith("[")) {
        continue;
      }
      int colon = line.indexOf(':');
      Enum<?> meaning = meanings.get(line.substring(0, colon));
      if (meaning == null) {
        throw new IllegalStateException("Unknown meaning in words.txt: " + line);
      }
      for (String spelling : line.substring(colon + 1).split(",")) {
        add(words, new Word(DrawingText.plain(spelling), meaning));
      }
    }
    return words;
  }

  private static void add(Map<Character, List<Word>> words, Word word) {
    char initial = Character.toLowerCase(word.spelling().charAt(0));
    words.putIfAbsent(initial, new ArrayList<>());
    List<Word> list = words.get(initial);
    int place = 0;
    while (place < list.size() && list.get(place).spelling().length() >= word.spelling().length()) {
      place++;
    }
    list.add(place, word);
  }

  private static String file() {
    try (InputStream stream = Vocabulary.class.getResourceAsStream("words.txt")) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
