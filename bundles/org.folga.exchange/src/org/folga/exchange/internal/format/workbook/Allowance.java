package org.folga.exchange.internal.format.workbook;

import org.folga.core.InputException;
import org.folga.exchange.Grid;

/** Keeps what is held of a workbook within the limits, before any of it reaches a grid. */
final class Allowance {

  static final int MOST_SHEETS = 10_000;

  private static final int LONGEST_TEXT = 1 << 20;
  private static final String TOO_MANY_CHARACTERS =
      "The table has more than " + Grid.MOST_CHARACTERS + " characters.";

  /** Of merged cells, and of formulas that are kept. */
  private static final int MOST_ITEMS = 1_000_000;

  private long cells;
  private long characters;
  private long items;
  private long repeated;
  private long richText;

  static void require(boolean within, String cause) {
    if (!within) {
      throw new InputException(
              cause, "Copy the table that you need to a new workbook, or save it as CSV.")
          .coded("too-large");
    }
  }

  static void requireShort(long length) {
    require(length <= LONGEST_TEXT, "A cell of the workbook holds more than 1 MB.");
  }

  void countCell(int column, String text) {
    require(
        column < Grid.MOST_COLUMNS, "The table has more than " + Grid.MOST_COLUMNS + " columns.");
    require(++cells <= Grid.MOST_CELLS, "The table has more than " + Grid.MOST_CELLS + " cells.");
    count(text);
  }

  void countFormula(String text) {
    require(
        ++items <= MOST_ITEMS,
        "The workbook has more than " + MOST_ITEMS + " merged cells and formulas to calculate.");
    count(text);
  }

  /** Counts a merged cell, whose value is repeated in some further rows. */
  void countMerge(int repeats) {
    countFormula("");
    repeated += repeats;
    require(
        repeated <= Grid.MOST_CELLS,
        "The table has more than " + Grid.MOST_CELLS + " merged cells.");
  }

  /** Counts text that is gone through, though most of it may be struck out and not kept. */
  void countRichText(int length) {
    richText += length;
    require(richText <= Grid.MOST_CHARACTERS, TOO_MANY_CHARACTERS);
  }

  private void count(String text) {
    characters += text.length();
    require(characters <= Grid.MOST_CHARACTERS, TOO_MANY_CHARACTERS);
  }
}
