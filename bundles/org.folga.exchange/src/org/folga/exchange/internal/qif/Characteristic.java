package org.folga.exchange.internal.qif;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A characteristic item, with the nominal and the definition to which it refers.
 *
 * @param kind such as {@code Diameter} or {@code PointProfile}
 */
record Characteristic(String kind, Node item, Node nominal, Node definition, Scale scale) {

  /**
   * Follows the references of an item.
   *
   * @param first its first measurement, whose unit counts where the plan has none
   * @throws InputException if a reference leads to nothing
   */
  static Characteristic of(Node item, Optional<Node> first) {
    Node nominal = Document.follow(item, "CharacteristicNominalId", Document.Target.NOMINAL);
    Node definition =
        Document.follow(nominal, "CharacteristicDefinitionId", Document.Target.DEFINITION);
    String kind = kind(item);
    return new Characteristic(
        kind,
        item,
        nominal,
        definition,
        Scale.of(Quantity.of(kind), List.of(nominal, definition), first));
  }

  private static String kind(Node node) {
    return node.name().replaceFirst("Characteristic.*", "");
  }

  /** The kind of any element of a characteristic, in lower-case words. */
  static String words(Node node) {
    return kind(node).replaceAll("(?<=.)(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
  }

  /** The name or else the balloon number of an item, a nominal or a definition. */
  static Optional<String> statedName(Node node) {
    return node.textOf("Name")
        .or(() -> node.child("CharacteristicDesignator").flatMap(key -> key.textOf("Designator")))
        .or(() -> node.child("KeyCharacteristic").flatMap(key -> key.textOf("Designator")));
  }

  /** What it is, with its unit where Folga has no such unit: {@code hardness, HRC}. */
  String description() {
    String unit = isGeometry() ? "" : scale.target().name();
    String what =
        definition
            .textOf("WhatToMeasure")
            .orElse(isRoughness() ? "roughness Ra" : words(item).replace("user defined ", ""));
    return Stream.of("unit".equals(what) ? "" : what, nominal.textOf("Direction").orElse(""), unit)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** Whether it is a length or an angle. */
  boolean isGeometry() {
    return scale.quantity() == Quantity.LENGTH || scale.quantity() == Quantity.ANGLE;
  }

  boolean isRoughness() {
    return "SurfaceTexture".equals(kind);
  }

  /** Whether it passes or fails without a number: a thread, a weld, a look at the surface. */
  boolean isAttribute() {
    return "UserDefinedAttribute".equals(kind) || "Thread".equals(kind) || kind.startsWith("Weld");
  }

  /** Whether the drawing gives it no tolerance on purpose: a basic or a reference dimension. */
  boolean isForInformation() {
    return definition.child("NonTolerance").isPresent()
        || definition.child("DimensionType").isPresent() && definition.child("Tolerance").isEmpty();
  }

  /** Whether {@code PassValues} or {@code FailValues} has the value of an attribute. */
  boolean lists(String list, Node measurement) {
    Optional<String> value = measurement.textOf("Value");
    return nominal.child(list).stream()
        .flatMap(Node::children)
        .anyMatch(listed -> value.filter(listed.text()::equalsIgnoreCase).isPresent());
  }
}
