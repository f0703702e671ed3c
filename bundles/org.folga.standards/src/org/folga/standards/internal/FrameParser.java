package org.folga.standards.internal;

import java.util.List;
import java.util.Optional;
import org.folga.core.Callout;
import org.folga.core.ControlFrame;
import org.folga.core.ControlFrame.Datum;
import org.folga.core.ControlFrame.Modifier;
import org.folga.core.InputException;
import org.folga.core.Words;
import org.folga.model.design.Characteristic;
import org.folga.model.design.MaterialCondition;
import org.folga.standards.Frame;

/** Makes a {@link Frame} of what was typed, and refuses what a study cannot keep. */
public final class FrameParser {

  private FrameParser() {}

  /** See {@link Frame#characteristicOf}. */
  public static Optional<Characteristic> characteristic(String text) {
    return ControlFrame.kindOf(text).map(FrameParser::characteristic);
  }

  /** See {@link Frame#parse}. */
  public static Frame parse(String text) {
    ControlFrame typed = ControlFrame.parse(text);
    var frame =
        new Frame(
            characteristic(typed.kind()),
            typed.zone(),
            typed.diametral(),
            condition(typed.modifier()),
            typed.datums().stream().map(Datum::label).toList(),
            typed.offset(),
            typed.projection(),
            typed.unit());
    refuseOtherSymbols(text, typed.otherSymbols(), frame);
    List<Datum> shifting =
        typed.datums().stream().filter(datum -> datum.modifier() != Modifier.NONE).toList();
    if (!shifting.isEmpty()) {
      throw datumShift(text, shifting, frame);
    }
    return frame;
  }

  private static Characteristic characteristic(ControlFrame.Kind kind) {
    return Characteristic.valueOf(kind.name());
  }

  private static MaterialCondition condition(Modifier modifier) {
    return switch (modifier) {
      case NONE -> MaterialCondition.REGARDLESS;
      case MAXIMUM_MATERIAL -> MaterialCondition.MAXIMUM;
      case LEAST_MATERIAL -> MaterialCondition.LEAST;
    };
  }

  private static void refuseOtherSymbols(String text, List<String> symbols, Frame frame) {
    if (symbols.contains("(P)")) {
      throw new InputException(
              Words.quote(text) + " has a projected zone without its height.",
              "Write the height after the P, like position Ø0.2 P 10 A.")
          .coded(Callout.BAD_SIZE);
    }
    if (!symbols.isEmpty()) {
      throw new InputException(
              "%s has %s, which a chain cannot take into account."
                  .formatted(Words.quote(text), Words.quotedList(symbols)),
              "If the zone holds for the whole feature as assembled, write %s. If not, give the zone that does."
                  .formatted(Words.quote(frame.toString())))
          .coded("frame-symbol");
    }
  }

  private static InputException datumShift(String text, List<Datum> shifting, Frame frame) {
    List<String> datums =
        shifting.stream().map(datum -> datum.label() + " at " + abbreviation(datum)).toList();
    List<String> links =
        shifting.stream()
            .map(
                datum ->
                    "%s, where NAME is the size of datum feature %s"
                        .formatted(
                            Words.quote("position Ø0 " + abbreviation(datum) + " of NAME"),
                            datum.label()))
            .toList();
    return new InputException(
            "%s takes datum %s, so the part may shift on that datum. Folga does not work out datum shift from a frame."
                .formatted(Words.quote(text), Words.list(datums)),
            "Write this frame as %s, with the same feature, and add the shift to the chain as a link of its own: %s. If M or L is itself a datum, put a bar before it."
                .formatted(Words.quote(frame.toString()), String.join("; ", links)))
        .coded("datum-shift");
  }

  private static String abbreviation(Datum datum) {
    return datum.modifier() == Modifier.MAXIMUM_MATERIAL ? "MMC" : "LMC";
  }
}
