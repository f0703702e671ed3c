package org.folga.ui.internal.imports.model;

import static org.folga.ui.internal.imports.model.PreviewSession.cell;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.exchange.Importer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorrectorTest {
  private static final String STACK =
      """
      name,nominal,tolerance,direction
      pocket,30,0.1,+
      insert,29.5,0.05,-
      shim,0.2,0.01,-
      """;
  private static final String BOOK =
      "#Lid\n"
          + STACK
          + """
          #Latch
          name,nominal,tolerance,direction
          slot,8,0.1,+
          tongue,7.5,0.1,-
          washer,0.3,0.02,-
          """;

  @TempDir Path folder;

  @Test
  void aRoleOnOneSheetLeavesTheOtherSheetsImportedAndWhole() throws IOException {
    PreviewSession session = PreviewSession.ofWorkbook(folder, BOOK);
    session.corrector.view("Latch");
    session.at("A4").chooseRole("ignored");

    assertEquals("Latch", session.sheet().name());
    assertEquals(List.of("+1 pocket -1 insert -1 shim", "+1 slot -1 tongue"), session.sums());
  }

  @Test
  void aChosenSheetComesIntoViewAndKeepsItsCorrections() throws IOException {
    PreviewSession session = PreviewSession.ofWorkbook(folder, BOOK);
    session.corrector.view("Latch");
    session.at("A4").chooseRole("ignored");
    session.corrector.view("Lid");
    session.corrector.change(now -> now.withSheet(Optional.of("Latch")));

    assertEquals("Latch", session.sheet().name());
    assertEquals(List.of("+1 slot -1 tongue"), session.sums());
  }

  @Test
  void aRoleGoesToAllSelectedRowsAndCanBeAutomaticAgain() {
    PreviewSession session = PreviewSession.of(STACK);
    session.at("B2:C2", "A4").chooseRole("ignored");
    assertEquals("2 rows", session.corrector.selectedRows());
    assertEquals(List.of("-1 insert"), session.sums());

    session.at("B2:C4").chooseRole("");
    assertEquals(Corrections.NONE, session.corrector.corrections());
  }

  @Test
  void aTitleOnAnEmptyRowStartsANewStackUp() {
    PreviewSession session = PreviewSession.of(STACK + "\nslot,8,0.1,+\ntongue,7.5,0.1,-\n");
    session.at("A5").chooseRole("title");

    assertEquals("title", session.sheet().margin(5));
    assertEquals(List.of("+1 pocket -1 insert -1 shim", "+1 slot -1 tongue"), session.sums());
  }

  @Test
  void aChosenUnitOutlastsAChangeOfMeaning() {
    PreviewSession session =
        PreviewSession.of("name,nominal (mm),Wobble,direction\npocket,30,100,+\ninsert,29.7,50,-");
    session.at("C2").chooseMeaning("total tolerance");
    session.at("C2").chooseUnit("µm");
    session.at("C2").chooseMeaning("tolerance");

    assertEquals("tolerance (µm)", session.meaningAt("C2"));
    assertEquals(0.1, session.study().getDimensions().get(0).getUpper(), 1e-12);
  }

  @Test
  void aMeaningDoesNotReachAnotherColumnInTheTableBelow() {
    PreviewSession session =
        PreviewSession.of(
            STACK + "\nname,direction,nominal,tolerance\nslot,+,8,0.1\ntongue,-,7.5,0.1");
    session.at("C2").chooseMeaning("total tolerance");

    assertEquals("total tolerance", session.meaningAt("C2"));
    assertEquals("nominal", session.meaningAt("C7"));
  }

  @Test
  void selectedCellsBecomeTheRangeAndMeaningsOutsideItGo() {
    PreviewSession session = PreviewSession.of(STACK.replace("\n", ",x\n"));
    session.at("E2").chooseMeaning(MarkedColumn.NOT_USED);
    session.at("A1:D3").readSelection();

    assertEquals(List.of("+1 pocket -1 insert"), session.sums());
    assertFalse(session.sheet().mark(cell("B4")).isRead());
    assertThrows(InputException.class, () -> session.corrector.chooseRange("here!"));
  }

  @Test
  void inATransposedTableARoleGoesToAColumnAndIsDroppedWhenTheTableIsTurned() {
    PreviewSession session =
        PreviewSession.of("name,pocket,shim,insert\nsize,30±0.1,1±0.1,29±0.1\ndirection,1,-1,-1");
    session.at("C2").chooseRole("ignored");
    session.corrector.chooseTransposed(Optional.of(true));
    assertEquals(List.of("+1 pocket -1 insert"), session.sums());

    session.corrector.chooseTransposed(Optional.of(false));
    assertFalse(session.sheet().isTransposed());
    assertTrue(session.sheet().layout().rows().isEmpty());
  }

  @Test
  void anEncodingOpensAFileThatCouldNotBeOpened() throws IOException {
    // Mostly Chinese text without a byte-order mark has too few zero bytes to be told as UTF-16.
    String name = "槽".repeat(60);
    byte[] bytes = ("name,size\n" + name + ",30±0.1\n").getBytes(StandardCharsets.UTF_16LE);
    ImportInput input =
        ImportInput.ofFile(Files.write(folder.resolve("slot.csv"), bytes), Importer.standard());
    var session = new PreviewSession(PreviewSession.STACKS, input);
    assertTrue(input.isTextFile());
    assertTrue(session.corrector.preview().source().isEmpty());

    session.corrector.change(now -> now.withEncoding(Optional.of(Charset.forName("UTF-16LE"))));
    assertEquals(List.of("+1 " + name), session.sums());
  }
}
