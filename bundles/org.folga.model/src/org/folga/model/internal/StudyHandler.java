package org.folga.model.internal;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Words;
import org.folga.model.ModelPackage;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** EMF's XMI reader, kept from fetching anything and from taking damage in silence. */
final class StudyHandler extends SAXXMIHandler {

  private static final int DEEPEST = 100;
  private static final int MOST_ELEMENTS = 500_000;

  private final Set<String> ids = new HashSet<>();
  private Migration migration;
  private int depth;
  private int elements;

  StudyHandler(XMLResource resource, XMLHelper helper, Map<?, ?> options) {
    super(resource, helper, options);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (depth == 0) {
      migration = new Migration(version(name, attributes));
    }
    if (++depth > DEEPEST) {
      throw refusal("Elements are nested more than " + DEEPEST + " deep.");
    }
    if (++elements > MOST_ELEMENTS) {
      throw new InputException(
          "The study has more than " + MOST_ELEMENTS + " elements.", "Split it into several.");
    }
    super.startElement(uri, localName, name, migration.apply(name, attributes));
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    depth--;
    super.endElement(uri, localName, name);
  }

  /** EMF would try to load an unknown namespace as a URL. Here it stands for an absent bundle. */
  @Override
  protected EPackage getPackageForURI(String namespace) {
    if (namespace == null) {
      return null;
    }
    EPackage known = EPackage.Registry.INSTANCE.getEPackage(namespace);
    return known == null ? extendedMetaData.demandPackage(namespace) : known;
  }

  @Override
  protected void handleUnknownFeature(
      String prefix, String name, boolean isElement, EObject owner, String value) {
    if (isOurs(owner) && (prefix == null || prefix.isEmpty())) {
      throw refusal(
          "A " + owner.eClass().getName() + " has nothing called " + Words.quote(name) + ".");
    }
    super.handleUnknownFeature(prefix, name, isElement, owner, value);
  }

  @Override
  protected void handleProxy(InternalEObject proxy, String target) {
    if (isOurs(proxy)) {
      throw refusal("An element refers to " + Words.quote(target) + ", outside the study.");
    }
    super.handleProxy(proxy, target);
  }

  @Override
  protected void setFeatureValue(
      EObject owner, EStructuralFeature feature, Object value, int position) {
    if (feature == ModelPackage.Literals.ELEMENT__ID && !ids.add(String.valueOf(value))) {
      throw refusal("The id " + Words.quote(String.valueOf(value)) + " is used twice.");
    }
    if (isOurs(owner) && value instanceof String text && isReal(feature)) {
      for (String number : feature.isMany() ? text.strip().split("\\s+") : new String[] {text}) {
        if (Numbers.tryParse(number).isEmpty()) {
          throw refusal(
              Words.quote(number) + " is not a number, as " + feature.getName() + " must be.");
        }
      }
    }
    super.setFeatureValue(owner, feature, value, position);
  }

  private static boolean isReal(EStructuralFeature feature) {
    Class<?> type = feature.getEType().getInstanceClass();
    return type == double.class || type == Double.class;
  }

  private static boolean isOurs(EObject object) {
    return object != null
        && FormatVersion.of(String.valueOf(object.eClass().getEPackage().getNsURI())) > 0;
  }

  /** The format of a file, by its root element. */
  private static int version(String name, Attributes attributes) {
    int colon = name.indexOf(':');
    String namespace =
        attributes.getValue(colon < 0 ? "xmlns" : "xmlns:" + name.substring(0, colon));
    int version = namespace == null ? 0 : FormatVersion.of(namespace);
    FormatVersion.requireKnown(version);
    if (version == 0 || !"Study".equals(name.substring(colon + 1))) {
      throw new InputException(
          "This is not a Folga study: it starts with " + Words.quote(name) + ".",
          "Choose a .folga file, or import a table.");
    }
    return version;
  }

  private InputException refusal(String cause) {
    return new InputException(Location.of("line " + getLineNumber()), cause, StudyResource.CURE);
  }
}
