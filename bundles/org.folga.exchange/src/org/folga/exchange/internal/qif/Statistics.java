package org.folga.exchange.internal.qif;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the statistical studies of a document say of single measurements. */
final class Statistics {

  private record Id(Document document, String id) {}

  private final Set<Document> documents = new LinkedHashSet<>();
  private final Map<Id, String> subgroups = new HashMap<>();
  private final Map<Id, String> exclusions = new HashMap<>();
  private int count;

  /**
   * Reads the studies.
   *
   * @throws InputException if they count measurements of a document that is not at hand
   */
  Statistics(Document document, Remarks.Subject remarks) {
    documents.add(document);
    List<Node> studied =
        document.root().descendants("CharacteristicsStats").flatMap(Node::children).toList();
    for (Node stats : studied) {
      read(stats, Optional.empty());
      for (Node subgroup : stats.descendants("Subgroup").toList()) {
        read(subgroup, Optional.of(Integer.toString(++count)));
      }
      if (stats.child("MeasuredValues").or(() -> stats.child("SubgroupValues")).isPresent()) {
        remarks.warn(
            "qif-values-in-statistics",
            "A statistical study lists values that belong to no measurement. They are not read.",
            "Export the file with the results of each piece.");
      }
    }
  }

  /** Version 3 calls the list MeasuredIds, and version 2 ActualIds. */
  private void read(Node owner, Optional<String> subgroup) {
    for (Node list : owner.children().filter(node -> node.name().endsWith("Ids")).toList()) {
      list.descendants("Id")
          .flatMap(reference -> id(reference).stream())
          .forEach(id -> subgroup.ifPresent(label -> subgroups.putIfAbsent(id, label)));
      list.descendants("Exclusion").forEach(this::exclude);
    }
  }

  private void exclude(Node exclusion) {
    String reason =
        exclusion.child("Reason").stream()
            .flatMap(Node::children)
            .map(Node::text)
            .findFirst()
            .orElse("no reason");
    exclusion.child("Id").flatMap(this::id).ifPresent(id -> exclusions.put(id, reason));
  }

  private Optional<Id> id(Node reference) {
    Optional<Document> holder = Document.holder(reference);
    holder.ifPresent(documents::add);
    return holder.map(document -> new Id(document, Document.id(reference)));
  }

  private static Id idOf(Node measurement) {
    return new Id(measurement.document(), measurement.attribute("id").orElse(""));
  }

  /** The document itself, and those whose measurements its studies count. */
  Set<Document> documents() {
    return documents;
  }

  /** The subgroup of a measurement. Where there are subgroups, one outside them is on its own. */
  String subgroup(Node measurement) {
    return subgroups.isEmpty()
        ? ""
        : subgroups.computeIfAbsent(idOf(measurement), id -> Integer.toString(++count));
  }

  /** The reason for which a study leaves a measurement out, if it does. */
  Optional<String> exclusion(Node measurement) {
    return Optional.ofNullable(exclusions.get(idOf(measurement)));
  }
}
