package org.folga.model.internal;

import java.util.List;
import java.util.Set;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Brings the elements of an earlier format to the current one, before EMF sees them. It works on
 * one start tag at a time, so a fault is still reported with its line in the file.
 */
final class Migration {

  /** What one format changed in a start tag. */
  private interface Step {
    void apply(String element, AttributesImpl attributes);
  }

  /** The step at index 0 leads from format 1 to format 2, and so on. */
  private static final List<Step> STEPS =
      List.of(
          // Format 2 adds attributes whose absence means what format 1 meant.
          (element, attributes) -> raiseNamespaces(attributes, 1));

  private static final Set<String> PACKAGES =
      Set.of("study", "design", "manufacturing", "metrology");

  private final List<Step> steps;

  /** The migration of a file in a format that this release knows. */
  Migration(int version) {
    steps = STEPS.subList(version - 1, FormatVersion.CURRENT - 1);
  }

  /** The attributes of an element as the current format has them. */
  Attributes apply(String element, Attributes attributes) {
    if (steps.isEmpty()) {
      return attributes;
    }
    var migrated = new AttributesImpl(attributes);
    steps.forEach(step -> step.apply(element, migrated));
    return migrated;
  }

  private static void raiseNamespaces(AttributesImpl attributes, int from) {
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.getQName(i);
      if (!"xmlns".equals(name) && !name.startsWith("xmlns:")) {
        continue;
      }
      for (String subject : PACKAGES) {
        String stem = "urn:folga:" + subject + ":";
        if (attributes.getValue(i).equals(stem + from)) {
          attributes.setValue(i, stem + (from + 1));
        }
      }
    }
  }
}
