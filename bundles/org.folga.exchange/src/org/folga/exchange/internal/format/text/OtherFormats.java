package org.folga.exchange.internal.format.text;

import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Location;

/** Refuses, by name where it can, a file that would make no sense as a table of text. */
final class OtherFormats {

  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*+(?:<\\?xml|<!doctype|<html|<table|%PDF-|\\{\\\\rtf)");

  /** AQDEF starts with a key such as {@code K0100 2} or {@code K2002/1 Seat}. */
  private static final Pattern AQDEF_KEY = Pattern.compile("\\s*+K\\d{4}(?:/\\d++)*+\\s");

  private static final Pattern AQDEF_USUAL_KEY =
      Pattern.compile("(?m)^K(?:0100|0001|100[12]|200[12])(?:/\\d++)*+ ");

  /** Its files of values have no keys, but control characters between their fields. */
  private static final Pattern AQDEF_VALUES =
      Pattern.compile("\\s*+(?:[-+]?+\\d[-+\\d.,eE]*+ *+)[\\x0F\\x14][-+\\d\\x0F\\x14 ]");

  private OtherFormats() {}

  static void refuse(String sample, Location origin) {
    if (AQDEF_KEY.matcher(sample).lookingAt() && AQDEF_USUAL_KEY.matcher(sample).find()
        || AQDEF_VALUES.matcher(sample).lookingAt()) {
      throw refusal(
          origin,
          "This is an AQDEF file (Q-DAS .dfq, .dfd or .dfx), which Folga does not read.",
          "Export the readings from the measuring software as CSV, XLSX or QIF.");
    }
    if (MARKUP.matcher(sample).lookingAt()) {
      throw refusal(
          origin,
          "This is an XML, HTML, RTF or PDF document, not a table.",
          "Save the table as CSV or XLSX.");
    }
    long controls = sample.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    if (controls > 2 + sample.length() / 25) {
      throw refusal(
          origin, "This is a binary file, not a table.", "Save the table as CSV or XLSX.");
    }
  }

  private static InputException refusal(Location origin, String cause, String cure) {
    return new InputException(origin, cause, cure).coded("other-format");
  }
}
