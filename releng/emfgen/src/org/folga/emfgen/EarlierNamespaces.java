package org.folga.emfgen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes the generated packages register under the namespaces of all earlier formats too. Add-ons
 * have those namespaces compiled in, and their own models refer to them.
 */
final class EarlierNamespaces {

  private static final String NAMESPACE = "\"(urn:folga:[a-z]+:)(\\d+)\"";
  private static final Pattern CONSTANT = Pattern.compile("String eNS_URI = " + NAMESPACE);
  private static final Pattern CONSTRUCTOR = Pattern.compile("super\\(eNS_URI, [\\w.]+\\);");
  private static final Pattern EXTENSION =
      Pattern.compile("<package\\s+uri=" + NAMESPACE + "([^>]*>)");

  private EarlierNamespaces() {}

  /** Changes the code, which serves plain Java, and the extensions, which serve Eclipse. */
  static void register(Path sources, Path pluginXml) throws IOException {
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(any -> any.toString().endsWith("Package.java")).toList()) {
        registerInCode(file);
      }
    }
    Files.writeString(
        pluginXml,
        EXTENSION
            .matcher(Files.readString(pluginXml))
            .replaceAll(
                entry ->
                    Matcher.quoteReplacement(
                        entry.group()
                            + forEachEarlier(
                                entry, "\n      <package uri=\"", "\"" + entry.group(3)))));
  }

  private static void registerInCode(Path packageInterface) throws IOException {
    String name = packageInterface.getFileName().toString().replace(".java", "Impl.java");
    Path implementation = packageInterface.resolveSibling("impl").resolve(name);
    Matcher namespace = CONSTANT.matcher(Files.readString(packageInterface));
    Matcher constructor = CONSTRUCTOR.matcher(Files.readString(implementation));
    if (!namespace.find() || !constructor.find()) {
      throw new IllegalStateException("No namespace or no constructor for " + packageInterface);
    }
    String statements =
        forEachEarlier(namespace, "\n\t\tEPackage.Registry.INSTANCE.put(\"", "\", this);");
    Files.writeString(
        implementation,
        constructor.replaceFirst(Matcher.quoteReplacement(constructor.group() + statements)));
  }

  private static String forEachEarlier(MatchResult namespace, String before, String after) {
    var text = new StringBuilder();
    for (int version = 1; version < Integer.parseInt(namespace.group(2)); version++) {
      text.append(before).append(namespace.group(1)).append(version).append(after);
    }
    return text.toString();
  }
}
