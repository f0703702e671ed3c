package org.folga.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.folga.core.Limits;

/**
 * Looks for jumps along diagonals of a box. On each, the steepest stretch is halved again and
 * again: a continuous formula's change then vanishes, a jump stays, and a pole grows.
 */
public final class JumpSearch {

  private static final int DIAGONALS = 48;
  private static final int STRETCHES = 31;
  private static final int HALVINGS = 44;

  /** Evaluated steps allowed. A count, so that results do not depend on load. */
  private static final int BUDGET = 2_000_000;

  /** A jump keeps at least this share of the change over its stretch; a pole passes its inverse. */
  private static final double KEPT = 0.02;

  private final Tape function;
  private final List<Limits> box;

  /** Prepares a search; the box has two-sided limits for each variable. */
  public JumpSearch(Tape function, List<Limits> box) {
    this.function = function;
    this.box = box;
  }

  /** Whether interval arithmetic proves the formula continuous in the whole box. */
  public boolean isNeedless() {
    return function
        .enclose(
            box.stream()
                .map(side -> Interval.between(side.min(), side.max()))
                .toArray(Interval[]::new))[0]
        .regular();
  }

  /** The values on either side of each jump that was found. */
  public List<Limits> run() {
    List<Limits> jumps = new ArrayList<>();
    if (isNeedless()) {
      return jumps;
    }
    var random = new Random(1);
    int allowed = BUDGET / (function.steps().size() * (STRETCHES + HALVINGS));
    for (int i = 0; i < Math.max(2, Math.min(DIAGONALS, allowed)); i++) {
      double[] sense = box.stream().mapToDouble(side -> random.nextBoolean() ? 1 : -1).toArray();
      double[] point = new double[sense.length];
      along(
              place -> {
                Arrays.setAll(
                    point, k -> box.get(k).middle() + place * sense[k] * box.get(k).width() / 2);
                return function.evaluate(point)[0];
              })
          .ifPresent(jumps::add);
    }
    return jumps;
  }

  /** The jump on a line that runs from -1 to 1. */
  private static Optional<Limits> along(DoubleUnaryOperator line) {
    double[] values = new double[STRETCHES + 1];
    Arrays.setAll(values, i -> line.applyAsDouble(2.0 * i / STRETCHES - 1));
    int steepest = 0;
    double change = 0;
    for (int i = 0; i < STRETCHES; i++) {
      if (Math.abs(values[i + 1] - values[i]) > change) {
        change = Math.abs(values[i + 1] - values[i]);
        steepest = i;
      }
    }
    double from = 2.0 * steepest / STRETCHES - 1;
    double to = 2.0 * (steepest + 1) / STRETCHES - 1;
    double before = values[steepest];
    double after = values[steepest + 1];
    for (int i = 0; i < HALVINGS; i++) {
      // Not quite the middle, where a formula such as x/abs(x) would have no value.
      double place = from + 0.499 * (to - from);
      double value = line.applyAsDouble(place);
      if (!Double.isFinite(value)) {
        break;
      }
      if (Math.abs(value - before) > Math.abs(after - value)) {
        to = place;
        after = value;
      } else {
        from = place;
        before = value;
      }
    }
    double left = Math.abs(after - before);
    boolean stays = to - from < 1e-9 && left > KEPT * change && left < change / KEPT;
    return stays && left > 1e-9 * Math.abs(before)
        ? Optional.of(new Limits(Math.min(before, after), Math.max(before, after)))
        : Optional.empty();
  }
}
