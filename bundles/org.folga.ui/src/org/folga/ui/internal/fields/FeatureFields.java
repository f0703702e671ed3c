package org.folga.ui.internal.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.FeatureMapUtil;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.ModelPackage;
import org.folga.model.Studies;
import org.folga.model.UnitKind;
import org.folga.ui.Field;
import org.folga.ui.Fields;

/** Derives fields from the Ecore. */
public final class FeatureFields {
  private static final String CHOSEN = "☑ ";
  private static final String NOT_CHOSEN = "☐ ";

  private FeatureFields() {}

  /** A field for each feature that can be typed and that certain supertypes declare. */
  public static List<Field<EObject>> all(EClass type, Predicate<EClass> declarers) {
    return type.getEAllStructuralFeatures().stream()
        .filter(
            feature ->
                feature.getEContainingClass() != ModelPackage.Literals.ELEMENT
                    && declarers.test(feature.getEContainingClass()))
        .filter(
            feature ->
                feature.isChangeable()
                    && !feature.isDerived()
                    && !FeatureMapUtil.isFeatureMap(feature))
        .filter(
            feature ->
                !(feature instanceof EReference reference
                    && (reference.isContainment() || reference.isContainer())))
        .map(FeatureFields::<EObject>of)
        .toList();
  }

  /** The field of an attribute or a cross reference. */
  public static <T extends EObject> Field<T> of(EStructuralFeature feature) {
    if (feature instanceof EReference reference) {
      return reference(reference, object -> candidates(object, reference));
    }
    return FeatureFields.<T>attribute((EAttribute) feature).withHint(documentation(feature));
  }

  /** The field of a cross reference. Where it has many values, each choice toggles one. */
  public static <T extends EObject> Field<T> reference(
      EReference reference, Function<T, List<? extends EObject>> candidates) {
    Field<T> field =
        reference.isMany()
            ? several(reference, candidates)
            : Fields.<T, EObject>choice(
                Names.words(reference.getName()),
                object ->
                    Stream.<EObject>concat(
                            Stream.of((EObject) null), candidates.apply(object).stream())
                        .toList(),
                Names::qualified,
                object -> (EObject) object.eGet(reference),
                (object, value) -> object.eSet(reference, value));
    return field.withHint(documentation(reference)).withPlaceholder("none");
  }

  private static <T extends EObject> Field<T> several(
      EReference reference, Function<T, List<? extends EObject>> candidates) {
    return Fields.<T, Toggle>choice(
        Names.words(reference.getName()),
        object ->
            candidates.apply(object).stream()
                .map(
                    value ->
                        new Toggle(
                            (values(object, reference).contains(value) ? CHOSEN : NOT_CHOSEN)
                                + Names.qualified(value),
                            value))
                .toList(),
        Toggle::label,
        object ->
            new Toggle(
                values(object, reference).stream()
                    .map(value -> Names.of((EObject) value))
                    .collect(Collectors.joining(", ")),
                null),
        (object, toggle) -> {
          List<Object> values = values(object, reference);
          if (!values.remove(toggle.value())) {
            values.add(toggle.value());
          }
          object.eSet(reference, values);
        });
  }

  private static List<Object> values(EObject object, EStructuralFeature feature) {
    return new ArrayList<>((List<?>) object.eGet(feature));
  }

  private static List<EObject> candidates(EObject object, EReference reference) {
    return Elements.study(object).stream()
        .flatMap(study -> Studies.all(study, EObject.class).stream())
        .filter(
            candidate -> candidate != object && reference.getEReferenceType().isInstance(candidate))
        .toList();
  }

  private static <T extends EObject> Field<T> attribute(EAttribute attribute) {
    String label = Names.words(attribute.getName());
    EDataType type = attribute.getEAttributeType();
    Class<?> values =
        type.getInstanceClass() == null
            ? Object.class
            : EcoreUtil.wrapperClassFor(type.getInstanceClass());
    if (attribute.isMany()) {
      String separator = Number.class.isAssignableFrom(values) ? "(?:;|,\\s|\\s)++" : "\\s*;\\s*";
      return Fields.text(
          label,
          object ->
              values(object, attribute).stream()
                  .map(value -> format(type, value))
                  .collect(Collectors.joining("; ")),
          (object, text) ->
              object.eSet(
                  attribute,
                  Arrays.stream(text.split(separator))
                      .filter(item -> !item.isEmpty())
                      .map(item -> parse(type, values, item))
                      .toList()));
    }
    if (type instanceof EEnum choices) {
      return Fields.<T, Enumerator>choice(
          label,
          object -> choices.getELiterals().stream().map(EEnumLiteral::getInstance).toList(),
          FeatureFields::literal,
          object -> (Enumerator) object.eGet(attribute),
          (object, value) -> object.eSet(attribute, value));
    }
    if (values == Boolean.class) {
      return Fields.check(
          label,
          object -> Boolean.TRUE.equals(object.eGet(attribute)),
          (object, value) -> {
            // An empty box also shows a value that is not stated, which must stay so.
            if (value || object.eGet(attribute) != null) {
              object.eSet(attribute, value);
            }
          });
    }
    if (Number.class.isAssignableFrom(values)) {
      return Fields.optionalNumber(
          label,
          object -> object.eGet(attribute) instanceof Number number ? number.doubleValue() : null,
          (object, value) ->
              object.eSet(
                  attribute, value == null ? attribute.getDefaultValue() : number(values, value)));
    }
    return Fields.text(
        label,
        object -> format(type, object.eGet(attribute)),
        (object, text) ->
            object.eSet(
                attribute,
                text.isEmpty() ? attribute.getDefaultValue() : parse(type, values, text)));
  }

  private static String literal(Enumerator value) {
    if (value instanceof UnitKind unit) {
      return Elements.unit(unit).symbol();
    }
    return value == null ? "" : Names.words(value.getName()).toLowerCase(Locale.ROOT);
  }

  private static String format(EDataType type, Object value) {
    return value instanceof Double number
        ? Numbers.plain(number)
        : EcoreUtil.convertToString(type, value);
  }

  private static Object parse(EDataType type, Class<?> values, String text) {
    if (Number.class.isAssignableFrom(values)) {
      return number(values, Numbers.parse(text));
    }
    try {
      return EcoreUtil.createFromString(type, Renaming.storable(text));
    } catch (IllegalArgumentException e) {
      throw new InputException(Words.quote(text) + " is not a possible value.", "Correct it.");
    }
  }

  private static Object number(Class<?> type, double value) {
    if (type == Integer.class && value == (int) value) {
      return (int) value;
    }
    if (type == Long.class && value == (long) value) {
      return (long) value;
    }
    if (type == Integer.class || type == Long.class) {
      throw new InputException(
          Numbers.plain(value) + " is not a whole number in range.", "Type one, such as 3.");
    }
    return type == Float.class ? (Object) (float) value : (Object) value;
  }

  private static String documentation(EStructuralFeature feature) {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(feature), "");
  }

  private record Toggle(String label, EObject value) {}
}
