package org.folga.exchange.internal.qif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.core.Limits;
import org.folga.core.Numbers;

/**
 * Takes a measurement apart into the values that are judged: its main value, its extremes, the
 * worst deviations of a profile, and the same for each further segment of a composite frame.
 */
final class Aspects {

  private static final List<String> SEGMENTS =
      List.of("SecondCompositeSegment", "ThirdCompositeSegment", "FourthCompositeSegment");

  private final Characteristic characteristic;
  private final Scale scale;
  private final Remarks.Subject remarks;
  private final Node definition;
  private final Optional<Node> measurement;
  private final String segment;
  private final List<Aspect> found = new ArrayList<>();
  private double bonus;

  private Aspects(
      Characteristic characteristic,
      Node definition,
      Optional<Node> measurement,
      String segment,
      Remarks.Subject remarks) {
    this.characteristic = characteristic;
    this.definition = definition;
    this.measurement = measurement;
    this.segment = segment;
    this.remarks = remarks;
    scale = characteristic.scale();
  }

  /**
   * The values of a measurement. Where it has none, or there is no measurement, the main value
   * stands alone and has no reading.
   *
   * @throws InputException if a value or the tolerance cannot be understood
   */
  static List<Aspect> of(
      Characteristic characteristic, Optional<Node> measurement, Remarks.Subject remarks) {
    if (characteristic.isAttribute()) {
      return List.of(new Aspect("", Requirement.NONE, null, 0));
    }
    Node definition = characteristic.definition();
    List<Aspect> all = new Aspects(characteristic, definition, measurement, "", remarks).read();
    for (int i = 0; i < SEGMENTS.size(); i++) {
      String start = SEGMENTS.get(i);
      String label = "segment " + (i + 2);
      Optional<Node> defined = definition.childrenStarting(start).findFirst();
      Optional<Node> measured =
          measurement.flatMap(node -> node.childrenStarting(start).findFirst());
      if (defined.isPresent() && measured.isEmpty() && measurement.isPresent()) {
        remarks.unchecked(label + " of the composite frame, of which the file has no value");
      } else if (defined.isPresent()) {
        boolean isVoid = measured.map(Status::of).filter(Status::isVoid).isPresent();
        new Aspects(characteristic, defined.get(), measured, label, remarks)
            .read()
            .forEach(aspect -> all.add(isVoid ? aspect.withoutReading() : aspect));
      }
    }
    return all;
  }

  /** The measurements of the further segments of a composite frame. */
  static Stream<Node> segments(Node measurement) {
    return SEGMENTS.stream().flatMap(measurement::childrenStarting);
  }

  private List<Aspect> read() {
    Requirement main;
    if (characteristic.isRoughness()) {
      main = roughness();
    } else if (definition.child("ToleranceValue").isPresent() || perUnit().isPresent()) {
      bonus = bonus();
      main = isProfile() ? profile() : zone();
    } else {
      main = size();
    }
    if (found.isEmpty()) {
      found.add(new Aspect(segment, main, null, 0));
    }
    return found;
  }

  private Requirement roughness() {
    Double most = scale.read(definition, "RoughnessAverage");
    Requirement asked = most == null ? Requirement.NONE : Requirement.zone(most);
    add("", asked, value("RoughnessAverageValue"));
    Stream.of("SecondaryRoughnessParameter", "OtherSurfaceParameter")
        .filter(name -> characteristic.nominal().child(name).isPresent())
        .forEach(name -> remarks.unchecked("its " + name));
    return asked;
  }

  private Requirement size() {
    Requirement asked = Requirement.size(characteristic.nominal(), definition, scale, remarks);
    if (!asked.limits().isStated() && !characteristic.isForInformation()) {
      remarks.warn(
          "qif-no-tolerance",
          "It has no tolerance that Folga reads.",
          "Give it one in the measuring software, and export again.");
    }
    if (definition.isTrue("EnvelopeRequirement")) {
      remarks.unchecked("its envelope requirement");
    }
    add("", asked, value("Value"));
    extremes(asked, "max", value("MaxValue"), "min", value("MinValue"));
    return asked;
  }

  /** Beside a tolerance per unit of length or area, the overall value has an element of its own. */
  private Requirement zone() {
    Optional<Requirement> overall = width().map(Requirement::zone);
    Optional<Double> perUnit = perUnit();
    Double whole = value("Max" + characteristic.kind());
    boolean perUnitValue = perUnit.isPresent() && (whole != null || overall.isEmpty());
    if (perUnit.isPresent() && !perUnitValue && measurement.isPresent()) {
      remarks.unchecked(
          "its tolerance per unit of length or area, for which the file has no value");
    }
    Requirement asked = perUnitValue ? Requirement.zone(perUnit.get()) : overall.orElseThrow();
    add("", asked, magnitude(value("Value")));
    extremes(asked, "max", magnitude(value("MaxValue")), "min", magnitude(value("MinValue")));
    overall.ifPresent(limit -> add("overall", limit, magnitude(whole)));
    if (bonus == 0 && hasCondition() && found.stream().anyMatch(Aspect::isOutside)) {
      remarks.note(
          "qif-no-bonus",
          "The tolerance has a material condition, but the file gives no bonus, so none is added.");
    }
    return asked;
  }

  /** A point's profile is a signed deviation; that of a line or a surface is a zone's width. */
  private Requirement profile() {
    Requirement zone = Requirement.zone(width().orElseThrow());
    if (definition.child("ToPointToleranceValue").isPresent()) {
      add("", zone, magnitude(value("Value")));
      return zone;
    }
    Requirement signed = Requirement.deviations(definition, scale);
    boolean point = "PointProfile".equals(characteristic.kind());
    Double value = value("Value");
    Double most = value("MaxValue");
    Double least = value("MinValue");
    if (point || !isNegative(value)) {
      add("", point ? signed : zone, value);
    } else {
      add("deviation", signed, value);
    }
    if (!point && (isNegative(most) || isNegative(least))) {
      extremes(signed, "max deviation", most, "min deviation", least);
    } else {
      extremes(point ? signed : zone, "max", most, "min", least);
    }
    worstDeviations(zone, signed);
    return point ? signed : zone;
  }

  private void worstDeviations(Requirement zone, Requirement signed) {
    List<Double> points =
        measurement.flatMap(node -> node.child("PointDeviations")).stream()
            .flatMap(node -> node.descendants("Deviation"))
            .map(scale::read)
            .toList();
    Double most = worst(points, "WorstPositiveDeviation", Comparator.naturalOrder());
    Double least = worst(points, "WorstNegativeDeviation", Comparator.reverseOrder());
    if (!definition.isTrue("OffsetZone")) {
      extremes(signed, "worst positive", most, "worst negative", least);
    } else if (most != null && least != null) {
      add("range", zone, Numbers.sum(most, -least));
    }
  }

  private Double worst(List<Double> points, String stated, Comparator<Double> order) {
    return Stream.concat(points.stream(), Stream.ofNullable(value(stated))).max(order).orElse(null);
  }

  /** The least value is of no interest where there is only an upper limit, and so the other way. */
  private void extremes(Requirement asked, String high, Double most, String low, Double least) {
    Limits limits = asked.limits();
    if (limits.hasMax() || !limits.hasMin() || least == null) {
      add(high, asked, most);
    }
    if (limits.hasMin() || !limits.hasMax() || most == null || least != null && least > most) {
      add(low, asked, least);
    }
  }

  private void add(String label, Requirement asked, Double reading) {
    if (reading != null) {
      String joint = segment.isEmpty() || label.isEmpty() ? "" : ", ";
      found.add(new Aspect(segment + joint + label, asked, reading, bonus));
    }
  }

  /** A value of the measurement; that of a taper is brought to the distance on the drawing. */
  private Double value(String name) {
    Double value = measurement.map(node -> scale.read(node, name)).orElse(null);
    if (value == null || !characteristic.kind().endsWith("Taper")) {
      return value;
    }
    Double measured = scale.read(measurement.get(), "Distance");
    Double drawn = scale.read(characteristic.nominal(), "Distance");
    return measured == null || drawn == null || measured <= 0 ? value : value * drawn / measured;
  }

  private Double magnitude(Double value) {
    if (!isNegative(value)) {
      return value;
    }
    remarks.warn(
        "qif-negative-zone",
        "The width of a zone is negative in the file, and was taken without its sign.",
        "Check what the measuring software exports as the value.");
    return -value;
  }

  private static boolean isNegative(Double value) {
    return value != null && value < 0;
  }

  private boolean isProfile() {
    return characteristic.kind().contains("Profile");
  }

  /** The width of the zone. Of one that tapers, only the wider end can be held against a value. */
  private Optional<Double> width() {
    Optional<Double> start = definition.child("ToleranceValue").map(scale::read);
    Optional<Double> end = definition.child("ToPointToleranceValue").map(scale::read);
    if (end.isPresent()) {
      remarks.unchecked("the narrower part of its tapered zone");
    }
    return Stream.concat(start.stream(), end.stream()).max(Comparator.naturalOrder());
  }

  private Optional<Double> perUnit() {
    List<Double> widths =
        definition
            .childrenStarting("ToleranceZonePerUnit")
            .flatMap(node -> node.child("ToleranceValuePerUnit").stream())
            .map(scale::read)
            .toList();
    if (widths.size() > 1) {
      remarks.unchecked("the narrower of its tolerances per unit");
    }
    return widths.stream().max(Comparator.naturalOrder());
  }

  private boolean hasCondition() {
    return definition
        .textOf("MaterialCondition")
        .filter(word -> word.startsWith("MAXIMUM") || word.startsWith("LEAST"))
        .isPresent();
  }

  /** The file's bonus, as far as the frame allows one. */
  private double bonus() {
    double stated = Objects.requireNonNullElse(value("Bonus"), 0.0);
    if (stated > 0 && definition.child("MaterialCondition").isPresent() && !hasCondition()) {
      remarks.warn(
          "qif-bonus-not-allowed",
          "The file gives a bonus, but the tolerance has no material condition, so none is added.",
          "Check the frame in the measuring program against the drawing.");
      return 0;
    }
    Double cap = scale.read(definition, "MaximumToleranceValue");
    return cap == null
        ? stated
        : Math.min(stated, Math.max(0, Numbers.sum(cap, -width().orElse(0.0))));
  }
}
