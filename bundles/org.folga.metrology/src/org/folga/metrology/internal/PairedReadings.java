package org.folga.metrology.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.folga.analysis.InputCorrelation;
import org.folga.core.InputException;
import org.folga.core.Words;

/** Inputs whose readings were taken together, one of each at a time (GUM 5.2.3 and H.2). */
record PairedReadings(List<Source> sources) {

  /** Two sets of readings always lie on a line, and so show no correlation. */
  private static final int FEWEST_SETS = 3;

  /** The places among the sources of those that have readings. */
  List<Integer> observed() {
    return IntStream.range(0, sources.size())
        .filter(i -> sources.get(i).readings().size() > 0)
        .boxed()
        .toList();
  }

  /** The inputs that could have been read together: the most that have one count of readings. */
  List<Integer> candidates() {
    List<Integer> best = List.of();
    for (int one : observed()) {
      List<Integer> alike = observed().stream().filter(i -> count(i) == count(one)).toList();
      best = count(one) >= FEWEST_SETS && alike.size() > Math.max(1, best.size()) ? alike : best;
    }
    return best;
  }

  /**
   * All inputs that have readings.
   *
   * @throws InputException unless they are several, with as many readings each
   */
  List<Integer> all() {
    List<Integer> all = observed();
    if (all.size() < 2 || all.stream().anyMatch(i -> count(i) != count(all.get(0)))) {
      throw new InputException(
              all.size() < 2
                  ? "The readings are said to be paired, but fewer than two inputs have any."
                  : "Paired readings come in whole sets, but "
                      + Words.list(
                          all.stream()
                              .map(i -> Words.quote(sources.get(i).name()) + " has " + count(i))
                              .toList())
                      + ".",
              "Give each input one reading of every set, or give its value and u instead.")
          .coded("unpaired-readings");
    }
    return all;
  }

  /** The correlations of the means of some inputs, which are those of their readings. */
  List<InputCorrelation> correlations(List<Integer> group) {
    List<InputCorrelation> pairs = new ArrayList<>();
    List<Integer> varying =
        group.stream().filter(i -> sources.get(i).standardUncertainty() > 0).toList();
    for (int first : varying) {
      for (int second : varying.subList(varying.indexOf(first) + 1, varying.size())) {
        double r = new PearsonsCorrelation().correlation(values(first), values(second));
        pairs.add(new InputCorrelation(first, second, Math.max(-1, Math.min(1, r))));
      }
    }
    return pairs;
  }

  private int count(int index) {
    return sources.get(index).readings().size();
  }

  private double[] values(int index) {
    return sources.get(index).readings().stream().toArray();
  }
}
