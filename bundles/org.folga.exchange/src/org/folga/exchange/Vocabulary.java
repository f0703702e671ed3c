package org.folga.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.folga.exchange.internal.table.Keys;

/**
 * The headings and words of tables by topic, from a data file for each language. A table may mix
 * languages, so all are known at once. Words match whatever their letter case, accents, spaces and
 * punctuation. A vocabulary is safe to share between threads.
 */
public final class Vocabulary {
  /** The languages that are looked for, in the order in which their words are offered. */
  public static final List<String> LANGUAGES =
      List.of("en", "pt", "es", "de", "fr", "it", "zh", "ja");

  /** A shorter word is too often the start or the end of another by chance. */
  private static final int SHORTEST_IN_COMPOUND = 5;

  private static final int LONGEST_LABEL = 120;
  private static final Vocabulary COMMON = read(Vocabulary.class, "words/table", Map.of());

  private final Map<String, String> lists;
  private final Map<String, Set<String>> keys = new ConcurrentHashMap<>();

  private Vocabulary(Map<String, String> lists) {
    this.lists = lists;
  }

  /** The words that all tables share, with those of stack-ups. */
  public static Vocabulary common() {
    return COMMON;
  }

  /**
   * Loads the files {@code NAME_en.properties}, {@code NAME_pt.properties} and so on, which lie
   * beside a class. Only the English one must exist. Their lists may include a topic of {@link
   * #common()} as {@code @common.TOPIC}.
   */
  public static Vocabulary load(Class<?> owner, String name) {
    Map<String, String> shared = new HashMap<>();
    COMMON.lists.forEach(
        (topic, list) -> shared.put("common." + topic, list.replace("@", "@common.")));
    return read(owner, name, shared);
  }

  private static Vocabulary read(Class<?> owner, String name, Map<String, String> shared) {
    Map<String, String> lists = new HashMap<>(shared);
    for (String language : LANGUAGES) {
      String file = name + "_" + language + ".properties";
      try (InputStream in = owner.getResourceAsStream(file)) {
        if (in == null && language.equals(LANGUAGES.get(0))) {
          throw new IllegalArgumentException("There is no " + file + " beside " + owner);
        }
        var topics = new Properties();
        topics.load(
            new StringReader(
                in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        for (String topic : topics.stringPropertyNames()) {
          lists.put(topic, lists.getOrDefault(topic, "") + "," + topics.getProperty(topic));
        }
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read " + file, e);
      }
    }
    return new Vocabulary(lists);
  }

  /** The words of a topic as they are written, English first; none for an unknown topic. */
  public List<String> words(String topic) {
    List<String> words = new ArrayList<>();
    for (String item : lists.getOrDefault(topic, "").split(",")) {
      String word = item.strip();
      if (word.startsWith("@")) {
        words.addAll(words(word.substring(1)));
      } else if (!word.isEmpty()) {
        words.add(word);
      }
    }
    return words;
  }

  /** Whether a text is one of a topic's words, or is two of them, as in a bilingual form. */
  public boolean has(String topic, String text) {
    if (text.isEmpty() || text.length() > LONGEST_LABEL) {
      return false;
    }
    Set<String> known = keys(topic);
    String key = Keys.orSymbol(text);
    if (known.contains(key)) {
      return true;
    }
    int slash = text.indexOf('/');
    if (slash > 1
        && slash < text.length() - 2
        && known.contains(Keys.of(text.substring(0, slash)))
        && known.contains(Keys.of(text.substring(slash + 1)))) {
      return true;
    }
    int change = Keys.changeOfScript(key);
    return change > 0
        && known.contains(key.substring(0, change))
        && known.contains(key.substring(change));
  }

  /** Whether a text has one of a topic's words in it, if only as a part of a compound. */
  public boolean mentions(String topic, String text) {
    if (text.length() > LONGEST_LABEL) {
      return false;
    }
    List<String> words = Keys.words(text);
    Set<String> known = keys(topic);
    for (int first = 0; first < words.size(); first++) {
      String run = "";
      for (int last = first; last < words.size(); last++) {
        run += words.get(last);
        if (known.contains(run)) {
          return true;
        }
      }
      if (isInCompound(known, words.get(first))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInCompound(Set<String> known, String word) {
    for (String part : known) {
      if (Keys.isIdeographic(part)
          ? part.length() > 1 && word.contains(part)
          : part.length() >= SHORTEST_IN_COMPOUND
              && (word.startsWith(part) || word.endsWith(part))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a text is made of nothing but words of some topics, with at least one of the first:
   * "Min. gap required" is a requirement, and "limit switch" is none.
   */
  public boolean spells(String text, String topic, String... otherTopics) {
    String key = text.length() > LONGEST_LABEL ? "" : Keys.unsigned(text);
    // For each length of the key's start: 0 if it cannot be spelt, 1 if it can, 2 with the topic.
    int[] spelt = new int[key.length() + 1];
    spelt[0] = 1;
    Set<String> own = keys(topic);
    for (int start = 0; start < key.length(); start++) {
      for (int end = start + 1; spelt[start] > 0 && end <= key.length(); end++) {
        String word = key.substring(start, end);
        if (own.contains(word)) {
          spelt[end] = 2;
        } else if (spelt[end] < spelt[start] && isInAny(otherTopics, word)) {
          spelt[end] = spelt[start];
        }
      }
    }
    return spelt[key.length()] == 2;
  }

  private boolean isInAny(String[] topics, String key) {
    for (String topic : topics) {
      if (keys(topic).contains(key)) {
        return true;
      }
    }
    return false;
  }

  /** Of the topics that start with a prefix, the rest of the name of the one that has a text. */
  public Optional<String> topicOf(String prefix, String text) {
    return lists.keySet().stream()
        .filter(topic -> topic.startsWith(prefix) && has(topic, text))
        .sorted()
        .findFirst()
        .map(topic -> topic.substring(prefix.length()));
  }

  /** The words of some topics with what each topic stands for, for {@link Row#choice}. */
  public <T> Map<String, T> choices(Map<String, T> meanings) {
    Map<String, T> choices = new LinkedHashMap<>();
    meanings.forEach(
        (topic, meaning) -> words(topic).forEach(word -> choices.putIfAbsent(word, meaning)));
    return choices;
  }

  /** Like {@link #column(Column.Content, String, String)}, by the topic of the column's name. */
  public Column column(Column.Content content, String name) {
    return column(content, name, name.replace(' ', '-'));
  }

  /**
   * A column with the headings of a topic. {@code TOPIC.vague}, {@code .vaguer} and {@code
   * .vaguest} give {@link Column#orElse}, {@code .hints} gives {@link Column#hintedBy}, and {@code
   * .qualifier} with {@code .noun} give {@link Column#compounding}.
   */
  public Column column(Column.Content content, String name, String topic) {
    return Column.of(content, name, words(topic))
        .orElse(array(topic + ".vague", topic + ".vaguer", topic + ".vaguest"))
        .hintedBy(array(topic + ".hints"))
        .compounding(words(topic + ".qualifier"), words(topic + ".noun"));
  }

  private String[] array(String... topics) {
    List<String> all = new ArrayList<>();
    for (String topic : topics) {
      all.addAll(words(topic));
    }
    return all.toArray(new String[0]);
  }

  private Set<String> keys(String topic) {
    Set<String> known = keys.get(topic);
    if (known == null) {
      known = new HashSet<>();
      for (String word : words(topic)) {
        known.add(Keys.orSymbol(word));
      }
      keys.put(topic, known);
    }
    return known;
  }
}
