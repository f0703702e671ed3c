package org.folga.exchange.internal.qif;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;

/** Writes the rows of single measurements, and remarks on all that it cannot put into them. */
final class MeasurementRows {

  private static final String NOT_MEASURED = "qif-not-measured";

  private final LongTable table;
  private final Names names;
  private final Remarks remarks;
  private final Statistics statistics;
  private final Map<Node, Characteristic> characteristics = new HashMap<>();
  private final Set<Node> measured = new LinkedHashSet<>();
  private final Map<Node, String> descriptions = new HashMap<>();

  /** By the device, the item and its nominal, since every piece repeats them. */
  private final Map<List<Object>, Device> devices = new HashMap<>();

  private int unreadable;

  MeasurementRows(LongTable table, Names names, Remarks remarks, Statistics statistics) {
    this.table = table;
    this.names = names;
    this.remarks = remarks;
    this.statistics = statistics;
  }

  /** The items of which a measurement was met. */
  Set<Node> measured() {
    return measured;
  }

  /** How many rows only hold the place of something that could not be read. */
  int unreadable() {
    return unreadable;
  }

  String name(Node item) {
    return names.of(
        item,
        Characteristic.statedName(item).orElseGet(() -> Characteristic.words(item)),
        "id " + item.attribute("id").orElse(""));
  }

  /** Writes what is asked of an item, to be measured later. */
  void plan(Piece piece, Node item) {
    String name = name(item);
    attempt(
        piece,
        item,
        name,
        () -> {
          Characteristic characteristic = Characteristic.of(item, Optional.empty());
          Aspects.of(characteristic, Optional.empty(), remarks.on(name))
              .forEach(aspect -> write(piece, name, characteristic, aspect, Optional.empty()));
        });
  }

  /** An item that is measured again is another feature of a pattern, and no repeated reading. */
  void measurement(Piece piece, Node measurement) {
    Node item;
    try {
      item = Document.follow(measurement, "CharacteristicItemId", Document.Target.ITEM);
    } catch (InputException e) {
      String id = measurement.attribute("id").orElse("");
      String name = names.of(measurement, Characteristic.words(measurement) + " " + id, "id " + id);
      holdPlace(piece, measurement, name, e);
      return;
    }
    measured.add(item);
    int count = piece.count(item);
    String name =
        count == 1
            ? name(item)
            : names.of(List.of(item, count), name(item) + " #" + count, "again");
    attempt(piece, item, name, () -> read(piece, name, item, measurement));
  }

  private void attempt(Piece piece, Node item, String name, Runnable reading) {
    try {
      reading.run();
    } catch (InputException e) {
      holdPlace(piece, item, name, e);
    }
  }

  /** A row without a reading keeps a piece from passing as if all of it had been judged. */
  private void holdPlace(Piece piece, Node item, String name, InputException reason) {
    Problem problem = reason.problems().get(0);
    if (Companions.MISSING.equals(problem.code())) {
      throw reason;
    }
    unreadable++;
    table.add(piece.name(), name).text("note", Characteristic.words(item));
    piece.add(item, new Aspect("", Requirement.NONE, null, 0));
    remarks.on(name).warn("qif-not-read", "Not read. " + problem.cause(), problem.cure());
  }

  private void read(Piece piece, String name, Node item, Node measurement) {
    Characteristic characteristic =
        characteristics.computeIfAbsent(
            item, key -> Characteristic.of(item, Optional.of(measurement)));
    Status status = Status.of(measurement);
    Remarks.Subject here = remarks.on(name, piece.name());
    List<Aspect> aspects;
    if (status.isVoid() && !(status.isNotAnalysed() && characteristic.isForInformation())) {
      aspects = Aspects.of(characteristic, Optional.empty(), remarks.on(name)).subList(0, 1);
      here.warn(
          NOT_MEASURED,
          "The file says " + status.word() + ", so it counts as not measured.",
          "Measure it again.");
    } else {
      aspects = Aspects.of(characteristic, Optional.of(measurement), remarks.on(name));
      noteRejection(piece, name, characteristic, measurement, aspects.get(0));
      if (aspects.get(0).reading() == null && isSettled(piece, name, characteristic, measurement)) {
        aspects = aspects.subList(1, aspects.size());
      }
      compare(status, aspects, here);
      noteExclusion(measurement, aspects, here);
      noteDoubts(characteristic, measurement, remarks.on(name));
    }
    for (Aspect aspect : aspects) {
      write(piece, name, characteristic, aspect, Optional.of(measurement));
    }
  }

  private static void noteRejection(
      Piece piece, String name, Characteristic characteristic, Node measurement, Aspect main) {
    String reason =
        main.reading() == null || !main.requirement().limits().isStated()
            ? ", and gives no value with limits."
            : " of a value that lies within the limits.";
    Stream.concat(Stream.of(measurement), Aspects.segments(measurement))
        .map(Status::of)
        .filter(Status::fails)
        .map(status -> "The file says " + status.word() + reason)
        .findFirst()
        .or(
            () ->
                Optional.of("Its value is one of those that the file lists as failing.")
                    .filter(cause -> characteristic.lists("FailValues", measurement)))
        .ifPresent(cause -> piece.reject(characteristic.item(), new Piece.Rejection(name, cause)));
  }

  /** Whether a measurement needs no value: a gauge has decided, or nothing is asked. */
  private boolean isSettled(
      Piece piece, String name, Characteristic characteristic, Node measurement) {
    Status status = Status.of(measurement);
    if (status.fails() || characteristic.lists("FailValues", measurement)) {
      return true;
    }
    if (status.isBasic() || characteristic.isForInformation()) {
      remarks.on(name).note("qif-no-value", "It has no tolerance and no value, and is left out.");
      return true;
    }
    if (status.passes() || characteristic.lists("PassValues", measurement)) {
      piece.pass(name);
      remarks
          .on(name)
          .note("qif-passed-in-file", "The file says PASS, and gives no value with limits.");
      return true;
    }
    return false;
  }

  private static void compare(Status status, List<Aspect> aspects, Remarks.Subject here) {
    if (aspects.stream().anyMatch(aspect -> aspect.reading() == null)) {
      here.warn(
          NOT_MEASURED,
          "The file has no valid value for it, or for a segment of it, so it counts as not"
              + " measured.",
          "Measure it again.");
    }
    if (status.isUnknown()) {
      Verdicts.unknown(status, here);
    }
    if (status.passes() && aspects.stream().anyMatch(Aspect::isOutside)) {
      here.warn(
          "qif-passed-outside",
          "The file says PASS of a value that lies outside the limits.",
          "Check the limits in the measuring program against the drawing.");
    }
  }

  private void noteExclusion(Node measurement, List<Aspect> aspects, Remarks.Subject here) {
    Optional<String> said =
        statistics
            .exclusion(measurement)
            .map(
                reason ->
                    "The file's statistical study excludes this reading, for "
                        + Words.quote(reason)
                        + ". Control charts and capability leave it out, and an inspection judges"
                        + " it.");
    if (said.isPresent() && aspects.stream().anyMatch(Aspect::isOutside)) {
      here.warn(
          "qif-excluded",
          said.get() + " It lies outside the limits.",
          "Measure that piece again before you accept it.");
    } else {
      said.ifPresent(text -> here.note("qif-excluded", text));
    }
  }

  /** Remarks on what else a measurement may hold that bears on its verdict. */
  private static void noteDoubts(
      Characteristic characteristic, Node measurement, Remarks.Subject subject) {
    if (measurement.child("DatumsOk").isPresent() && !measurement.isTrue("DatumsOk")) {
      subject.warn(
          "qif-datums-failed",
          "The file says that its datum features are out of tolerance.",
          "Check them before you rely on this value.");
    }
    if (measurement
        .children()
        .anyMatch(
            value ->
                value.attribute("combinedUncertainty").isPresent()
                    || value.attribute("meanError").isPresent())) {
      subject.warn(
          "qif-uncertainty-not-used",
          "The uncertainty and the mean error that the file attaches to the value are not used.",
          "To allow for them, give the uncertainty of the instrument (--instrument-u).");
    }
    Scale scale = characteristic.scale();
    if (scale.isAssumedFor(measurement.document())
        || scale.isAssumedFor(characteristic.nominal().document())) {
      subject.warn(
          "qif-unit-assumed",
          "Of the results and their plan only one states a unit, so both are taken to be in "
              + Words.quote(scale.assumed().name())
              + ".",
          "If that is wrong, export both with their units.");
    }
  }

  private void write(
      Piece piece,
      String name,
      Characteristic characteristic,
      Aspect aspect,
      Optional<Node> measurement) {
    Scale scale = characteristic.scale();
    Requirement asked = aspect.requirement();
    String label = aspect.label();
    piece.add(characteristic.item(), aspect);
    LongTable.Line line =
        table
            .add(
                piece.name(),
                label.isEmpty()
                    ? name
                    : names.of(List.of(name, label), name + " (" + label + ")", "value"))
            .text(
                "note",
                descriptions.computeIfAbsent(
                    characteristic.item(), item -> characteristic.description()))
            .text("unit", scale.unit().symbol())
            .number("nominal", asked.nominal())
            .number("min", asked.limits().min())
            .number("max", asked.limits().max())
            .number("bonus", aspect.bonus() == 0 ? null : aspect.bonus())
            .number("reading", aspect.reading())
            .text("subgroup", measurement.map(statistics::subgroup).orElse(""))
            .flag("no thermal terms", !characteristic.isGeometry() || characteristic.isRoughness())
            .flag(
                "not in statistics",
                measurement.filter(node -> isLeftOut(node, aspect)).isPresent());
    if (characteristic.isGeometry() && scale.unit() == Unit.NONE && !characteristic.isAttribute()) {
      remarks
          .on(name)
          .note(
              "qif-no-unit",
              "The file states no unit, which in QIF means metres or radians. The values are kept"
                  + " as plain numbers.");
    }
    if (scale.quantity() == Quantity.LENGTH && !characteristic.isAttribute()) {
      describeDevice(line, characteristic, asked, measurement, remarks.on(name));
    }
  }

  private boolean isLeftOut(Node measurement, Aspect aspect) {
    return aspect.reading() == null || statistics.exclusion(measurement).isPresent();
  }

  private void describeDevice(
      LongTable.Line line,
      Characteristic characteristic,
      Requirement asked,
      Optional<Node> measurement,
      Remarks.Subject subject) {
    double length = Objects.requireNonNullElse(asked.nominal(), 0.0);
    try {
      Device.find(characteristic.item(), measurement)
          .map(
              node ->
                  devices.computeIfAbsent(
                      List.of(node, characteristic.item(), length),
                      key -> Device.of(node, characteristic.scale(), length, subject)))
          .ifPresent(
              device ->
                  line.text("instrument", device.name())
                      .length("resolution", device.resolution(), device.unit())
                      .length("instrument error", device.error(), device.unit()));
    } catch (InputException e) {
      Problem problem = e.problems().get(0);
      subject.warn(
          "qif-device-not-read", "Its device is not read. " + problem.cause(), problem.cure());
    }
  }
}
