package org.folga.ui.metrology.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.folga.analysis.AnalysisOptions;
import org.folga.core.Numbers;
import org.folga.metrology.Metrology;
import org.folga.metrology.Uncertainty;
import org.folga.model.Elements;
import org.folga.model.metrology.BudgetInput;
import org.folga.model.metrology.MetrologyPackage;
import org.folga.model.metrology.UncertaintyBudget;
import org.folga.ui.EditorPage;
import org.folga.ui.ElementTable;
import org.folga.ui.Field;
import org.folga.ui.Fields;
import org.folga.ui.Form;
import org.folga.ui.Look;
import org.folga.ui.Workbench;

/** The formula of a budget over its inputs, each with what it adds to the uncertainty. */
final class BudgetPage {

  private final EditorPage<UncertaintyBudget> page;
  private final ElementTable<BudgetInput> table;
  private Optional<Uncertainty> result = Optional.empty();

  BudgetPage(Composite parent, Workbench workbench, Metrology metrology) {
    page =
        new EditorPage<>(
            parent,
            workbench,
            UncertaintyBudget.class,
            "Budget an uncertainty",
            "For any formula of measured quantities: the uncertainty after the GUM, what each input"
                + " adds, and a simulation that checks it.");
    page.invite("Add a budget", () -> Additions.reveal(workbench, "add budget", Additions::budget));
    Readers.invite(Readers.BUDGET, page, workbench);
    page.button(
        "Correlate",
        budget ->
            Additions.reveal(workbench, "add correlation", study -> Additions.correlation(budget)));
    page.button("Import…", budget -> workbench.importFile(Readers.BUDGET));
    Composite body = Look.grid(page.body(), 1, 0);
    Composite top = Look.grid(body, 1, 6);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    Form<UncertaintyBudget> form = new Form<>(top, workbench, List.of(BudgetFields.formula()));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
    table =
        new ElementTable<>(
            body,
            workbench,
            columns(),
            () ->
                page.element()
                    .<List<BudgetInput>>map(UncertaintyBudget::getInputs)
                    .orElse(List.of()));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
    table.allowNewRows("Add", () -> Additions.input(page.element().orElseThrow()));
    page.onShow(
        budget -> {
          form.show(budget);
          workbench.compute(
              page,
              "Propagating",
              budget,
              (twin, progress) ->
                  metrology.evaluate(twin, AnalysisOptions.ANALYTIC, progress).firstOrder(),
              this::show,
              problems -> show(Optional.empty()));
        });
  }

  Control control() {
    return page;
  }

  private List<Field<? super BudgetInput>> columns() {
    return List.of(
        BudgetFields.name().withWidth(8),
        Fields.<BudgetInput>of(MetrologyPackage.Literals.BUDGET_INPUT__VALUE)
            .withWidth(10)
            .withPlaceholder(input -> figure(input, Uncertainty.Term::value, 9)),
        BudgetFields.standardUncertainty()
            .withWidth(8)
            .withPlaceholder(input -> figure(input, Uncertainty.Term::standardUncertainty, 3)),
        BudgetFields.halfWidth().withWidth(9),
        Fields.<BudgetInput>of(MetrologyPackage.Literals.BUDGET_INPUT__UNIT_LABEL)
            .withLabel("Unit")
            .withWidth(5),
        BudgetFields.distribution().withWidth(10),
        BudgetFields.freedom().withWidth(4),
        Fields.<BudgetInput>shownNumber(
            "Sensitivity", input -> figure(input, Uncertainty.Term::sensitivity, 4)),
        Fields.<BudgetInput>shownNumber(
                "Share",
                input -> share(input).map(share -> Numbers.fixed(100 * share, 1) + " %").orElse(""))
            .withWidth(10)
            .withBar(input -> Math.max(0, Math.min(1, share(input).orElse(0.0)))));
  }

  private Optional<Uncertainty.Term> term(BudgetInput input) {
    return result.stream()
        .flatMap(known -> known.terms().stream())
        .filter(term -> term.name().equals(Elements.name(input)))
        .findFirst();
  }

  private String figure(BudgetInput input, ToDoubleFunction<Uncertainty.Term> figure, int digits) {
    return term(input)
        .map(term -> Numbers.significant(figure.applyAsDouble(term), digits))
        .orElse("");
  }

  private Optional<Double> share(BudgetInput input) {
    return term(input).flatMap(term -> result.map(known -> known.share(term)));
  }

  private void show(Optional<Uncertainty> fresh) {
    result = fresh;
    table.refresh();
  }
}
