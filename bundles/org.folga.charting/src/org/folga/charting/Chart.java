package org.folga.charting;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.core.Doubt;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.model.manufacturing.LayerKind;

/**
 * A solved process plan. Ids are those of the study's elements.
 *
 * @param id the plan
 * @param name the name of the plan
 * @param part the name of the part; empty if the plan names none
 * @param radial whether the sizes are radii rather than lengths
 * @param statistical whether the verdicts rest on RSS rather than on the worst case
 * @param unit the unit of every value
 * @param surfaces from left to right, or from the axis outwards
 * @param blank the sizes of the blank
 * @param setups the operations, in the order of the process
 * @param conditions what the drawing and the planner demand
 * @param problems errors where something could not be solved, warnings where it is not met
 * @param doubts why a plan that meets its conditions may still fail; each is also among the
 *     problems
 */
public record Chart(
    String id,
    String name,
    String part,
    boolean radial,
    boolean statistical,
    Unit unit,
    List<ChartSurface> surfaces,
    List<WorkingSize> blank,
    List<Setup> setups,
    List<Resultant> conditions,
    List<Problem> problems,
    List<Doubt> doubts) {

  /** Keeps its own copies of the lists. */
  public Chart {
    surfaces = List.copyOf(surfaces);
    blank = List.copyOf(blank);
    setups = List.copyOf(setups);
    conditions = List.copyOf(conditions);
    problems = List.copyOf(problems);
    doubts = List.copyOf(doubts);
  }

  /** A chart without doubts. */
  public Chart(
      String id,
      String name,
      String part,
      boolean radial,
      boolean statistical,
      Unit unit,
      List<ChartSurface> surfaces,
      List<WorkingSize> blank,
      List<Setup> setups,
      List<Resultant> conditions,
      List<Problem> problems) {
    this(
        id,
        name,
        part,
        radial,
        statistical,
        unit,
        surfaces,
        blank,
        setups,
        conditions,
        problems,
        List.of());
  }

  /** The cuts of all operations, in the order of the process. */
  public List<WorkingSize> cuts() {
    return setups.stream().flatMap(setup -> setup.cuts().stream()).toList();
  }

  /** The sizes of the blank, then the cuts. */
  public List<WorkingSize> sizes() {
    return Stream.concat(blank.stream(), cuts().stream()).toList();
  }

  /** The conditions, then the stock of each cut that is not made from the solid. */
  public List<Resultant> resultants() {
    return Stream.concat(conditions.stream(), cuts().stream().flatMap(cut -> cut.stock().stream()))
        .toList();
  }

  /** The condition with a given id, or the stock of the cut with that id. */
  public Optional<Resultant> resultant(String elementId) {
    return resultants().stream().filter(resultant -> resultant.id().equals(elementId)).findFirst();
  }

  /** Whether a resultant is what a cut removes, and neither a condition nor a layer. */
  public boolean isStock(Resultant result) {
    return result.kind() == Resultant.Kind.STOCK && layer(result) == LayerKind.NONE;
  }

  /** A resultant as a sentence names it: {@code the stock of B}, {@code the coating C}. */
  public String subject(Resultant result) {
    return switch (layer(result)) {
      case COATING -> "the coating " + result.name();
      case CASE -> "the depth of " + result.name();
      case NONE -> (isStock(result) ? "the stock of " : "") + result.name();
    };
  }

  private LayerKind layer(Resultant result) {
    return cuts().stream()
        .filter(cut -> cut.id().equals(result.id()))
        .map(WorkingSize::layer)
        .findFirst()
        .orElse(LayerKind.NONE);
  }

  /** The name of a surface of this chart; empty for any other id. */
  public String surfaceName(Optional<String> surfaceId) {
    return surfaces.stream()
        .filter(surface -> surfaceId.equals(Optional.of(surface.id())))
        .map(ChartSurface::name)
        .findFirst()
        .orElse("");
  }

  /** Whether everything could be solved. */
  public boolean isComplete() {
    return problems.stream().noneMatch(Problem::isError);
  }

  /**
   * Whether everything could be solved, every condition is met and every cut cleans up, beyond
   * doubt.
   */
  public boolean holds() {
    return holdsOnPaper() && doubts.isEmpty();
  }

  /** Like {@link #holds}, but whatever the doubts. */
  public boolean holdsOnPaper() {
    return isComplete() && resultants().stream().allMatch(Resultant::met);
  }

  /**
   * The decimals in which to write the chart: at least two, and as many as show each working limit
   * exactly. Where the narrowest tolerance would then have more than four digits, as roots of sums
   * do, at least three and enough to give it two.
   */
  public int decimals() {
    double narrowest =
        sizes().stream()
            .flatMapToDouble(size -> size.width().stream())
            .filter(width -> width > 0)
            .min()
            .orElse(1);
    int firstDigit = -(int) Math.floor(Math.log10(narrowest));
    int needed =
        Stream.concat(
                sizes().stream().flatMap(size -> size.limits().stream()),
                resultants().stream().map(Resultant::required))
            .flatMap(limits -> Stream.of(limits.min(), limits.max()))
            .filter(Double::isFinite)
            .mapToInt(value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    return needed <= Math.max(3, firstDigit + 3)
        ? Math.max(2, needed)
        : Math.max(3, firstDigit + 1);
  }
}
