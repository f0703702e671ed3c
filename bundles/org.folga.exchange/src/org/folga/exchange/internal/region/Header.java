package org.folga.exchange.internal.region;

import java.util.List;
import org.folga.exchange.internal.table.Label;

/**
 * The headings of a table.
 *
 * @param start the index of their first row
 * @param end the index of the first row under them; equal to the start where there are none
 * @param labels from column A on
 */
record Header(int start, int end, List<Label> labels) {
  Label label(int column) {
    return column < labels.size() ? labels.get(column) : Label.NONE;
  }

  List<String> texts() {
    return labels.stream().map(Label::text).filter(text -> !text.isEmpty()).toList();
  }
}
