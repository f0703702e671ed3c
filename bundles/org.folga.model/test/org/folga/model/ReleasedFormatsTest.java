package org.folga.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.folga.core.Location;
import org.folga.model.design.DesignPackage;
import org.folga.model.design.GeometricTolerance;
import org.folga.model.manufacturing.ManufacturingPackage;
import org.folga.model.metrology.MetrologyPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files beside this class were saved by a release, and must never be edited. */
class ReleasedFormatsTest {

  private static String resource(String name) throws IOException {
    try (InputStream in = ReleasedFormatsTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static Study read(String saved) throws IOException {
    return StudyFiles.read(new ByteArrayInputStream(saved.getBytes(UTF_8)), Location.of("saved"));
  }

  private static String written(Study study) throws IOException {
    var again = new ByteArrayOutputStream();
    StudyFiles.write(study, again);
    return again.toString(UTF_8);
  }

  /** Three real studies, and one whose features were all filled at random. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "format-1-shaft-end.folga",
        "format-1-flange.folga",
        "format-1-frame.folga",
        "format-1.folga"
      })
  void aFileOfFormat1OpensWholeAndOnlyItsNamespacesChange(String name) throws IOException {
    String saved = resource(name);
    assertEquals(saved.replaceAll("(\"urn:folga:[a-z]+):1\"", "$1:2\""), written(read(saved)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-2-frames.folga", "format-2.folga"})
  void aFileOfFormat2OpensWhole(String name) throws IOException {
    String saved = resource(name);
    assertEquals(saved, written(read(saved)));
  }

  @Test
  void aFrameOfFormat1KeepsItsMeaning() throws IOException {
    GeometricTolerance tolerance =
        Studies.all(read(resource("format-1-frame.folga")), GeometricTolerance.class).get(0);
    assertEquals(0, tolerance.getZoneOffset());
    assertNull(tolerance.getProjection());
    assertEquals(List.of("A", "B", "M"), tolerance.getDatums());
  }

  @Test
  void aMigrationKeepsTheUsersTextAndTheDataOfAnAbsentAddOn() throws IOException {
    String again =
        written(
            read(
                """
                <folga:Study xmlns:folga="urn:folga:study:1" xmlns:acme="urn:folga:acme:1"
                    id="study1" note="urn:folga:study:1" acme:colour="red"/>
                """));
    for (String part :
        List.of(
            "xmlns:folga=\"urn:folga:study:2\"",
            "=\"urn:folga:acme:1\"",
            "note=\"urn:folga:study:1\"",
            ":colour=\"red\"")) {
      assertTrue(again.contains(part), again);
    }
  }

  /** An add-on's generated code asks for these namespaces, and its own metamodel refers to them. */
  @Test
  void theNamespacesOfFormat1StayRegistered() {
    Map.of(
            "study", ModelPackage.eINSTANCE,
            "design", DesignPackage.eINSTANCE,
            "manufacturing", ManufacturingPackage.eINSTANCE,
            "metrology", MetrologyPackage.eINSTANCE)
        .forEach(
            (subject, current) ->
                assertSame(
                    current,
                    EPackage.Registry.INSTANCE.getEPackage("urn:folga:" + subject + ":1")));
    URI reference = URI.createURI("urn:folga:study:1#//design/Dimension");
    assertSame(DesignPackage.Literals.DIMENSION, new ResourceSetImpl().getEObject(reference, true));
  }

  /** Programs have these numbers compiled in. Only a class without subclasses may gain features. */
  @Test
  void theIdsOfFormat1KeepTheirValues() throws IOException, ReflectiveOperationException {
    List<String> changed = new ArrayList<>();
    for (String line : resource("format-1-constants.txt").lines().toList()) {
      String[] parts = line.split(" ");
      int value = Class.forName("org.folga.model." + parts[0]).getField(parts[1]).getInt(null);
      if (value != Integer.parseInt(parts[2])) {
        changed.add(parts[1]);
      }
    }
    assertEquals(
        List.of(
            "DIMENSION_FEATURE_COUNT",
            "GEOMETRIC_TOLERANCE_FEATURE_COUNT",
            "CUT_FEATURE_COUNT",
            "MEASUREMENT_SERIES_FEATURE_COUNT",
            "PROCESS_SAMPLE_FEATURE_COUNT",
            "UNCERTAINTY_BUDGET_FEATURE_COUNT"),
        changed);
  }

  /** If this fails, raise the version in the namespaces, and add a migration and new files. */
  @Test
  void theMetamodelIsThatOfItsFormatVersion() throws IOException {
    List<String> names = new ArrayList<>();
    ModelPackage.eINSTANCE
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof EClassifier type) {
                names.add(type.getName());
              } else if (object instanceof EEnumLiteral literal) {
                names.add(literal.getEEnum().getName() + "." + literal.getLiteral());
              } else if (object instanceof EStructuralFeature feature) {
                names.add(signature(feature));
              }
            });
    String version = ModelPackage.eNS_URI.substring(ModelPackage.eNS_URI.lastIndexOf(':') + 1);
    assertEquals(
        resource("format-" + version + ".txt").lines().toList(), names.stream().sorted().toList());
  }

  private static String signature(EStructuralFeature feature) {
    String preset = feature.getDefaultValueLiteral();
    return feature.getEContainingClass().getName()
        + "."
        + feature.getName()
        + " "
        + feature.getEType().getName()
        + (feature.isMany() ? "*" : "")
        + (preset == null ? "" : " = " + preset);
  }
}
