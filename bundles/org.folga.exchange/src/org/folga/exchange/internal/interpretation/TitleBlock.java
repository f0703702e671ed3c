package org.folga.exchange.internal.interpretation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.folga.core.Unit;
import org.folga.exchange.LabelledValues;
import org.folga.exchange.RowRole;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.region.RowLabels;
import org.folga.exchange.internal.table.Label;

/** What the words around a table say of all of it: its title, and the unit of its sizes. */
public final class TitleBlock {
  private static final int LONGEST_TITLE = 60;
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;:.()\\[\\]（）：]++");

  private static final Pattern SENTENCE = Pattern.compile("(?:\\S++ ){4,}+\\S*[.!。]");

  private TitleBlock() {}

  /** The value of a label such as "Title", or else the last caption above a row. */
  public static String title(List<LabelledValues> values, int before) {
    String caption = "";
    for (LabelledValues value : values) {
      if (value.index() < before
          && !value.text().isEmpty()
          && Vocabulary.common().has("title", value.label())) {
        return value.text();
      }
      boolean alone = values.stream().filter(other -> other.index() == value.index()).count() == 1;
      if (value.index() < before && alone && isCaption(value)) {
        caption = value.label();
      } else if (value.index() < before
          && !value.text().isEmpty()
          && value.label().length() + value.text().length() <= LONGEST_TITLE
          && Vocabulary.common().mentions("stack-word", value.label())) {
        caption = value.label() + ": " + value.text();
      }
    }
    return caption;
  }

  private static boolean isCaption(LabelledValues value) {
    return value.role() == RowRole.TITLE
        && value.text().isEmpty()
        && (value.figures().isEmpty()
            || Vocabulary.common().mentions("closing", value.label())
                && value.figures().size() == 1
                && !Vocabulary.common().spells(value.label(), "closing", "statistic"))
        && value.label().length() <= LONGEST_TITLE
        && !SENTENCE.matcher(value.label()).matches()
        && !Vocabulary.common().has("title-block", value.label())
        && (unit(value).isEmpty() || !Vocabulary.common().mentions("dimensions", value.label()));
  }

  /** The unit that "Units: inch" or "All dimensions in mm" states; none if they disagree. */
  public static Unit unit(List<LabelledValues> values) {
    List<Unit> units = units(values);
    return units.size() == 1 ? units.get(0) : Unit.NONE;
  }

  /** The different units that the words around a table state for its sizes. */
  static List<Unit> units(List<LabelledValues> values) {
    return values.stream().flatMap(value -> unit(value).stream()).distinct().toList();
  }

  private static Optional<Unit> unit(LabelledValues value) {
    if (!value.figures().isEmpty()) {
      return Optional.empty();
    }
    String text = value.label() + " " + value.text();
    Optional<Unit> inBrackets =
        text.contains("(") || text.contains("[")
            ? Label.unit(Label.of(text.strip()).remark())
            : Optional.empty();
    if (inBrackets.isPresent() || !Vocabulary.common().mentions("dimensions", value.label())) {
      return inBrackets.filter(Unit::isLength);
    }
    List<String> words = List.of(BETWEEN_WORDS.split(text));
    for (int i = 1; i < words.size(); i++) {
      // "in" is the inch only where nothing follows it.
      boolean preposition = words.get(i).equalsIgnoreCase("in") && i + 1 < words.size();
      Optional<Unit> unit =
          preposition ? Optional.empty() : Label.unit(words.get(i)).filter(Unit::isLength);
      if (unit.isPresent() && Vocabulary.common().spells(words.get(i - 1), "dimensions")) {
        return unit;
      }
    }
    return Optional.empty();
  }

  /**
   * Whether figures stand beside a label that names neither a result nor a detail of a title block.
   */
  public static boolean isUnexplained(LabelledValues value) {
    return value.role() == RowRole.TITLE
        && !value.figures().isEmpty()
        && !RowLabels.isStatistic(value.label())
        && !Vocabulary.common().has("title-block", value.label());
  }
}
