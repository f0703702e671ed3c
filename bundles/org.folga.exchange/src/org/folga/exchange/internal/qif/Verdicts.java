package org.folga.exchange.internal.qif;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.folga.core.Words;

/**
 * Keeps the file's own verdicts where no value bears them out. A verdict has no number, so it
 * becomes a count of defects, of which none is allowed.
 */
final class Verdicts {

  private static final String OVERALL = "Overall status";

  private final LongTable table;
  private final Names names;
  private final Remarks remarks;
  private final Set<Piece> marked = new HashSet<>();

  Verdicts(LongTable table, Names names, Remarks remarks) {
    this.table = table;
    this.names = names;
    this.remarks = remarks;
  }

  /** Adds those on the characteristics of a piece. */
  void ofCharacteristics(Piece piece) {
    for (Piece.Rejection rejection : piece.unexplained()) {
      reject(piece, rejection.characteristic(), rejection.cause());
    }
    piece.onlyPasses().forEach(name -> defects(piece, name, 0));
  }

  /** Adds that on a run or on an actual component, unless a characteristic explains it. */
  void overall(Status status, Collection<Piece> pieces) {
    if (pieces.stream().anyMatch(piece -> piece.isHeldBack() || marked.contains(piece))) {
      return;
    }
    for (Piece piece : pieces) {
      String said = "The file says " + status.word() + " of the whole piece";
      if (status.fails()) {
        marked.add(piece);
        reject(piece, OVERALL, said + ", but of none of its characteristics.");
      } else if (status.isVoid()) {
        marked.add(piece);
        table.add(piece.name(), name(OVERALL)).text("note", status.word());
        remarks
            .on(OVERALL, piece.name())
            .warn("qif-not-measured", said + ".", "Measure the piece again.");
      } else if (status.isUnknown()) {
        unknown(status, remarks.on(OVERALL, piece.name()));
      }
    }
  }

  static void unknown(Status status, Remarks.Subject subject) {
    subject.warn(
        "qif-unknown-status",
        "Folga does not know the status " + Words.quote(status.word()) + ".",
        "Check what the measuring software means by it.");
  }

  private void reject(Piece piece, String characteristic, String cause) {
    defects(piece, characteristic, 1);
    remarks
        .on(characteristic, piece.name())
        .warn(
            "qif-failed-in-file",
            cause + " It counts as a defect.",
            "Look up the reason in the measuring software's own report.");
  }

  private void defects(Piece piece, String characteristic, double count) {
    table
        .add(piece.name(), name(characteristic + " (file's verdict)"))
        .text("note", "number of defects")
        .number("max", 0.0)
        .number("reading", count)
        .flag("no thermal terms", true)
        .flag("not in statistics", true);
  }

  private String name(String wanted) {
    return names.of(wanted, wanted, "status");
  }
}
