package org.folga.synthesis.internal.allocation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.folga.analysis.ChainModel;
import org.folga.analysis.Input;
import org.folga.analysis.Requirement;
import org.folga.core.Extremes;
import org.folga.core.Limits;
import org.folga.core.Size;

/**
 * A chain that no tangent describes, as a function of the widths: by how much its true worst case,
 * or the tail that its allowed rejects leave, passes its limits. The middles stay where the draft
 * has them. Widths are given for all members of the draft.
 */
final class CurvedChain {
  /** The step of a difference, as a share of the width. */
  private static final double STEP = 1e-3;

  private static final double SAMPLED_STEP = 0.03;
  private static final double FARTHEST = 64;
  private static final int MOST_TRIALS = 100;

  final Aim aim;
  final ChainModel chain;

  /** For each input, the member whose width it takes, or -1 if it keeps its own. */
  final int[] memberOf;

  /** The members that are allocated. */
  final int[] free;

  /** The inputs that may move, and move the chain one way throughout their tolerances. */
  final BitSet levers = new BitSet();

  /** Whether a nominal will centre it, so that only its width counts. */
  final boolean floats;

  private final TrialAssemblies assemblies;

  /** The inputs whose tolerances grow upwards from zero, and not about their middles. */
  private final BitSet fromZero = new BitSet();

  /**
   * Reads a chain of the draft as it now is.
   *
   * @param assemblies the sample, for a statistical chain
   */
  CurvedChain(Draft draft, int index, TrialAssemblies assemblies) {
    this.assemblies = assemblies;
    aim = draft.aims.get(index);
    chain = draft.models().get(index);
    memberOf = new int[chain.inputs().size()];
    double[] slopes = aim.slopes(chain);
    boolean movable = false;
    for (int k = 0; k < memberOf.length; k++) {
      Input input = chain.inputs().get(k);
      int member = draft.indexOf(input);
      memberOf[k] =
          member >= 0 && !draft.members.get(member).kept() && aim.followsWidth(input) ? member : -1;
      fromZero.set(k, member >= 0 && draft.members.get(member).startsAtZero());
      if (slopes[k] != 0 && draft.movable.contains(member)) {
        movable = true;
        levers.set(k, !aim.bent || keepsItsSlope(k));
      }
    }
    free = Arrays.stream(memberOf).filter(member -> member >= 0).distinct().toArray();
    floats =
        aim.limits.isTwoSided()
            && !aim.stuck
            && (!levers.isEmpty() || movable && aim.startsOutside);
  }

  private boolean keepsItsSlope(int input) {
    Limits slopes =
        chain
            .function()
            .derivative(input)
            .extremes(chain.inputs().stream().map(each -> each.size().limits()).toList())
            .bounds();
    return slopes.min() > 0 || slopes.max() < 0;
  }

  /** How far it passes its limits; negative if it has room to spare. */
  double excess(double[] widths) {
    return Arrays.stream(sides(widths, aim.inflation)).max().orElseThrow();
  }

  /** The excess over each limit, or a single figure where the two cannot be told apart. */
  private double[] sides(double[] widths, double stretch) {
    if (aim.statistical) {
      return new double[] {tailExcess(widths, stretch)};
    }
    return sides(aim.cornersSuffice ? cornerRange(box(widths)) : trueRange(box(widths)));
  }

  private double[] sides(Limits range) {
    if (!range.isTwoSided()) {
      return new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    }
    double overrun = (range.width() - aim.width) / 2;
    return floats
        ? new double[] {overrun, overrun}
        : new double[] {range.max() - aim.limits.max(), aim.limits.min() - range.min()};
  }

  private Limits cornerRange(List<Limits> box) {
    double least = chain.function().evaluate(Corners.worst(chain.function(), box, -1));
    double most = chain.function().evaluate(Corners.worst(chain.function(), box, 1));
    return Double.isFinite(least + most) ? new Limits(least, most) : Limits.NONE;
  }

  private Limits trueRange(List<Limits> box) {
    Extremes extremes = chain.function().extremes(box);
    return extremes.undefinedSomewhere() ? Limits.NONE : extremes.found();
  }

  /** Whether the corners have hidden a worse case at these widths. They are then given up. */
  boolean cornersHaveMisled(double[] widths) {
    boolean misled =
        !aim.statistical
            && aim.cornersSuffice
            && Arrays.stream(sides(trueRange(box(widths)))).max().orElseThrow()
                > Math.max(0, excess(widths)) + accuracy() * aim.width;
    aim.cornersSuffice &= !misled;
    return misled;
  }

  /** The tolerance of each input. */
  List<Limits> box(double[] widths) {
    return IntStream.range(0, memberOf.length)
        .mapToObj(k -> size(k, widths))
        .map(size -> Limits.around(size.middle(), size.halfWidth()))
        .toList();
  }

  private Size size(int input, double[] widths) {
    Size size = chain.inputs().get(input).size();
    if (memberOf[input] < 0) {
      return size;
    }
    double half = widths[memberOf[input]] / 2;
    return Size.symmetric(fromZero.get(input) ? half : size.middle(), half);
  }

  /** Rejects too rare for the sample are stood in for by commoner ones of a wider scatter. */
  private double tailExcess(double[] widths, double stretch) {
    double ppm = Math.max(aim.allowedPpm(), Requirement.USUAL_PPM);
    double[] values =
        assemblies.values(
            IntStream.range(0, memberOf.length)
                .mapToObj(
                    k ->
                        memberOf[k] < 0
                            ? chain.inputs().get(k)
                            : chain.inputs().get(k).resized(size(k, widths)))
                .map(Input::distribution)
                .toList(),
            stretch * aim.sigmas() / Aim.sigmas(ppm));
    if (floats) {
      return (TrialAssemblies.level(values, value -> value, ppm / 2e6)
              + TrialAssemblies.level(values, value -> -value, ppm / 2e6)
              - aim.width)
          / 2;
    }
    double min = aim.limits.min();
    double max = aim.limits.max();
    return TrialAssemblies.level(values, value -> Math.max(value - max, min - value), ppm / 1e6);
  }

  /** The factor on the sample's scatter at which it shows the excess that the analysis found. */
  double stretchFor(double[] widths, double excess) {
    double factor =
        last(scale -> new double[] {tailExcess(widths, scale * aim.inflation) - excess});
    return aim.inflation * Math.max(0.5, Math.min(2, factor));
  }

  /** The greatest factor on the widths that it allows: 0 if none does, infinite if any does. */
  double boundary(double[] widths) {
    return last(scale -> sides(scaled(widths, scale), aim.inflation));
  }

  /** The share by which widths may miss the boundary and still count as on it. */
  double accuracy() {
    return aim.statistical ? 5e-4 : 1e-7;
  }

  static double[] scaled(double[] widths, double factor) {
    return Arrays.stream(widths).map(width -> factor * width).toArray();
  }

  private double last(DoubleFunction<double[]> excessAt) {
    double scale = 1;
    double[] at = excessAt.apply(scale);
    boolean fitsAtFirst = fits(at);
    for (double step = 1.02;
        scale < FARTHEST && scale > 1e-12;
        step = Math.min(16, step * step * step)) {
      double next = fitsAtFirst ? scale * step : scale / step;
      double[] atNext = excessAt.apply(next);
      if (fits(atNext) != fitsAtFirst) {
        return fitsAtFirst
            ? close(excessAt, scale, at, next, atNext)
            : close(excessAt, next, atNext, scale, at);
      }
      scale = next;
      at = atNext;
    }
    return fitsAtFirst ? Double.POSITIVE_INFINITY : 0;
  }

  /** False position on the side that fails, with a halving now and then for jumps and flats. */
  private double close(
      DoubleFunction<double[]> excessAt, double from, double[] atFrom, double to, double[] atTo) {
    double good = from;
    double bad = to;
    double[] atGood = atFrom;
    double[] atBad = atTo;
    double precision = accuracy() * (aim.statistical ? 0.2 : 0.005);
    for (int trial = 1; trial < MOST_TRIALS && bad - good > 2 * precision * good; trial++) {
      int side = atBad[0] >= atBad[atBad.length - 1] ? 0 : 1;
      double part = atGood[side] / (atGood[side] - atBad[side]);
      double next =
          good
              + (bad - good)
                  * (trial % 4 == 0 || !Double.isFinite(atBad[side] + part) ? 0.5 : part);
      next = Math.max(good * (1 + precision), Math.min(bad - good * precision, next));
      double[] at = excessAt.apply(next);
      if (fits(at)) {
        good = next;
        atGood = at;
      } else {
        bad = next;
        atBad = at;
      }
    }
    return good;
  }

  private boolean fits(double[] sides) {
    double rounding = 1e-14 * (Math.abs(aim.centre) + aim.width);
    return Arrays.stream(sides).allMatch(side -> side <= rounding);
  }

  /**
   * The limit that stops the widths at a point of the boundary: 0 for the upper, 1 for the lower.
   */
  int failingSide(double[] point) {
    double[] beyond = sides(scaled(point, 1 + accuracy()), aim.inflation);
    return beyond[0] >= beyond[beyond.length - 1] ? 0 : 1;
  }

  /** By how much the width that it needs grows with that of each free member, at the boundary. */
  double[] slopes(double[] point) {
    int side = failingSide(point);
    double step = aim.statistical ? SAMPLED_STEP : STEP;
    double[] slopes = new double[free.length];
    Arrays.setAll(
        slopes,
        j ->
            Math.max(
                0,
                (sides(changed(point, j, 1 + step), aim.inflation)[side]
                        - sides(changed(point, j, 1 - step), aim.inflation)[side])
                    / (step * point[free[j]])));
    double growth =
        IntStream.range(0, free.length).mapToDouble(j -> slopes[j] * point[free[j]]).sum();
    if (growth > 0 && growth < 100 * aim.width) {
      return slopes;
    }
    // At a jump, or where the formula ends, only the place of the boundary tells its direction.
    Arrays.setAll(
        slopes,
        j ->
            aim.width
                * Math.max(1e-9, Math.min(1, (boundary(changed(point, j, 1 - step)) - 1) / step))
                / point[free[j]]);
    return slopes;
  }

  private double[] changed(double[] widths, int place, double factor) {
    double[] changed = widths.clone();
    changed[free[place]] *= factor;
    return changed;
  }

  /** A width at which one member alone takes the chain out of its limits; infinite if none. */
  double breakingWidth(int member, double start) {
    double[] middles = chain.middles();
    Limits limits =
        floats ? Limits.around(chain.function().evaluate(middles), aim.width) : aim.limits;
    for (double width = start / 1024; width > 0 && width < start * 1e7; width *= 2) {
      for (int k = 0; k < middles.length; k++) {
        for (int sign = -1; sign <= 1 && memberOf[k] == member; sign += 2) {
          double[] point = middles.clone();
          point[k] += sign * width / 2;
          if (!limits.widened(1e-9 * aim.width).contains(chain.function().evaluate(point))) {
            return width;
          }
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
