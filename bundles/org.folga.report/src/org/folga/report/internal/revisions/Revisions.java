package org.folga.report.internal.revisions;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.StudyChanges;
import org.folga.model.design.Chain;
import org.folga.model.design.Dimension;
import org.folga.model.design.Quantity;
import org.folga.model.metrology.ProcessSample;
import org.folga.standards.MeasuredSizes;

/** Copies of two revisions, which know what each alone cannot: what became of each element. */
final class Revisions {

  private final Study before;
  private final Study after;
  private final StudyChanges changes;
  private final EcoreUtil.Copier copies = new EcoreUtil.Copier();

  Revisions(Study before, Study after, StudyChanges changes) {
    this.before = before;
    this.after = after;
    this.changes = changes;
    copies.copyAll(before == after ? List.of(before) : List.of(before, after));
    copies.copyReferences();
    after.getDimensions().forEach(this::keepReadingsWithTheirSize);
    after.getProcessSamples().forEach(this::keepSampleWithItsSize);
  }

  Study earlier() {
    return (Study) copies.get(before);
  }

  Study later() {
    return (Study) copies.get(after);
  }

  Chain inLater(Chain chain) {
    return (Chain) copies.get(chain);
  }

  /** Readings that both revisions have were taken against the earlier one. */
  private void keepReadingsWithTheirSize(Dimension dimension) {
    changes
        .earlier(dimension)
        .map(Dimension.class::cast)
        .filter(old -> old.getParameters().equals(dimension.getParameters()))
        // A record that was cleared says that the readings belong to the present size.
        .filter(old -> dimension.getMeasuredAgainst() == null && !MeasuredSizes.isRevised(old))
        .flatMap(MeasuredSizes::takenAgainst)
        .ifPresent(((Dimension) copies.get(dimension))::setMeasuredAgainst);
  }

  /** So was a process sample. */
  private void keepSampleWithItsSize(ProcessSample sample) {
    if (sample.getDimension() != null && isUnchanged(sample)) {
      changes
          .earlier(sample.getDimension())
          .map(Dimension.class::cast)
          .flatMap(MeasuredSizes::limits)
          .ifPresent(limits -> MeasuredSizes.keepWith((ProcessSample) copies.get(sample), limits));
    }
  }

  private boolean isUnchanged(ProcessSample sample) {
    return changes
        .earlier(sample)
        .map(ProcessSample.class::cast)
        .filter(old -> Objects.equals(old.getReadings(), sample.getReadings()))
        .filter(old -> Objects.equals(old.getMean(), sample.getMean()))
        .isPresent();
  }

  /**
   * Gives each subject of a section one name in both copies, which no other of its kind has.
   * Quantities keep their names, since formulas refer to them.
   *
   * @return whether a name was changed
   */
  boolean alignNames(Set<String> earlierTitles, Set<String> laterTitles) {
    Set<List<Object>> taken = new HashSet<>();
    Set<Element> paired = new HashSet<>();
    boolean changed = false;
    for (Element element : subjects(after, laterTitles)) {
      String name = freeName(element, taken);
      Optional<Element> old = changes.earlier(element);
      old.ifPresent(paired::add);
      changed |= rename(element, name) | (old.isPresent() && rename(old.get(), name));
    }
    for (Element element : subjects(before, earlierTitles)) {
      changed |= !paired.contains(element) && rename(element, freeName(element, taken));
    }
    return changed;
  }

  private static List<Element> subjects(Study study, Set<String> titles) {
    return Studies.all(study, Element.class).stream()
        .filter(element -> element.eContainer() == study && !(element instanceof Quantity))
        .filter(
            element ->
                titles.stream().anyMatch(title -> title.endsWith(": " + Elements.name(element))))
        .toList();
  }

  private static String freeName(Element element, Set<List<Object>> taken) {
    String name = Elements.name(element);
    for (int number = 2; !taken.add(List.of(element.eClass(), name)); number++) {
      name = Elements.name(element) + " (" + number + ")";
    }
    return name;
  }

  private boolean rename(Element original, String name) {
    ((Element) copies.get(original)).setName(name);
    return !name.equals(Elements.name(original));
  }
}
