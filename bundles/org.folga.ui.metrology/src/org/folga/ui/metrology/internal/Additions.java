package org.folga.ui.metrology.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.folga.core.InputException;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.BudgetCorrelation;
import org.folga.model.metrology.BudgetInput;
import org.folga.model.metrology.Inspection;
import org.folga.model.metrology.Instrument;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.model.metrology.MetrologyFactory;
import org.folga.model.metrology.ProcessSample;
import org.folga.model.metrology.ReadingSet;
import org.folga.model.metrology.UncertaintyBudget;
import org.folga.ui.Workbench;

/** Adds new elements of metrology to a study, within an edit. */
final class Additions {

  private static final MetrologyFactory FACTORY = MetrologyFactory.eINSTANCE;

  private Additions() {}

  /** Makes an addition as one edit, and shows it. */
  static void reveal(Workbench workbench, String label, Function<Study, EObject> addition) {
    List<EObject> added = new ArrayList<>();
    if (workbench.tryEdit(label, () -> added.add(addition.apply(workbench.study())))) {
      workbench.reveal(added.get(0));
    }
  }

  static Instrument instrument(Study study) {
    Instrument instrument = FACTORY.createInstrument();
    instrument.setUnit(study.getUnit());
    return add(study, study.getInstruments(), instrument, "instrument");
  }

  /** Another piece, to be measured like the last one; the first has a row for each dimension. */
  static Inspection inspection(Study study) {
    List<Inspection> pieces = study.getInspections();
    Inspection piece =
        pieces.isEmpty()
            ? FACTORY.createInspection()
            : EcoreUtil.copy(pieces.get(pieces.size() - 1));
    piece.setId(null);
    piece.setNote(null);
    for (MeasurementSeries series : piece.getSeries()) {
      series.setId(null);
      series.setReadings(null);
      series.setMeasuredAgainst(null);
    }
    if (pieces.isEmpty()) {
      study
          .getDimensions()
          .forEach(
              dimension -> piece.getSeries().add(of(FACTORY.createMeasurementSeries(), dimension)));
    }
    return add(study, pieces, piece, "piece");
  }

  /** A further characteristic, measured with the instrument of the one before. */
  static MeasurementSeries series(Inspection piece) {
    MeasurementSeries series = FACTORY.createMeasurementSeries();
    piece.getSeries().forEach(earlier -> series.setInstrument(earlier.getInstrument()));
    return add(Elements.study(piece).orElseThrow(), piece.getSeries(), series, "size");
  }

  static ProcessSample sample(Study study) {
    return add(study, study.getProcessSamples(), FACTORY.createProcessSample(), "process");
  }

  static UncertaintyBudget budget(Study study) {
    return add(study, study.getBudgets(), FACTORY.createUncertaintyBudget(), "budget");
  }

  static BudgetInput input(UncertaintyBudget budget) {
    BudgetInput input = FACTORY.createBudgetInput();
    return add(Elements.study(budget).orElseThrow(), budget.getInputs(), input, "x");
  }

  static BudgetCorrelation correlation(UncertaintyBudget budget) {
    if (budget.getInputs().size() < 2) {
      throw new InputException("A correlation joins two inputs.", "Add them first.");
    }
    BudgetCorrelation pair = FACTORY.createBudgetCorrelation();
    pair.setFirst(budget.getInputs().get(0));
    pair.setSecond(budget.getInputs().get(1));
    return add(Elements.study(budget).orElseThrow(), budget.getCorrelations(), pair, "correlation");
  }

  private static <T extends ReadingSet> T of(T set, Dimension dimension) {
    set.setName(Elements.name(dimension));
    set.setDimension(dimension);
    return set;
  }

  private static <T extends Element> T add(Study study, List<T> list, T element, String stem) {
    element.setName(Studies.freshName(study, stem));
    list.add(element);
    return element;
  }
}
