package org.folga.exchange.internal.qif;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Words;

/** One QIF file, and the way from a reference in it to the element that is meant. */
final class Document {

  /** What a reference may lead to. Version 2 reuses ids across these kinds. */
  enum Target {
    ITEM("CharacteristicItems"),
    NOMINAL("CharacteristicNominals"),
    DEFINITION("CharacteristicDefinitions", "DefaultCharacteristicDefinitions"),
    DEFAULT_TOLERANCE("DefaultToleranceDefinitions"),
    DEVICE("MeasurementDevices"),
    COMPONENT("ActualComponentSet"),
    DOCUMENT("ExternalQIFReferences");

    private final List<String> lists;

    Target(String... lists) {
      this.lists = List.of(lists);
    }
  }

  private final Companions companions;
  private final Node root;
  private final FileUnits units;
  private final Map<Target, Map<String, Node>> byId = new EnumMap<>(Target.class);

  /**
   * Reads a file.
   *
   * @throws InputException if it is no QIF document
   */
  Document(byte[] content, Location origin, Companions companions) throws IOException {
    this.companions = companions;
    root = Node.parse(content, origin, this);
    if (!"QIFDocument".equals(root.name())) {
      throw new InputException(
          origin,
          "This is not a QIF document: it starts with " + Words.quote(root.name()) + ".",
          "Choose the file that the measuring software exports as QIF.");
    }
    units = InputException.located(origin, () -> new FileUnits(root));
    Map<String, Map<String, Node>> byList = new HashMap<>();
    for (Target target : Target.values()) {
      byId.put(target, new LinkedHashMap<>());
      target.lists.forEach(list -> byList.put(list, byId.get(target)));
    }
    root.descendants()
        .filter(list -> byList.containsKey(list.name()))
        .forEach(list -> list.children().forEach(node -> enter(node, byList.get(list.name()))));
  }

  private static void enter(Node node, Map<String, Node> index) {
    node.attribute("id").ifPresent(id -> index.putIfAbsent(id, node));
  }

  Node root() {
    return root;
  }

  FileUnits units() {
    return units;
  }

  List<Node> items() {
    return List.copyOf(byId.get(Target.ITEM).values());
  }

  /** The results of each run of the measuring program. */
  List<Node> results() {
    return root.descendants("MeasurementResults").toList();
  }

  /** The measurements of one run, which version 2 calls actuals. */
  static List<Node> measurements(Node results) {
    return results
        .descendants()
        .filter(
            node ->
                "CharacteristicMeasurements".equals(node.name())
                    || "CharacteristicActuals".equals(node.name()))
        .flatMap(Node::children)
        .toList();
  }

  /**
   * The element to which a child refers.
   *
   * @throws InputException if there is none
   */
  static Node follow(Node from, String reference, Target target) {
    return from.child(reference)
        .flatMap(id -> find(id, target))
        .orElseThrow(
            () ->
                new InputException(
                    "Its " + reference + " leads to nothing.", "Export the QIF file again."));
  }

  /**
   * The element to which a reference leads, in its own document or in another.
   *
   * @throws InputException if the other document is not at hand
   */
  static Optional<Node> find(Node reference, Target target) {
    return holder(reference).map(document -> document.byId.get(target).get(id(reference)));
  }

  /** The id that a reference means, within its {@link #holder}. */
  static String id(Node reference) {
    return reference.attribute("xId").orElse(reference.text());
  }

  /** The document into which a reference leads. With an xId, its text names that document. */
  static Optional<Document> holder(Node reference) {
    Document own = reference.document();
    return reference.attribute("xId").isEmpty()
        ? Optional.of(own)
        : Optional.ofNullable(own.byId.get(Target.DOCUMENT).get(reference.text()))
            .map(own.companions::open);
  }
}
