package org.folga.core.internal.notation;

import org.folga.core.Callout;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Words;

/** Makes a callout the size of a link in a chain, or says why it is none. */
public final class Links {

  private Links() {}

  /** See {@link TypedSize#parse}. */
  public static TypedSize size(Callout callout, String typed) {
    if (callout instanceof Callout.Sized sized) {
      return sized.size();
    }
    if (callout instanceof Callout.Basic basic) {
      return new TypedSize.Toleranced(Size.symmetric(basic.value(), 0), basic.unit());
    }
    if (callout instanceof Callout.Chamfer chamfer && chamfer.limits().isStated()) {
      return chamfer.leg();
    }
    Reason reason = reason(callout);
    throw new InputException(Words.quote(typed.strip()) + " is " + reason.cause, reason.cure)
        .coded(Callout.NOT_A_LINK);
  }

  private record Reason(String cause, String cure) {}

  private static Reason reason(Callout callout) {
    if (callout instanceof Callout.OneSided) {
      return oneSided(callout);
    }
    String nominal = callout.unit().label(Numbers.plain(callout.nominal().orElse(0)));
    if (callout instanceof Callout.Reference) {
      return new Reason(
          "a reference size of %s. It follows from other sizes and has no tolerance, so it is no link of a chain."
              .formatted(nominal),
          "Use the toleranced sizes that it follows from, or write %s ±0 if it is exact."
              .formatted(nominal));
    }
    if (callout instanceof Callout.Fit fit) {
      return new Reason(
          "a fit of a hole and a shaft. These are two sizes, and a link of a chain is one.",
          "Write %s %s for the hole or %s %s for the shaft, each by itself."
              .formatted(nominal, fit.holeClass(), nominal, fit.shaftClass()));
    }
    if (callout instanceof Callout.Chamfer) {
      return new Reason(
          "a chamfer. It has a leg and an angle, and a link of a chain is one size.",
          "Write the leg with its tolerance, like %s ±0.1.".formatted(nominal));
    }
    return notASize(callout);
  }

  private static Reason oneSided(Callout callout) {
    Limits limits = callout.limits();
    double given = limits.hasMax() ? limits.max() : limits.min();
    String figure = Numbers.plain(given);
    String example =
        limits.hasMax()
            ? Numbers.plain(given > 0 ? 0 : given - 1) + ".." + figure
            : figure + ".." + Numbers.plain(given + 1);
    return new Reason(
        "a limit on one side: %s. A link of a chain needs both limits."
            .formatted(limits.describe(callout.unit())),
        "Add the %s size that can occur, like %s."
            .formatted(limits.hasMax() ? "least" : "greatest", callout.unit().label(example)));
  }

  private static Reason notASize(Callout callout) {
    if (callout instanceof Callout.ScrewThread) {
      return new Reason(
          "a thread. It has several diameters, so it is no link of a chain.",
          "Write the limits of the diameter or length that counts, like 7.76..7.97.");
    }
    if (callout instanceof Callout.Finish finish) {
      return new Reason(
          "a surface finish: %s %s. It limits roughness and not a size, so it is no link of a chain."
              .formatted(finish.parameter(), finish.limits().describe(finish.unit())),
          "Leave it out, or write the size of that surface, like 20 ±0.1.");
    }
    if (callout instanceof Callout.Quantity quantity) {
      return new Reason(
          "in %s, which is neither a length nor an angle.".formatted(quantity.unitLabel()),
          "Leave it out, or write it without its unit if a formula uses it.");
    }
    return new Reason(
        "a geometric tolerance, and a size is needed here.",
        "Write a size like 20 ±0.1, and give the frame as a geometric tolerance of its own.");
  }
}
