package org.folga.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.model.ModelPackage;
import org.folga.model.Study;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The XMI resource of a study. It also holds what absent bundles stored, until the next save. */
public final class StudyResource extends XMIResourceImpl {

  static final String CURE = "Mend the file in a text editor, or go back to an earlier copy.";

  private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  /** Anything but a tag after the bytes of a byte order mark, of UTF-16 and of white space. */
  private static final Pattern NO_TAG_FIRST =
      Pattern.compile("[\\xEF\\xBB\\xBF\\xFE\\xFF\\x00\\s]*+[^<]");

  private static final int HEAD = 64;
  private static final int MOST_PROBLEMS = 10;

  private StudyResource() {
    super(URI.createURI("study.folga"));
    setEncoding("UTF-8");
  }

  /** Reads a study, or throws an {@link InputException} that gives the line at fault. */
  public static Study read(InputStream in) throws IOException {
    InputStream xml = startingAsXml(in);
    EcoreUtil.getURI(ModelPackage.eINSTANCE); // Without OSGi, this registers the packages.
    var resource = new StudyResource();
    resource.setIntrinsicIDToEObjectMap(new HashMap<>());
    try {
      resource.load(
          xml,
          Map.of(
              OPTION_EXTENDED_META_DATA, true,
              OPTION_RECORD_UNKNOWN_FEATURE, true,
              OPTION_DEFER_IDREF_RESOLUTION, true,
              OPTION_PARSER_FEATURES, Map.of(NO_DOCTYPE, true)));
    } catch (Resource.IOWrappedException e) {
      throw new InputException(resource.problems(e.getCause()));
    } catch (UnsupportedEncodingException e) {
      throw new InputException(
          List.of(damage(1, "There is no encoding called " + Words.quote(e.getMessage()) + ".")));
    } catch (ClassCastException | IllegalArgumentException | ArrayStoreException e) {
      throw new InputException("An element stands where its kind does not belong.", CURE);
    }
    resource.setIntrinsicIDToEObjectMap(null);
    resource.setEncoding("UTF-8"); // The file's own may lack characters that are typed later.
    return (Study) resource.getContents().get(0);
  }

  /** Tells an empty file and a table from a damaged study, since their cures differ. */
  private static InputStream startingAsXml(InputStream in) throws IOException {
    var stream = new PushbackInputStream(in, HEAD);
    byte[] head = stream.readNBytes(HEAD);
    String start = new String(head, StandardCharsets.ISO_8859_1);
    if (head.length < HEAD && start.isBlank()) {
      throw new InputException("The file is empty.", "Go back to an earlier copy.");
    }
    if (NO_TAG_FIRST.matcher(start).lookingAt()) {
      throw new InputException(
          "This is not a Folga study.",
          "Choose a .folga file. A table goes to its own command, such as folga stack, where --save"
              + " makes a study of it.");
    }
    stream.unread(head);
    return stream;
  }

  /** Writes a study, with one element on each line. */
  public static void write(Study study, OutputStream out) throws IOException {
    StudyResource resource;
    if (study.eResource() instanceof StudyResource own) {
      resource = own;
    } else {
      resource = new StudyResource();
      resource.getContents().add(study.eResource() == null ? study : EcoreUtil.copy(study));
    }
    try {
      resource.save(
          out,
          Map.of(
              OPTION_EXTENDED_META_DATA,
              true,
              OPTION_LINE_DELIMITER,
              "\n",
              OPTION_SKIP_ESCAPE_URI,
              false));
    } catch (IllegalStateException | IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** XML cannot hold most control characters, and one pasted into a name must not stop a save. */
  @Override
  protected XMLHelper createXMLHelper() {
    return new XMIHelperImpl(this) {
      @Override
      public String convertToString(EFactory factory, EDataType type, Object value) {
        String text = super.convertToString(factory, type, value);
        return value instanceof String ? NOT_XML.matcher(text).replaceAll("\uFFFD") : text;
      }
    };
  }

  @Override
  protected XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new StudyHandler(resource, helper, options);
      }
    };
  }

  private List<Problem> problems(Throwable failure) {
    if (failure instanceof SAXParseException syntax) {
      return List.of(
          damage(
              syntax.getLineNumber(),
              "This is not whole, well-formed XML without a DOCTYPE: it may be cut short, or be"
                  + " another kind of file."));
    }
    if (getErrors().isEmpty()) {
      return List.of(damage(0, "The file is damaged: " + failure.getMessage()));
    }
    return getErrors().stream()
        .limit(MOST_PROBLEMS)
        .map(error -> damage(error.getLine(), cause(error)))
        .toList();
  }

  private static String cause(Diagnostic error) {
    if (error instanceof UnresolvedReferenceException missing) {
      return "An element refers to "
          + Words.quote(missing.getReference())
          + ", which the study does not hold.";
    }
    if (error instanceof IllegalValueException illegal) {
      String value = illegal.getValue() instanceof String text ? Words.quote(text) : "This";
      return value + " is not a possible value of " + illegal.getFeature().getName() + ".";
    }
    return error.getMessage().replaceFirst(" \\([^()]*\\)$", "");
  }

  private static Problem damage(int line, String cause) {
    return Problem.error(line > 0 ? Location.of("line " + line) : Location.UNKNOWN, cause, CURE);
  }
}
