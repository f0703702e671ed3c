package org.folga.emfgen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Generates the model and edit code of a bundle into one source folder.
 *
 * <p>EMF merges into files that exist and scatters resources over the project. So it is run on an
 * empty scratch project, from which the code and the resources are moved into the source folder.
 * The compiler copies the resources from there to the root of the bundle, where EMF looks for them.
 */
public final class ModelGenerator {
  private static final String SOURCE_FOLDER = "src-gen";
  private static final List<String> RESOURCES = List.of("icons", "plugin.properties", "plugin.xml");

  private ModelGenerator() {}

  /**
   * Replaces the content of a source folder with freshly generated code.
   *
   * @param arguments the file {@code BUNDLE/FOLDER/NAME.genmodel}, then the source folder
   */
  public static void main(String[] arguments) throws IOException {
    Path genModelFile = Path.of(arguments[0]).toAbsolutePath();
    Path output = Path.of(arguments[1]);
    Path bundle = genModelFile.getParent().getParent();
    Path scratch = Files.createTempDirectory(bundle, ".emfgen");
    try {
      copyFiles(genModelFile.getParent(), scratch.resolve(genModelFile.getParent().getFileName()));
      String project = bundle.getFileName().toString();
      EcorePlugin.getPlatformResourceMap().put(project, URI.createFileURI(scratch + "/"));
      String location = project + "/" + bundle.relativize(genModelFile);
      generate(load(URI.createPlatformResourceURI(location, true)), project);
      EarlierNamespaces.register(scratch.resolve(SOURCE_FOLDER), scratch.resolve("plugin.xml"));

      delete(output);
      Files.move(scratch.resolve(SOURCE_FOLDER), output);
      for (String resource : RESOURCES) {
        Files.move(scratch.resolve(resource), output.resolve(resource));
      }
    } finally {
      delete(scratch);
    }
  }

  private static GenModel load(URI location) {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    GenModel model = (GenModel) resources.getResource(location, true).getContents().get(0);
    model.reconcile();
    return model;
  }

  private static void generate(GenModel model, String project) {
    model.setModelDirectory("/" + project + "/" + SOURCE_FOLDER);
    model.setEditDirectory(model.getModelDirectory());
    model.setCanGenerate(true);
    requireSuccess(model.diagnose());

    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    Generator generator = new Generator();
    generator.setInput(model);
    for (String kind :
        List.of(
            GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE,
            GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE)) {
      requireSuccess(generator.generate(model, kind, new BasicMonitor()));
    }
  }

  private static void requireSuccess(Diagnostic diagnostic) {
    if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(errors(diagnostic).collect(Collectors.joining("\n")));
    }
  }

  private static Stream<String> errors(Diagnostic diagnostic) {
    return Stream.concat(
        Stream.of(diagnostic.getMessage()),
        diagnostic.getChildren().stream()
            .filter(child -> child.getSeverity() >= Diagnostic.ERROR)
            .flatMap(ModelGenerator::errors));
  }

  private static void copyFiles(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(file.getFileName()));
      }
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
