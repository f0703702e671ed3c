package org.folga.exchange.internal.qif;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.folga.core.Unit;

/** What a characteristic measures, as far as that decides its units. */
enum Quantity {
  LENGTH("Linear", "meter", "m"),
  ANGLE("Angular", "radian", "rad"),
  AREA("Area", "square meter", "m2"),
  FORCE("Force", "newton", "N"),
  MASS("Mass", "kilogram", "kg"),
  PRESSURE("Pressure", "pascal", "Pa"),
  SPEED("Speed", "meter per second", "m/s"),
  TEMPERATURE("Temperature", "kelvin", "K"),
  TIME("Time", "second", "s"),
  /** A hardness or the like, whose units have no conversions. */
  OTHER("UserDefined", "", "");

  private static final Pattern ANGULAR =
      Pattern.compile("Angle(?:Between|From)?|AngularCoordinate");

  private final String word;
  private final String siName;
  private final String siSymbol;

  Quantity(String word, String siName, String siSymbol) {
    this.word = word;
    this.siName = siName;
    this.siSymbol = siSymbol;
  }

  /** That of a kind of characteristic, such as {@code Diameter} or {@code UserDefinedForce}. */
  static Quantity of(String kind) {
    if (!kind.startsWith("UserDefined")) {
      return ANGULAR.matcher(kind).matches() ? ANGLE : LENGTH;
    }
    return Arrays.stream(values())
        .filter(quantity -> kind.equals("UserDefined" + quantity.word))
        .findFirst()
        .orElse(OTHER);
  }

  /** The element that declares one of its units. */
  String element() {
    return word + "Unit";
  }

  /** The unit of a value in a file that declares none. */
  FileUnit si() {
    return new FileUnit(siName, this == OTHER ? Double.NaN : 1, 0);
  }

  /** A unit of which only the name is given. */
  FileUnit called(String name) {
    if (name.equalsIgnoreCase(siName) || name.equals(siSymbol)) {
      return new FileUnit(name, si().factor(), 0);
    }
    double factor =
        Unit.find(name)
            .filter(unit -> unit.isLength() ? this == LENGTH : this == ANGLE)
            .map(FileUnit::factorOf)
            .orElse(Double.NaN);
    return new FileUnit(name, factor, 0);
  }
}
