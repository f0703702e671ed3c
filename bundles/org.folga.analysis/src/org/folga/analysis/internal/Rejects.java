package org.folga.analysis.internal;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Optional;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.ChainResult;
import org.folga.analysis.ChainResult.Finding;
import org.folga.analysis.Simulation;
import org.folga.core.Judgement.Answer;
import org.folga.core.Limits;
import org.folga.core.Numbers;

/** The reject rate that one method finds for a chain with limits. */
record Rejects(Finding finding) {

  /** The rate by the convolution, or else by the simulation. RSS is only right where they are. */
  static Optional<Rejects> best(ChainResult result) {
    return by(AnalysisMethod.CONVOLUTION, result).or(() -> by(AnalysisMethod.MONTE_CARLO, result));
  }

  /** The rate by a method, if that ran and gives one. */
  static Optional<Rejects> by(String method, ChainResult result) {
    return result.findings().stream()
        .filter(each -> each.method().equals(method) && each.estimate().ppm().isPresent())
        .findFirst()
        .map(Rejects::new);
  }

  double ppm() {
    return finding.estimate().ppm().orElseThrow();
  }

  /** Where the rate lies, with 95 % confidence if it was simulated. */
  Limits interval() {
    return finding.estimate() instanceof Simulation simulation
        ? simulation.ppmInterval().orElseThrow()
        : new Limits(ppm(), ppm());
  }

  Answer against(double allowed) {
    if (interval().max() <= allowed) {
      return Answer.MET;
    }
    return interval().min() > allowed ? Answer.NOT_MET : Answer.UNDECIDED;
  }

  /** The verdict's sentence: {@code 15,600 ppm fail; 2,700 are allowed.} */
  String sentence(double allowed) {
    String rate;
    if (against(allowed) == Answer.UNDECIDED) {
      rate = "Between " + figure(interval().min()) + " and " + figure(interval().max());
    } else if (ppm() == 0 && interval().max() > 0) {
      rate = "At most " + figure(interval().max());
    } else {
      // A rate that is just too high must not be rounded to the one allowed.
      boolean close = ppm() > allowed && figure(ppm()).equals(figure(allowed));
      rate = close ? "Just over " + figure(allowed) : figure(ppm()).replace("under", "Under");
    }
    return rate + " ppm fail; " + grouped(Numbers.plain(allowed)) + " are allowed.";
  }

  /** A rate without its unit, with commas between thousands. */
  static String figure(double ppm) {
    String plain = Numbers.ppm(ppm).replace(" ppm", "");
    return ppm < 1000 ? plain : grouped(plain);
  }

  private static String grouped(String number) {
    NumberFormat format = NumberFormat.getNumberInstance(Locale.US);
    format.setMaximumFractionDigits(12);
    return format.format(new BigDecimal(number));
  }

  /** The method's name within a sentence. */
  static String name(Finding finding) {
    return switch (finding.method()) {
      case AnalysisMethod.CONVOLUTION -> "the convolution";
      case AnalysisMethod.MONTE_CARLO -> "the simulation";
      case AnalysisMethod.MODIFIED_RSS -> "modified RSS";
      default -> finding.label();
    };
  }
}
