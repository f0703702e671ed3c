package org.folga.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.folga.analysis.AnalysisOptions;
import org.folga.core.InputException;
import org.folga.core.Progress;
import org.folga.core.RepeatedProblems;
import org.folga.metrology.BudgetResult;
import org.folga.metrology.Measurement;
import org.folga.metrology.Metrology;
import org.folga.metrology.ProcessResult;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.Inspection;
import org.folga.model.metrology.Instrument;
import org.folga.model.metrology.UncertaintyBudget;
import org.folga.report.internal.metrology.BudgetAccount;
import org.folga.report.internal.metrology.InspectionAccount;
import org.folga.report.internal.metrology.InstrumentAccount;
import org.folga.report.internal.metrology.LotAccount;
import org.folga.report.internal.metrology.MeasurementAccount;
import org.folga.report.internal.metrology.ProcessAccount;

/** Writes the chapters on measurement. A faulty element is reported, and harms no other. */
public final class MetrologyChapters {

  private MetrologyChapters() {}

  /** The instruments of a study, and which of them suit each dimension. */
  public static Chapter instruments(Study study, Metrology metrology) {
    var account = new InstrumentAccount(study.getDimensions(), study.getInstruments(), metrology);
    return new Chapter(List.of(account.section()), new Data().put("fitness", account.data()));
  }

  /** Which dimensions of its study one instrument suits, and the risks where it is chosen. */
  public static Section instrument(Instrument instrument, Metrology metrology) {
    List<Dimension> dimensions =
        Elements.study(instrument).<List<Dimension>>map(Study::getDimensions).orElse(List.of());
    return new InstrumentAccount(dimensions, List.of(), metrology).section(instrument);
  }

  /** The inspection report of each piece, after an overview where each has single readings. */
  public static Chapter inspections(Study study, Metrology metrology) {
    List<InspectionAccount> accounts =
        study.getInspections().stream()
            .map(piece -> new InspectionAccount(piece, metrology))
            .toList();
    return new Chapter(
        condensed(LotAccount.sections(accounts)),
        new Data()
            .put(
                "measurements",
                accounts.stream().flatMap(account -> account.data().stream()).toList()));
  }

  /** The inspection report of one piece. */
  public static Section inspection(Inspection piece, Metrology metrology) {
    return condensed(List.of(new InspectionAccount(piece, metrology).section(false))).get(0);
  }

  /** One result with its budget and its zones. */
  public static Section measurement(Measurement result) {
    var account = new MeasurementAccount(result);
    return new Section(
        result.specification().name(),
        Optional.of(account.conclusion()),
        result.warnings(),
        account.blocks());
  }

  /** The budgets of a study. */
  public static Chapter budgets(
      Study study, Metrology metrology, AnalysisOptions options, Progress progress) {
    return chapter(
        "budgets",
        "Budget: ",
        study.getBudgets(),
        (budget, data) -> {
          var account = new BudgetAccount(budget, metrology.evaluate(budget, options, progress));
          data.add(account.data());
          return account.section();
        });
  }

  /** One budget with its result. */
  public static Section budget(UncertaintyBudget budget, BudgetResult result) {
    return new BudgetAccount(budget, result).section();
  }

  /** The processes of a study. */
  public static Chapter processes(Study study, Metrology metrology) {
    return chapter(
        "processes",
        "Process: ",
        study.getProcessSamples(),
        (sample, data) -> {
          var account = new ProcessAccount(metrology.control(sample));
          data.add(account.data());
          return account.section();
        });
  }

  /** One process with its charts. */
  public static Section process(ProcessResult result) {
    return new ProcessAccount(result).section();
  }

  /** The sections with each warning that many results share said once. */
  private static List<Section> condensed(List<Section> sections) {
    var repeated =
        new RepeatedProblems(
            sections.stream().flatMap(section -> section.problems().stream()).toList());
    return sections.stream()
        .map(
            section ->
                new Section(
                    section.title(),
                    section.conclusion(),
                    repeated.condense(section.problems()),
                    section.blocks()))
        .toList();
  }

  private static <T extends Element> Chapter chapter(
      String key, String title, List<T> elements, BiFunction<T, List<Data>, Section> describe) {
    List<Section> sections = new ArrayList<>();
    List<Data> data = new ArrayList<>();
    for (T element : elements) {
      try {
        sections.add(describe.apply(element, data));
      } catch (InputException e) {
        sections.add(Section.failed(title + Elements.name(element), e.problems()));
      }
    }
    return new Chapter(sections, new Data().put(key, data));
  }
}
