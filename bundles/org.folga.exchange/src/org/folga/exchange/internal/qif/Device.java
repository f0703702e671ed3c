package org.folga.exchange.internal.qif;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.folga.core.Numbers;
import org.folga.core.Unit;

/**
 * The figures of a measuring device, in the primary unit of the document that describes it.
 *
 * @param resolution null if none is stated
 * @param error the greatest permissible error; null if none is stated
 */
record Device(String name, Unit unit, Double resolution, Double error) {

  private static final Set<String> RESOLUTIONS =
      Set.of(
          "LinearResolution",
          "LinearValue",
          "Resolution",
          "CombinedCartesianResolution",
          "XResolution",
          "YResolution",
          "ZResolution");
  private static final Set<String> ERRORS = Set.of("Accuracy", "AccuracyValue", "MaxErrorConstant");

  /**
   * The first device that a measurement names, or else that its item names.
   *
   * @throws InputException if its document is not at hand, or a figure cannot be read
   */
  static Optional<Node> find(Node item, Optional<Node> measurement) {
    return Stream.concat(measurement.stream(), Stream.of(item))
        .flatMap(node -> node.child("MeasurementDeviceIds").stream())
        .flatMap(Node::children)
        .flatMap(id -> Document.find(id, Document.Target.DEVICE).stream())
        .findFirst();
  }

  /**
   * Reads a device. Where it has several figures, for its axes or for ranges of temperature, the
   * worst counts.
   *
   * @param measured the scale of the characteristic
   * @param length the nominal, at which an error that grows with the length is taken
   */
  static Device of(Node device, Scale measured, double length, Remarks.Subject remarks) {
    FileUnit primary =
        device
            .document()
            .units()
            .primary(Quantity.LENGTH)
            .orElse(measured.unit() == Unit.NONE ? measured.target() : Quantity.LENGTH.si());
    Scale own =
        measured.unit() == Unit.NONE ? measured : Scale.known(Quantity.LENGTH, primary, primary);
    Function<Node, Double> figure =
        node ->
            FileUnits.namedBy(node, Quantity.LENGTH)
                .orElse(primary)
                .convert(node.number(), own.target());
    double distance = measured.unit().convert(Math.abs(length), own.unit());
    List<Node> accuracies = device.childrenStarting("Accurac").toList();
    Optional<Double> error = worst(accuracies.stream(), node -> error(node, figure, distance));
    if (error.isEmpty() && !accuracies.isEmpty()) {
      remarks.note(
          "qif-device-accuracy",
          "The accuracy of its device is given by a kind of test that Folga does not read.");
    }
    Optional<Double> resolution =
        worst(
            device.children().filter(node -> node.name().endsWith("Resolution")),
            node -> resolution(node, figure));
    boolean grows =
        accuracies.stream().anyMatch(node -> node.descendants("ErrorRate").findAny().isPresent());
    String at = " at " + measured.unit().label(Numbers.significant(Math.abs(length), 6));
    return new Device(
        device.textOf("Name").orElse(Characteristic.words(device)) + (grows ? at : ""),
        own.unit(),
        resolution.orElse(null),
        error.orElse(null));
  }

  private static Optional<Double> resolution(Node node, Function<Node, Double> figure) {
    return RESOLUTIONS.contains(node.name()) && !node.text().isEmpty()
        ? Optional.of(figure.apply(node))
        : worst(node.children(), child -> resolution(child, figure));
  }

  /** A constant, a base plus a rate times the distance, or the lesser of those two (ISO 10360). */
  private static Optional<Double> error(Node node, Function<Node, Double> figure, double distance) {
    if (ERRORS.contains(node.name()) && !node.text().isEmpty()) {
      return Optional.of(figure.apply(node));
    }
    Optional<Node> base = node.child("BaseError");
    if (base.isPresent()) {
      double rate = node.child("ErrorRate").map(Node::number).orElse(0.0);
      return Optional.of(figure.apply(base.get()) + rate * distance);
    }
    Stream<Double> errors =
        node.children().flatMap(child -> error(child, figure, distance).stream());
    return "LesserError".equals(node.name())
        ? errors.min(Comparator.naturalOrder())
        : errors.max(Comparator.naturalOrder());
  }

  private static Optional<Double> worst(Stream<Node> nodes, Function<Node, Optional<Double>> read) {
    return nodes.flatMap(node -> read.apply(node).stream()).max(Comparator.naturalOrder());
  }
}
