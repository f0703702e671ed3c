package org.folga.exchange.internal.qif;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Numbers;

/** The units that one document declares. */
final class FileUnits {

  /** The primary units, by the name of their element. */
  private final Map<String, FileUnit> primary = new HashMap<>();

  private final Map<Quantity, Map<String, FileUnit>> byName = new EnumMap<>(Quantity.class);

  FileUnits(Node root) {
    List<Node> lists = root.child("FileUnits").stream().flatMap(Node::children).toList();
    for (Quantity quantity : Quantity.values()) {
      byName.put(quantity, new HashMap<>());
      for (Node list : lists) {
        list.children()
            .filter(node -> node.name().endsWith(quantity.element()))
            .forEach(node -> declare(list, node, quantity));
      }
    }
  }

  private void declare(Node list, Node declaration, Quantity quantity) {
    FileUnit unit = read(declaration, quantity);
    byName.get(quantity).putIfAbsent(unit.name(), unit);
    if ("PrimaryUnits".equals(list.name())) {
      primary.put(declaration.name(), unit);
    }
  }

  private static FileUnit read(Node declaration, Quantity quantity) {
    String name = declaration.textOf("UnitName").orElse(quantity.si().name());
    Optional<Node> conversion = declaration.child("UnitConversion");
    Optional<Double> factor = conversion.flatMap(node -> node.child("Factor")).map(Node::number);
    if (factor.isEmpty()) {
      return quantity.called(name);
    }
    if (!(factor.get() > 0)) {
      throw new InputException(
          "A unit has the factor " + Numbers.plain(factor.get()) + ".",
          "Export the QIF file again.");
    }
    return new FileUnit(
        name,
        factor.get(),
        conversion.flatMap(node -> node.child("Offset")).map(Node::number).orElse(0.0));
  }

  /** The unit of values that name none, such as the figures of a device. */
  Optional<FileUnit> primary(Quantity quantity) {
    return Optional.ofNullable(primary.get(quantity.element()));
  }

  /** That of characteristics and their measurements, to which alone the PMI units apply. */
  Optional<FileUnit> ofCharacteristics(Quantity quantity) {
    return Optional.ofNullable(primary.get("PMI" + quantity.element())).or(() -> primary(quantity));
  }

  /** The unit that a value names, if it does. */
  static Optional<FileUnit> namedBy(Node value, Quantity quantity) {
    Map<String, FileUnit> declared = value.document().units().byName.get(quantity);
    return value.unitName().map(name -> declared.getOrDefault(name, quantity.called(name)));
  }
}
