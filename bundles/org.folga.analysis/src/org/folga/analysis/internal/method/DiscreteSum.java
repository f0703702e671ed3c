package org.folga.analysis.internal.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.folga.core.Distribution;
import org.folga.core.Progress;

/**
 * The exact sum of links that take only certain values. A lattice would smear a sum that lies on a
 * limit to both sides of it. Readings come in steps, so their sums are few.
 */
final class DiscreteSum implements Distribution {

  /** Beyond these the sums are so many that each weighs next to nothing, and a lattice will do. */
  private static final int MOST_SUMS = 100_000;

  private static final int MOST_ADDITIONS = 10_000_000;

  /** Sums that differ by less than this share of sigma differ only by binary rounding. */
  private static final double RESOLUTION = 1e-8;

  private final double mean;
  private final double sigma;
  private final double[] sums;

  /** The probability of the sums before each index, and of those from it on. */
  private final double[] below;

  private final double[] above;

  private static final class Atom {
    private final double value;
    private double weight;

    Atom(double value) {
      this.value = value;
    }
  }

  private DiscreteSum(List<Atom> atoms, double mean, double sigma) {
    this.mean = mean;
    this.sigma = sigma;
    int count = atoms.size();
    sums = atoms.stream().mapToDouble(atom -> mean + atom.value).toArray();
    below = new double[count + 1];
    above = new double[count + 1];
    for (int i = 0; i < count; i++) {
      below[i + 1] = below[i] + atoms.get(i).weight;
      above[count - 1 - i] = above[count - i] + atoms.get(count - 1 - i).weight;
    }
  }

  /** The sum of links, which has the given moments; nothing unless all are discrete. */
  static Optional<Distribution> of(
      List<LatticeSum.Link> links, double mean, double sigma, Progress progress) {
    if (links.stream().anyMatch(link -> link.distribution().discreteValues().length == 0)) {
      return Optional.empty();
    }
    double step = RESOLUTION * sigma;
    Map<Long, Atom> total = new HashMap<>();
    add(total, 0, 1, step);
    long additions = 0;
    for (LatticeSum.Link link : links) {
      progress.checkCancelled();
      Map<Long, Atom> own = new HashMap<>();
      double[] values = link.distribution().discreteValues();
      for (double value : values) {
        add(own, link.factor() * (value - link.distribution().mean()), 1.0 / values.length, step);
      }
      additions += (long) total.size() * own.size();
      Map<Long, Atom> next = new HashMap<>();
      for (Atom before : total.values()) {
        if (additions > MOST_ADDITIONS || next.size() > MOST_SUMS) {
          return Optional.empty();
        }
        own.values()
            .forEach(
                atom -> add(next, before.value + atom.value, before.weight * atom.weight, step));
      }
      total = next;
    }
    List<Atom> sorted =
        total.values().stream().sorted(Comparator.comparingDouble(atom -> atom.value)).toList();
    return Optional.of(new DiscreteSum(sorted, mean, sigma));
  }

  private static void add(Map<Long, Atom> atoms, double value, double weight, double step) {
    atoms.computeIfAbsent(Math.round(value / step), key -> new Atom(value)).weight += weight;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double sigma() {
    return sigma;
  }

  @Override
  public double cumulative(double x) {
    return below[countUpTo(x)];
  }

  @Override
  public double survival(double x) {
    return above[countUpTo(x)];
  }

  @Override
  public double quantile(double p) {
    int found = Arrays.binarySearch(below, p);
    return sums[Math.max(0, Math.min(sums.length - 1, found >= 0 ? found - 1 : -found - 2))];
  }

  private int countUpTo(double x) {
    int found = Arrays.binarySearch(sums, x);
    int count = found >= 0 ? found : -found - 1;
    while (count < sums.length && sums[count] <= x) {
      count++;
    }
    return count;
  }
}
