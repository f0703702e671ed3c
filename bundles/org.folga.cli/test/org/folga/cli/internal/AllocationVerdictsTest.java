package org.folga.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.folga.cli.internal.Components.Ending;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code folga allocate} concludes. */
class AllocationVerdictsTest {
  private static final String OFFSETS =
      "name,size,cost\ndx,0.01 ±0.002,1/T\ndy,0.001 ±0.0002,4/T\n";

  @TempDir private Path folder;

  @Test
  void partWithAQuantityGetsOneSize() throws IOException {
    says(
        """
        name,size,direction,quantity,cost
        body,60.06 ±0.015,+,1,1/T
        gear,20 0/-0.01,-,1,1/T
        bush,20 0/-0.015,-,2,1/T
        """,
        "--min 0.04 --max 0.11 --balance bush",
        0,
        "Optimal",
        "It moves \"bush\" by +0.0025 and \"bush 2\" by +0.0025.");
  }

  @Test
  void resultWithoutAFullProofIsTheBestFound() throws IOException {
    says(
        OFFSETS,
        "--formula hypot(dx,dy) --max 0.1 --basis worst-case --keep-nominals",
        0,
        "Best found, within",
        "cost is 35.27");
  }

  @Test
  void sizesThatAreNotConfirmedFailTheCheck() throws IOException {
    says(OFFSETS, "--formula hypot(dx,dy) --max 0.1 --samples 0 --check", 1, "? Undecided");
  }

  /** Three sigmas of 0.1 each allow a width of 0.6; 2700 ppm on one side lie beyond 2.782. */
  @Test
  void sigmasAreKeptOnTheOnlySide() throws IOException {
    String table = "name,size,cost\na,10,0.6/T\n";
    says(table, "--min 9.7 --sigmas 3 --samples 0", 0, "cost is 1.", "10 ±0.3 ");
    says(table, "--min 9.7", 0, "10 ±0.323 ");
  }

  private void says(String table, String options, int status, String... texts) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), table);
    Ending ending =
        Components.folga(
            Stream.concat(Stream.of("allocate", file.toString()), Stream.of(options.split(" ")))
                .toList());
    String all = (ending.out() + ending.err()).replaceAll("\\s+", " ");
    assertEquals(status, ending.status(), all);
    List.of(texts).forEach(text -> assertTrue(all.contains(text), text + " in " + all));
  }
}
