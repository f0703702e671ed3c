package org.folga.report.internal.revisions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainAnalysis;
import org.folga.analysis.ChainResolver;
import org.folga.analysis.ChainResult;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.StudyChanges;
import org.folga.model.design.Chain;
import org.folga.report.Block;
import org.folga.report.Block.Fact;
import org.folga.report.ChainChapters;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.Data;
import org.folga.report.Reports;
import org.folga.report.Section;
import org.folga.report.internal.chains.ChainData;

/** What a revision did to each chain, and to every other result that comes to a conclusion. */
public final class Effects {

  private static final String CHAIN = "Chain: ";

  private final AnalysisOptions options;
  private final Progress progress;
  private final List<Effect> effects = new ArrayList<>();

  /** How a subject stands in one revision. */
  private record State(Conclusion conclusion, String figures, Optional<ChainResult> chain) {
    boolean fails() {
      return conclusion.outcome() != Outcome.GOOD && conclusion.outcome() != Outcome.NEUTRAL;
    }

    String text() {
      return conclusion.signed() + ". " + figures;
    }

    Data data() {
      return new Data()
          .put("met", !fails())
          .put("text", conclusion.headline() + ". " + figures)
          .put("chain", chain.map(ChainData::of));
    }
  }

  private record Effect(String subject, Optional<State> before, Optional<State> after) {
    String kind() {
      boolean failed = before.filter(State::fails).isPresent();
      if (after.isEmpty()) {
        return "removed";
      }
      if (after.get().fails() != failed) {
        return failed ? "mended" : "broken";
      }
      if (before.isEmpty()) {
        return "added";
      }
      if (before.get().conclusion.outcome() == Outcome.UNDECIDED
          && after.get().conclusion.outcome() == Outcome.FAILED) {
        return "broken";
      }
      return before.get().text().equals(after.get().text()) ? "unchanged" : "changed";
    }
  }

  /** Starts with no effects. */
  public Effects(AnalysisOptions options, Progress progress) {
    this.options = options;
    this.progress = progress;
  }

  /** Adds the chains, which are followed through a change of name, and then all other results. */
  public void add(
      Study before, Study after, StudyChanges changes, ChainAnalysis analysis, Reports reports) {
    var revisions = new Revisions(before, after, changes);
    ChainResolver old = analysis.resolver(before);
    ChainResolver fresh = analysis.resolver(revisions.later());
    Set<Chain> removed = new LinkedHashSet<>(before.getChains());
    for (Chain chain : after.getChains()) {
      Optional<Chain> earlier = changes.earlier(chain).map(Chain.class::cast);
      earlier.ifPresent(removed::remove);
      effects.add(
          new Effect(
              CHAIN + Elements.name(chain),
              earlier.map(each -> state(each, old, analysis)),
              Optional.of(state(revisions.inLater(chain), fresh, analysis))));
    }
    removed.forEach(
        chain ->
            effects.add(
                new Effect(
                    CHAIN + Elements.name(chain),
                    Optional.of(state(chain, old, analysis)),
                    Optional.empty())));
    addOthers(revisions, reports);
  }

  /** A section has no identity but its title, so the revisions are made to agree on titles. */
  private void addOthers(Revisions revisions, Reports reports) {
    Map<String, State> old = states(revisions.earlier(), reports);
    Map<String, State> fresh = states(revisions.later(), reports);
    if (revisions.alignNames(old.keySet(), fresh.keySet())) {
      old = states(revisions.earlier(), reports);
      fresh = states(revisions.later(), reports);
    }
    for (Map.Entry<String, State> each : fresh.entrySet()) {
      effects.add(
          new Effect(
              each.getKey(),
              Optional.ofNullable(old.remove(each.getKey())),
              Optional.of(each.getValue())));
    }
    old.forEach(
        (title, state) -> effects.add(new Effect(title, Optional.of(state), Optional.empty())));
  }

  /** The effects for people. It fails if a requirement fails that did not before. */
  public Section section() {
    List<Block> blocks = new ArrayList<>();
    for (Effect effect : effects) {
      if (!"unchanged".equals(effect.kind())) {
        blocks.add(new Block.Heading(effect.subject + " (" + effect.kind() + ")"));
        List<Fact> facts = new ArrayList<>();
        effect.before.ifPresent(state -> facts.add(new Fact("Before", state.text())));
        effect.after.ifPresent(state -> facts.add(new Fact("After", state.text())));
        blocks.add(new Block.Facts(facts));
      }
    }
    List<String> counts = new ArrayList<>();
    for (String kind : List.of("broken", "mended", "changed", "added", "removed", "unchanged")) {
      if (count(kind) > 0) {
        counts.add(count(kind) + " " + kind);
      }
    }
    String explanation =
        effects.isEmpty() ? "Neither study has a result." : "Results: " + Words.list(counts) + ".";
    long failing =
        effects.stream().filter(effect -> effect.after.filter(State::fails).isPresent()).count()
            - count("broken");
    if (failing > 0) {
      explanation +=
          " Not met either before or after: " + Words.count(failing, "requirement") + ".";
    }
    Conclusion conclusion =
        count("broken") == 0
            ? new Conclusion(Outcome.GOOD, "Nothing is broken by the change", explanation)
            : new Conclusion(
                Outcome.FAILED,
                "The change breaks " + Words.count(count("broken"), "requirement"),
                explanation);
    List<Problem> setAside =
        effects.stream()
            .flatMap(effect -> effect.after.flatMap(State::chain).stream())
            .flatMap(result -> result.warnings().stream())
            .filter(warning -> "readings-of-other-revision".equals(warning.code()))
            .distinct()
            .toList();
    return new Section("What it did", Optional.of(conclusion), setAside, blocks);
  }

  /** The effects for scripts. */
  public List<Data> data() {
    return effects.stream()
        .map(
            effect ->
                new Data()
                    .put("subject", effect.subject)
                    .put("effect", effect.kind())
                    .put("before", effect.before.map(State::data))
                    .put("after", effect.after.map(State::data)))
        .toList();
  }

  private long count(String kind) {
    return effects.stream().filter(effect -> kind.equals(effect.kind())).count();
  }

  private State state(Chain chain, ChainResolver resolver, ChainAnalysis analysis) {
    try {
      ChainResult result = analysis.analyse(resolver.resolve(chain), options, progress);
      var ppm =
          result.statistics().flatMap(estimate -> estimate.ppm().stream().boxed().findFirst());
      String figures =
          "Worst case "
              + result.format(result.worstCase().range())
              + ppm.map(
                      share ->
                          "; "
                              + Numbers.ppm(share)
                              + " fail "
                              + result
                                  .chain()
                                  .requirement()
                                  .limits()
                                  .describe(result.chain().unit()))
                  .orElse("")
              + ".";
      return new State(ChainChapters.conclusion(result.verdict()), figures, Optional.of(result));
    } catch (InputException e) {
      return new State(
          new Conclusion(Outcome.UNDECIDED, "No result", ""),
          e.problems().get(0).message(),
          Optional.empty());
    }
  }

  private Map<String, State> states(Study study, Reports reports) {
    Map<String, State> states = new LinkedHashMap<>();
    // The chains have been simulated already, and need not be again.
    for (Section section : reports.compile(study, options.withSamples(0), progress).sections()) {
      if (!section.title().startsWith(CHAIN) && section.conclusion().isPresent()) {
        Conclusion conclusion = section.conclusion().get();
        String title = section.title();
        for (int number = 2; states.containsKey(title); number++) {
          title = section.title() + " (" + number + ")";
        }
        states.put(title, new State(conclusion, conclusion.explanation(), Optional.empty()));
      }
    }
    return states;
  }
}
