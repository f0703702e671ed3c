package org.folga.exchange;

import java.util.Optional;

/**
 * What a column of a sheet was taken for, and why.
 *
 * @param heading its place, heading, unit and meaning
 * @param evidence why it has that meaning, or why it is passed over; absent if it is not understood
 * @param unitEvidence where its unit comes from, if it has one
 */
public record ColumnReading(
    Heading heading, Optional<Evidence> evidence, Optional<Evidence> unitEvidence) {
  /** Whether the user has given the column its meaning, or asked to ignore it. */
  public boolean isChosen() {
    return evidence.filter(Evidence::isChosen).isPresent();
  }

  /** Whether it has no meaning, and no reason to be passed over. */
  public boolean isUnknown() {
    return heading.column().isEmpty() && evidence.isEmpty();
  }
}
