package org.folga.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.internal.notation.CalloutParser;

/**
 * What stands on a drawing, or in the requirement column of an inspection report. This is the one
 * grammar of drawing notation: {@link TypedSize#parse} and {@link LimitsNotation#parse} are fronts
 * on it.
 *
 * <p>A reader of inspection results needs only {@link #limits}, {@link #unit} and {@link
 * #isAttribute}. The limits of a tolerance class, as in {@code 20 H7}, are in a standard: {@code
 * Tolerances.limits} of the bundle {@code standards} gives those of any callout.
 */
public sealed interface Callout {

  /** The code of a text that is no callout, or that can be read in two ways. */
  String BAD_SIZE = "bad-size";

  /** The code of a callout that is understood, but is no size with two limits. */
  String NOT_A_LINK = "not-a-link";

  /** The code of deviations without a unit that look like micrometres: {@code 30 +21/0}. */
  String DEVIATIONS_IN_MICROMETRES = "deviations-in-micrometres";

  /**
   * Reads a callout such as {@code 4X Ø6.6 ±0.1 THRU}, {@code .752-.750}, {@code R4 max}, {@code
   * (15)}, {@code 12 H7/g6}, {@code M8x1.25-6H}, {@code Ra 1.6} or {@code ⌖ Ø0.2 Ⓜ A B}.
   *
   * @throws InputException with the code {@link #BAD_SIZE} or {@link #DEVIATIONS_IN_MICROMETRES}
   */
  static Callout parse(String text) {
    return parse(text, Unit.NONE);
  }

  /**
   * Like {@link #parse(String)}, where the unit of the surroundings is known. Nothing is converted
   * to it. It only settles doubts: among degrees or micrometres, {@code 30 +21/0} is not
   * questioned.
   */
  static Callout parse(String text, Unit surroundings) {
    return CalloutParser.parse(text, surroundings);
  }

  /** The callout, or nothing where {@link #parse(String)} would refuse the text. */
  static Optional<Callout> tryParse(String text) {
    return CalloutParser.tryParse(text);
  }

  /** The count, the prefix and the remarks that stand around the figures. */
  Marks marks();

  /** The unit of the figures, or {@link Unit#NONE} for that of the surroundings. */
  default Unit unit() {
    return Unit.NONE;
  }

  /** The nominal size, if there is one. */
  default OptionalDouble nominal() {
    return OptionalDouble.empty();
  }

  /**
   * The limits that a reading must keep, in {@link #unit}. There are none for a nominal alone, a
   * reference or basic size, a fit or a thread, and none yet for a tolerance class.
   */
  default Limits limits() {
    return Limits.NONE;
  }

  /** Whether it is checked with a gauge, as good or bad, and has no reading. */
  default boolean isAttribute() {
    return false;
  }

  /**
   * What stands around the figures of a callout.
   *
   * @param count how many features it applies to; 1 unless stated
   * @param prefix one of {@code Ø R SR SØ C □ ↧}, however it was written, or empty
   * @param remarks such as {@code THRU}, {@code (E)} or {@code ↧10}
   */
  record Marks(int count, String prefix, List<String> remarks) {
    /** One feature, with no prefix and no remark. */
    public static final Marks NONE = new Marks(1, "", List.of());

    /** Keeps its own copy of the remarks. */
    public Marks {
      remarks = List.copyOf(remarks);
    }
  }

  /** A size: alone, with deviations, as two limits, or with a tolerance class. */
  record Sized(TypedSize size, Marks marks) implements Callout {
    @Override
    public Unit unit() {
      return size.unit();
    }

    @Override
    public OptionalDouble nominal() {
      return OptionalDouble.of(size.nominal());
    }

    @Override
    public Limits limits() {
      return size instanceof TypedSize.Toleranced given ? given.size().limits() : Limits.NONE;
    }
  }

  /** A limit on one side only: {@code R4 max}, {@code ≥ 20}. */
  record OneSided(Limits limits, Unit unit, Marks marks) implements Callout {}

  /** A size for information, which is not inspected: {@code (15)}, {@code 20 REF}. */
  record Reference(double value, Unit unit, Marks marks) implements Callout {
    @Override
    public OptionalDouble nominal() {
      return OptionalDouble.of(value);
    }
  }

  /** A theoretically exact size, whose tolerance is in a frame: {@code 15 BSC}, {@code [20]}. */
  record Basic(double value, Unit unit, Marks marks) implements Callout {
    @Override
    public OptionalDouble nominal() {
      return OptionalDouble.of(value);
    }
  }

  /** A hole and a shaft of one nominal size: {@code 12 H7/g6}. The classes are not yet checked. */
  record Fit(double value, String holeClass, String shaftClass, Unit unit, Marks marks)
      implements Callout {
    @Override
    public OptionalDouble nominal() {
      return OptionalDouble.of(value);
    }
  }

  /** A screw thread: {@code M8x1.25-6H}, {@code 1/4-20 UNC}. */
  record ScrewThread(String designation, Marks marks) implements Callout {
    @Override
    public boolean isAttribute() {
      return true;
    }
  }

  /**
   * A surface finish: {@code Ra 1.6}, which is an upper limit.
   *
   * @param parameter such as {@code Ra} or {@code Rz}
   * @param limits in micrometres, also where they were typed in microinches
   * @param typedInMicroinches whether they were, so that readings beside them probably are too
   */
  record Finish(String parameter, Limits limits, boolean typedInMicroinches, Marks marks)
      implements Callout {
    @Override
    public Unit unit() {
      return Unit.MICROMETRE;
    }
  }

  /** A geometric tolerance with its zone, which is an upper limit. */
  record Geometric(ControlFrame frame, Marks marks) implements Callout {
    @Override
    public Unit unit() {
      return frame.unit();
    }

    @Override
    public Limits limits() {
      return Limits.of(null, frame.zone().orElseThrow());
    }

    /** Whether MMC or LMC may let a good piece exceed {@link #limits}, by bonus or datum shift. */
    public boolean hasMaterialModifier() {
      return frame.hasMaterialModifier();
    }
  }

  /**
   * A chamfer, {@code 1 ±0.2 x 45°}. The nominal and the limits are those of its leg, or of the
   * diameter of a countersink.
   */
  record Chamfer(TypedSize leg, TypedSize angle, Marks marks) implements Callout {
    @Override
    public Unit unit() {
      return leg.unit();
    }

    @Override
    public OptionalDouble nominal() {
      return OptionalDouble.of(leg.nominal());
    }

    @Override
    public Limits limits() {
      return new Sized(leg, marks).limits();
    }
  }

  /**
   * A requirement on something that is neither a length nor an angle: {@code 58-62 HRC}.
   *
   * @param unitLabel its unit, as it was typed
   */
  record Quantity(Limits limits, String unitLabel, Marks marks) implements Callout {}
}
