package org.folga.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.folga.model.Element;
import org.folga.model.LibraryLink;

/**
 * What an entry of a library held when an open study last took it over or wrote it. It is kept on
 * the link, and is not saved, since a study takes its entries over whenever it is opened.
 */
public final class SeenEntry extends AdapterImpl {
  private final List<Object> figures;

  private SeenEntry(List<Object> figures) {
    this.figures = figures;
  }

  /** Remembers what the entry of a link holds now. */
  public static void remember(LibraryLink link, Element entry) {
    link.eAdapters().removeIf(SeenEntry.class::isInstance);
    link.eAdapters().add(new SeenEntry(figures(entry)));
  }

  /** Whether the entry of a link is known to hold something else than when it was last seen. */
  public static boolean hasChanged(LibraryLink link, Element entry) {
    return link.eAdapters().stream()
        .anyMatch(
            adapter -> adapter instanceof SeenEntry seen && !seen.figures.equals(figures(entry)));
  }

  /** The values of an object and of all in it. Another entry that it refers to counts by its id. */
  private static List<Object> figures(EObject object) {
    List<Object> figures = new ArrayList<>();
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      Object value = feature.isDerived() ? null : object.eGet(feature);
      if (value != null) {
        figures.add(feature.getName());
        for (Object item : value instanceof List<?> many ? many : List.of(value)) {
          figures.add(
              feature instanceof EReference reference ? figure(reference, (EObject) item) : item);
        }
      }
    }
    return figures;
  }

  private static Object figure(EReference reference, EObject target) {
    return reference.isContainment() ? figures(target) : EcoreUtil.getID(target);
  }
}
