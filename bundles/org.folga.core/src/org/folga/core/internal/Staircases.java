package org.folga.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.folga.core.Extremes;
import org.folga.core.Limits;

/**
 * The extremes of a formula that rounds. Halving boxes along a jump converges slowly, so the bounds
 * also come from a smooth formula, in which each rounding adds an error that is a variable of its
 * own. The extremes often lie at a jump, so the values beside jumps are tried too.
 */
public final class Staircases {

  private static final double ACCURACY = 1e-7;

  private Staircases() {}

  /** See {@link org.folga.core.Formula#extremes}. */
  public static Extremes extremes(Tape function, Tape gradient, List<Limits> box) {
    Extremes direct = new ExtremeSearch(function, gradient, box).run();
    double least = direct.found().min();
    double greatest = direct.found().max();
    for (Limits jump : new JumpSearch(function, box).run()) {
      least = Math.min(least, jump.min());
      greatest = Math.max(greatest, jump.max());
    }
    Limits smooth = smoothBounds(function, box);
    double low = Math.max(direct.bounds().min(), smooth.min());
    double high = Math.min(direct.bounds().max(), smooth.max());
    double closed = ACCURACY * (greatest - least);
    return new Extremes(
        new Limits(least, greatest),
        new Limits(
            least - low <= closed ? least : low, high - greatest <= closed ? greatest : high),
        direct.undefinedSomewhere());
  }

  private static Limits smoothBounds(Tape function, List<Limits> box) {
    var out = new Recorder();
    List<Limits> wider = new ArrayList<>(box);
    int[] variables = new int[box.size()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = out.variable("input " + i);
    }
    int[] copies = new int[function.steps().size()];
    for (int i = 0; i < copies.length; i++) {
      Step step = function.steps().get(i);
      copies[i] =
          switch (step.operation()) {
            case CONSTANT -> out.constant(step.value());
            case VARIABLE -> variables[step.first()];
            case ROUND, FLOOR -> {
              wider.add(
                  step.operation() == Operation.ROUND ? new Limits(-0.5, 0.5) : new Limits(-1, 0));
              yield out.add(copies[step.first()], out.variable("error " + i));
            }
            default -> out.apply(step.operation(), copies[step.first()], copies[step.second()]);
          };
    }
    Tape smooth = out.finish(copies[function.outputs().get(0)]);
    return Double.isFinite(smooth.evaluate(wider.stream().mapToDouble(Limits::middle).toArray())[0])
        ? new ExtremeSearch(smooth, Differentiator.gradient(smooth), wider).run().bounds()
        : Limits.NONE;
  }
}
