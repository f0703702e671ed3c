package org.folga.ui.chains.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.folga.analysis.ChainResolver;
import org.folga.core.Formula;
import org.folga.core.Limits;
import org.folga.core.LimitsNotation;
import org.folga.drawing.ChainDiagram;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.design.Chain;
import org.folga.model.design.DesignPackage;
import org.folga.model.design.Dimension;
import org.folga.model.design.FormulaChain;
import org.folga.model.design.Part;
import org.folga.model.design.Variation;
import org.folga.standards.LinkNotation;
import org.folga.standards.Tolerances;
import org.folga.ui.Field;
import org.folga.ui.Fields;

/**
 * A text of the diagram that can be edited where it stands.
 *
 * @param label what the edit does, as it follows "Undo"
 * @param text what the field starts with
 * @param write changes the study, or throws an {@link org.folga.core.InputException}
 */
record Entry(String label, String text, Consumer<String> write) {

  /** The entry behind a zone of an element, if there is one. */
  static Optional<Entry> of(Element element, String role, ChainResolver resolver) {
    if (role.equals(ChainDiagram.SIZE) && element instanceof Dimension dimension) {
      return Optional.of(
          new Entry(
              "change size",
              Tolerances.notation(dimension),
              text -> Tolerances.assignText(dimension, text)));
    }
    if (role.equals(ChainDiagram.SIZE) && element instanceof Variation link) {
      Consumer<String> write =
          text ->
              LinkNotation.assign(
                  link,
                  text,
                  name ->
                      resolver
                          .quantity(name)
                          .filter(Dimension.class::isInstance)
                          .map(Dimension.class::cast));
      return LinkNotation.describe(link).map(text -> new Entry("change tolerance", text, write));
    }
    if (role.equals(ChainDiagram.LIMITS) && element instanceof Chain chain) {
      return Optional.of(limits(chain));
    }
    if (role.equals(ChainDiagram.FORMULA) && element instanceof FormulaChain chain) {
      return Optional.of(formula(chain));
    }
    boolean named =
        role.equals(ChainDiagram.NAME)
            || role.equals(ChainDiagram.SURFACE)
            || element instanceof Part;
    return named
        ? Optional.of(new Entry("rename", Elements.name(element), text -> rename(element, text)))
        : Optional.empty();
  }

  /** Limits that a file has in the wrong order are not offered again. */
  private static Entry limits(Chain chain) {
    boolean reversed =
        chain.getMin() != null && chain.getMax() != null && chain.getMin() > chain.getMax();
    return new Entry(
        "change limits",
        reversed ? "" : LimitsNotation.format(Elements.limits(chain)),
        text -> {
          Limits limits = LimitsNotation.parse(text, Elements.unit(chain));
          chain.setMin(limits.hasMin() ? Double.valueOf(limits.min()) : null);
          chain.setMax(limits.hasMax() ? Double.valueOf(limits.max()) : null);
        });
  }

  private static Entry formula(FormulaChain chain) {
    Field<FormulaChain> field = Fields.of(DesignPackage.Literals.FORMULA_CHAIN__FORMULA);
    return new Entry(
        "change formula",
        field.read(chain),
        text -> {
          Formula.parse(text);
          field.write(chain, text);
        });
  }

  /** A dimension that is called after its part goes on being so. */
  private static void rename(Element element, String name) {
    Field<Element> field = Fields.name();
    if (element instanceof Part part) {
      Elements.study(part).orElseThrow().getDimensions().stream()
          .filter(
              dimension ->
                  Elements.part(dimension).orElse(null) == part
                      && Elements.name(dimension).equals(Elements.name(part)))
          .forEach(dimension -> field.write(dimension, name));
    }
    field.write(element, name);
  }
}
