package org.folga.metrology;

import java.util.List;
import java.util.Optional;
import org.folga.analysis.Histogram;
import org.folga.core.Doubt;
import org.folga.core.Judgement;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.metrology.internal.ProcessVerdict;

/**
 * Whether a process is stable, and whether it can hold its tolerance.
 *
 * @param specification what was measured
 * @param count the number of readings
 * @param subgroupSize the usual one; 1 for individuals
 * @param mean the mean of the corrected readings
 * @param sigmaWithin the scatter within subgroups: the mean range, or moving range, over d2
 * @param location the chart of means or of individuals
 * @param spread the chart of ranges or of moving ranges
 * @param overall what needs the readings themselves, unless only a summary is known
 * @param capability Cp and Cpk, from the sigma within; absent without limits or without scatter
 * @param requiredCpk the capability that is asked for
 * @param tests Lopes' tests, wherever there is a capability
 * @param risks of sorting these pieces with the instrument that measured them
 * @param warnings what is worth knowing, and cannot change the verdict
 * @param doubts what could change the verdict that the charts and the indices give
 */
public record ProcessResult(
    Specification specification,
    long count,
    int subgroupSize,
    double mean,
    double sigmaWithin,
    ControlChart location,
    ControlChart spread,
    Optional<Overall> overall,
    Optional<Indices> capability,
    double requiredCpk,
    Optional<Tests> tests,
    Optional<Risks> risks,
    List<Problem> warnings,
    List<Doubt> doubts) {

  /** Keeps its own copies of the lists. */
  public ProcessResult {
    warnings = List.copyOf(warnings);
    doubts = List.copyOf(doubts);
  }

  /** A result without doubts. */
  public ProcessResult(
      Specification specification,
      long count,
      int subgroupSize,
      double mean,
      double sigmaWithin,
      ControlChart location,
      ControlChart spread,
      Optional<Overall> overall,
      Optional<Indices> capability,
      double requiredCpk,
      Optional<Tests> tests,
      Optional<Risks> risks,
      List<Problem> warnings) {
    this(
        specification,
        count,
        subgroupSize,
        mean,
        sigmaWithin,
        location,
        spread,
        overall,
        capability,
        requiredCpk,
        tests,
        risks,
        warnings,
        List.of());
  }

  /** An index of capability with its 95 % confidence interval. */
  public record Index(double value, Limits interval) {}

  /**
   * The indices for one estimate of sigma.
   *
   * @param potential Cp or Pp, if there are two limits
   * @param actual Cpk or Ppk
   * @param ppm the share of a normal process with that sigma outside the limits
   */
  public record Indices(Optional<Index> potential, Index actual, double ppm) {}

  /**
   * The readings taken as one sample.
   *
   * @param sigma their standard deviation
   * @param span from the least to the greatest
   * @param outside how many lie outside the limits
   * @param histogram their distribution
   * @param performance Pp and Ppk; absent without limits or without scatter
   */
  public record Overall(
      double sigma,
      Limits span,
      long outside,
      Histogram histogram,
      Optional<Indices> performance) {}

  /**
   * Lopes' two tests of a machine against a tolerance (4.1, 4.3 and 4.4).
   *
   * @param meanRange the mean range
   * @param allowedRange T d2 / 6; infinite if there is one limit
   * @param margin how far the nearer control limit lies inside the tolerance
   * @param neededMargin (3 / d2 - A2) times the mean range
   * @param reset the move of the mean that centres it, or with one limit that just passes the test
   */
  public record Tests(
      double meanRange, double allowedRange, double margin, double neededMargin, double reset) {

    /** The first test: whether the machine can hold the tolerance at all. */
    public boolean holds() {
      return meanRange <= allowedRange;
    }

    /** The second test: whether it is set well enough. */
    public boolean isWellSet() {
      return margin >= neededMargin;
    }
  }

  /** Whether neither chart shows an assignable cause. */
  public boolean isInControl() {
    return location.isInControl() && spread.isInControl();
  }

  /** Whether the readings go in steps too large for the charts to tell {@link #isInControl}. */
  public boolean isTooCoarse() {
    return doubts.stream().anyMatch(doubt -> doubt.code().equals(ProcessVerdict.COARSE));
  }

  /** Whether Cpk is known and reaches what is asked, and no doubt speaks against it. */
  public boolean isCapable() {
    return capability.isPresent() && verdict().answer() == Judgement.Answer.MET;
  }

  /** The one verdict on control and capability, with every doubt weighed. */
  public Judgement verdict() {
    return new ProcessVerdict(this).verdict();
  }

  /** A value of this process, to the digits that its scatter warrants, without a unit. */
  public String format(double value) {
    return Numbers.aligned(value, 3 * sigmaWithin);
  }
}
