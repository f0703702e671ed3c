package org.folga.ui.internal.imports.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.exchange.TableSource;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Chain;
import org.folga.model.design.LinkChain;
import org.folga.ui.TableReader;
import org.folga.ui.internal.design.StackReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasteTest {
  private static final String HEADINGS = "name\tsize\tdirection\n";
  private static final String LID = HEADINGS + "pocket\t30 ±0.1\t+\ninsert\t29.7 ±0.05\t-\n";
  private static final String LATCH = HEADINGS + "slot\t8 ±0.1\t+\ntongue\t7.5 ±0.1\t-\n";

  private final Study study = Studies.create("target");

  @Test
  void plainRowsNeedNoPreview() {
    assertTrue(isPlain(PreviewSession.STACKS, LID));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LID + "\n" + LATCH,
        LID + "Total\t0.3 ±0.15\n",
        "Min gap\t0.1\n" + LID,
        LID + "shim\tthin\t-\n",
        "name\tpocket\tinsert\nsize\t30 ±0.1\t29.7 ±0.05\ndirection\t+\t-\n",
        "name\t\"size\n"
      })
  void anythingElseIsShownFirst(String text) {
    assertFalse(isPlain(PreviewSession.STACKS, text));
  }

  @Test
  void severalStackUpsBecomeChainsWithTheirOwnLimits() {
    TableReader.Imported imported =
        read(
            PreviewSession.STACKS, "Lid\nMin gap\t0.1\n" + LID + "\nLatch\nMin gap\t0.2\n" + LATCH);

    assertEquals("4 dimensions as 2 chains: \"Lid\" and \"Latch\"", imported.summary());
    assertEquals(List.of(0.1, 0.2), study.getChains().stream().map(Chain::getMin).toList());
  }

  @Test
  void severalStackUpsCannotJoinOneChain() {
    TableReader joining = joining();

    assertThrows(InputException.class, () -> read(joining, LATCH + "\n" + LID));
    assertEquals(2, study.getDimensions().size());
  }

  @Test
  void aRequirementThatJoiningRowsStateIsPointedOut() {
    TableReader.Imported imported = read(joining(), "Min gap\t0.2\n" + LATCH);

    assertEquals(4, ((LinkChain) imported.subject()).getLinks().size());
    assertEquals(
        1,
        imported.notes().stream()
            .filter(note -> "requirement-replaced".equals(note.code()))
            .count());
  }

  private TableReader joining() {
    read(PreviewSession.STACKS, LID);
    Studies.identify(study);
    return new StackReader(
        DistributionFamily.standard(), Optional.of(study.getChains().get(0).getId()));
  }

  private TableReader.Imported read(TableReader reader, String text) {
    return reader.read(TableSource.ofText("rows", text), study);
  }

  private boolean isPlain(TableReader reader, String text) {
    return Paste.of(reader, ImportInput.ofText("rows", text), study).isPlain();
  }
}
