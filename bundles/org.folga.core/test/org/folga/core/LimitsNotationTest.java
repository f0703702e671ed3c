package org.folga.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LimitsNotationTest {
  @Test
  void limitsAreReadAsEngineersWriteThem() {
    Map.of(
            "0.1..0.7", "0.1..0.7",
            "−0,2..0,5", "-0.2..0.5",
            "0.3 ±0.2", "0.1..0.5",
            ">= 0.1", "min 0.1",
            "At least 50 µm", "min 0.05",
            "min. 2", "min 2",
            "min.5", "min 0.5",
            "max -1", "max -1",
            "≤3", "max 3",
            " ", "")
        .forEach(
            (typed, meant) ->
                assertEquals(
                    meant,
                    LimitsNotation.format(LimitsNotation.parse(typed, Unit.MILLIMETRE)),
                    typed));
  }

  @Test
  void whatStatesNoLimitsIsRefusedWithExamples() {
    for (String typed : List.of("0.3", "(0.5)", "min", "max 1..2", "wide")) {
      var refusal =
          assertThrows(InputException.class, () -> LimitsNotation.parse(typed, Unit.NONE), typed);
      assertTrue(refusal.getMessage().contains("min 0.1"));
    }
  }
}
