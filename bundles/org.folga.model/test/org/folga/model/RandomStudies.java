package org.folga.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Fills every feature of the metamodel at random, so that a new class is tested as it is added. */
final class RandomStudies {

  private static final List<String> TEXTS =
      List.of("plain", "<b>x</b> & \"y\"", "=1+1", " two\nlines ", "µ ⌀ 𝜎", "", "a#b");

  private final Random random;
  private final List<EClass> classes = new ArrayList<>();

  private RandomStudies(Random random) {
    this.random = random;
    ModelPackage.eINSTANCE
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof EClass type && !type.isAbstract()) {
                classes.add(type);
              }
            });
  }

  static Study next(Random random) {
    var maker = new RandomStudies(random);
    var study = (Study) maker.create(ModelPackage.Literals.STUDY, 0);
    List<Element> all = Studies.all(study, Element.class);
    Studies.all(study, EObject.class).forEach(object -> maker.link(object, all));
    return Studies.identify(study);
  }

  private EObject create(EClass type, int depth) {
    EObject object = EcoreUtil.create(type);
    for (EAttribute attribute : type.getEAllAttributes()) {
      if (!attribute.isID() && random.nextBoolean()) {
        put(object, attribute, List.of(value(attribute), value(attribute)));
      }
    }
    for (EReference reference : type.getEAllContainments()) {
      List<EClass> kinds =
          classes.stream()
              .filter(kind -> reference.getEReferenceType().isSuperTypeOf(kind))
              .toList();
      if (depth < 4 && !kinds.isEmpty()) {
        put(
            object,
            reference,
            List.of(create(pick(kinds), depth + 1), create(pick(kinds), depth + 1)));
      }
    }
    return object;
  }

  private void link(EObject object, List<Element> all) {
    for (EReference reference : object.eClass().getEAllReferences()) {
      List<Element> targets = all.stream().filter(reference.getEType()::isInstance).toList();
      if (!reference.isContainment() && !targets.isEmpty()) {
        put(object, reference, List.of(pick(targets)));
      }
    }
  }

  private Object value(EAttribute attribute) {
    if (attribute.getEType() instanceof EEnum choices) {
      return pick(choices.getELiterals()).getInstance();
    }
    return switch (attribute.getEType().getName()) {
      case "EString" -> pick(TEXTS);
      case "EBoolean", "EBooleanObject" -> Boolean.valueOf(random.nextBoolean());
      case "EInt", "EIntegerObject" -> Integer.valueOf(random.nextInt());
      case "ELong" -> Long.valueOf(random.nextLong());
      default -> Double.valueOf(random.nextGaussian() * Math.pow(10, random.nextInt(16) - 8));
    };
  }

  private static void put(EObject object, EStructuralFeature feature, List<?> values) {
    object.eSet(feature, feature.isMany() ? values : values.get(0));
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
