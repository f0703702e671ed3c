package org.folga.standards;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.FastenerFloat;
import org.folga.model.design.GeometricTolerance;
import org.folga.model.design.Variation;

/**
 * A geometric link as one line of text, for the cell in which a dimension has its size: a {@link
 * Frame} with perhaps the name of its feature, as in {@code position Ø0.2 MMC A B of hole}, or
 * {@code float of bolt in hole}.
 */
public final class LinkNotation {

  private static final Pattern FLOAT_START = Pattern.compile("(?i)float\\b");
  private static final Pattern FLOAT =
      Pattern.compile("(?i)float\\s++(?:of\\s++)?(.+?)\\s++in\\s++(.++)");

  /** The "of" before the feature, which is not that of "profile of a line 0.2". */
  private static final Pattern OF =
      Pattern.compile("(?i)\\s++of\\s++(?!(?:a\\s++)?(?:line|surface)\\s++[\\d.,|])");

  private LinkNotation() {}

  /** Whether a text starts like a geometric link, and so is not meant as a size. */
  public static boolean isLink(String text) {
    return isFloat(text) || Frame.characteristicOf(text).isPresent();
  }

  /** An empty element of the kind that a text describes, to be filled by {@link #assign}. */
  public static Variation create(String text) {
    return isFloat(text)
        ? DesignFactory.eINSTANCE.createFastenerFloat()
        : DesignFactory.eINSTANCE.createGeometricTolerance();
  }

  /**
   * Gives a geometric tolerance or a float what a text says.
   *
   * @param dimensions finds a dimension by its name
   * @throws InputException before anything is changed, if the text does not describe such a link
   */
  public static void assign(
      Variation link, String text, Function<String, Optional<Dimension>> dimensions) {
    String plain = text.strip();
    if (link instanceof GeometricTolerance tolerance) {
      String[] parts = OF.split(plain, 2);
      Frame frame = Frame.parse(parts[0]);
      tolerance.setFeature(parts.length > 1 ? find(parts[1], dimensions) : null);
      frame.applyTo(tolerance);
      return;
    }
    Matcher names = FLOAT.matcher(plain);
    if (!(link instanceof FastenerFloat play) || !names.matches()) {
      throw new InputException(
          Words.quote(text) + " is not the float of a fastener.",
          "Name the two diameters, like float of bolt in hole.");
    }
    Dimension fastener = find(names.group(1), dimensions);
    play.setHole(find(names.group(2), dimensions));
    play.setFastener(fastener);
  }

  /** The text of a geometric tolerance or a float; nothing for another variation. */
  public static Optional<String> describe(Variation variation) {
    if (variation instanceof GeometricTolerance tolerance) {
      Dimension feature = tolerance.getFeature();
      return Optional.of(Frame.of(tolerance) + (feature == null ? "" : " of " + name(feature)));
    }
    return variation instanceof FastenerFloat play
        ? Optional.of("float of " + name(play.getFastener()) + " in " + name(play.getHole()))
        : Optional.empty();
  }

  private static boolean isFloat(String text) {
    return FLOAT_START.matcher(Numbers.normalise(text)).lookingAt();
  }

  private static String name(Dimension dimension) {
    return dimension == null ? "?" : Elements.name(dimension);
  }

  private static Dimension find(String name, Function<String, Optional<Dimension>> dimensions) {
    return dimensions
        .apply(name)
        .orElseThrow(
            () ->
                new InputException(
                    "There is no dimension called " + Words.quote(name) + ".",
                    "Add it, with direction 0 if it is no link itself, or correct the name."));
  }
}
