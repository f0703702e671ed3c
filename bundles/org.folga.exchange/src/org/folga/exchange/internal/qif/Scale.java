package org.folga.exchange.internal.qif;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.core.Unit;

/**
 * The unit in which one characteristic is presented. By the schema, a value is in the unit that it
 * names, or else in its document's unit for characteristics, or else in the SI unit.
 *
 * @param unit the unit for Folga; none for a force, a hardness and the like
 * @param target the same unit in the file's terms
 * @param assumed the unit of the values in a document that declares none
 */
record Scale(Quantity quantity, Unit unit, FileUnit target, FileUnit assumed) {

  private static final List<Unit> LENGTHS = List.of(Unit.MILLIMETRE, Unit.INCH, Unit.MICROMETRE);
  private static final List<Unit> ANGLES = List.of(Unit.DEGREE, Unit.RADIAN);

  /**
   * The scale of a characteristic.
   *
   * @param asking the elements that hold its target and its limits
   * @param measurement one whose unit counts where they have none
   */
  static Scale of(Quantity quantity, List<Node> asking, Optional<Node> measurement) {
    List<Node> stating = Stream.concat(asking.stream(), measurement.stream()).toList();
    Optional<FileUnit> primary =
        stating.stream()
            .flatMap(node -> node.document().units().ofCharacteristics(quantity).stream())
            .findFirst();
    Optional<FileUnit> named = firstNamed(stating, quantity);
    if (quantity == Quantity.LENGTH || quantity == Quantity.ANGLE) {
      return primary
          .or(() -> named)
          .map(unit -> known(quantity, unit, primary.orElse(quantity.si())))
          .orElseGet(() -> new Scale(quantity, Unit.NONE, quantity.si(), quantity.si()));
    }
    FileUnit target =
        firstNamed(asking, quantity).or(() -> primary).or(() -> named).orElse(quantity.si());
    FileUnit assumed = quantity == Quantity.OTHER ? target : primary.orElse(quantity.si());
    return new Scale(quantity, Unit.NONE, target, assumed);
  }

  private static Optional<FileUnit> firstNamed(List<Node> owners, Quantity quantity) {
    return owners.stream()
        .flatMap(Node::descendants)
        .filter(node -> node.name().endsWith("Value") && !node.name().contains("Dual"))
        .flatMap(node -> FileUnits.namedBy(node, quantity).stream())
        .findFirst();
  }

  /** Keeps the file's unit if Folga has it, and otherwise takes millimetres or degrees. */
  static Scale known(Quantity quantity, FileUnit stated, FileUnit assumed) {
    List<Unit> units = quantity == Quantity.LENGTH ? LENGTHS : ANGLES;
    Optional<Unit> same = stated.among(units);
    Unit unit = same.orElse(units.get(0));
    FileUnit target =
        same.isPresent() ? stated : new FileUnit(unit.symbol(), FileUnit.factorOf(unit), 0);
    return new Scale(quantity, unit, target, assumed);
  }

  /** The value of an element of a characteristic or of a measurement. */
  double read(Node value) {
    return unitOf(value).convert(value.number(), target);
  }

  /** The value of a child; null if there is none. */
  Double read(Node parent, String child) {
    return parent.child(child).map(this::read).orElse(null);
  }

  /** Like {@link #read(Node, String)} for a deviation, to which the offset of °C does not apply. */
  Double readDeviation(Node parent, String child) {
    return parent
        .child(child)
        .map(value -> unitOf(value).difference().convert(value.number(), target.difference()))
        .orElse(null);
  }

  /** Whether a document leaves its unit to be taken from another one. */
  boolean isAssumedFor(Document document) {
    return !assumed.equals(quantity.si())
        && quantity != Quantity.OTHER
        && document.units().ofCharacteristics(quantity).isEmpty();
  }

  private FileUnit unitOf(Node value) {
    return FileUnits.namedBy(value, quantity)
        .or(() -> value.document().units().ofCharacteristics(quantity))
        .orElse(assumed);
  }
}
