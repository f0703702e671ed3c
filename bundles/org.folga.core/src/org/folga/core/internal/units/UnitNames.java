package org.folga.core.internal.units;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.Unit;

/** Reads units. The sizes are those of the SI brochure, and of the inch and pound of 1959. */
public final class UnitNames {

  private static final Pattern FACTOR = Pattern.compile("(.*?\\D)\\^?(-?[1-4])|(.+)");
  private static final Map<String, Double> PREFIXES =
      Map.of("n", 1e-9, "µ", 1e-6, "u", 1e-6, "m", 1e-3, "", 1.0, "k", 1e3, "M", 1e6, "G", 1e9);
  private static final Map<String, Symbol> SYMBOLS = symbols();

  private UnitNames() {}

  /** The unit that a text names. An unknown word is a unit of a kind of its own. */
  public static Powers parse(String text) {
    String plain =
        Normalizer.normalize(
                text.strip().replace('º', '°').replace("″", "arcsec"), Normalizer.Form.NFKC)
            .replace('μ', 'µ')
            .replace('−', '-')
            .replaceAll("(?i)(?:°|\\bdeg(?:rees?)?)\\s*([CF])\\b", "°$1")
            .replaceAll("(?i)\\bper\\s?cent\\b", "%")
            .replaceAll("(?:1|10)(?:[eE]|\\^)?-6(?=\\W|$)", "ppm");
    Powers unit = Powers.ONE;
    String[] parts = plain.split("/");
    for (int i = 0; i < parts.length; i++) {
      for (String factor : parts[i].split("[\\s()·⋅*×]+")) {
        unit = times(unit, factor, i == 0 ? 1 : -1);
      }
    }
    return unit;
  }

  private static Powers times(Powers unit, String factor, int sign) {
    Matcher matcher = FACTOR.matcher(factor);
    if (!matcher.matches() || List.of("1", "-").contains(factor)) {
      return unit;
    }
    Symbol symbol = find(matcher.group(matcher.group(3) == null ? 1 : 3));
    double exponent = sign * (matcher.group(3) == null ? Integer.parseInt(matcher.group(2)) : 1);
    // A strain such as µm/m is a ratio, whatever the unit of the length that it multiplies.
    for (Symbol above : unit.exponents().keySet()) {
      if (exponent == -1 && unit.has(above) && above.isLength() && symbol.isLength()) {
        var ratio =
            new Symbol(above.name() + "/" + symbol.name(), above.size() / symbol.size(), Map.of());
        return unit.replacing(above, above.equals(symbol) ? Powers.ONE : Powers.of(ratio));
      }
    }
    return unit.times(Powers.of(symbol), exponent);
  }

  private static Symbol find(String name) {
    return Optional.ofNullable(SYMBOLS.get(name))
        .or(() -> Unit.find(name).map(unit -> SYMBOLS.get(unit.symbol())))
        .or(
            () ->
                Optional.ofNullable(SYMBOLS.get(name.toLowerCase(Locale.ROOT)))
                    .filter(each -> name.length() > 2 && !each.name().startsWith("m")))
        .orElseGet(() -> new Symbol(name, 1, Map.of(name, 1.0)));
  }

  private static Map<String, Symbol> symbols() {
    Map<String, Symbol> all = new HashMap<>();
    Map<String, Double> mass = kind(0, 1, 0, 0);
    Map<String, Double> time = kind(0, 0, 1, 0);
    Map<String, Double> force = kind(1, 1, -2, 0);
    Map<String, Double> pressure = kind(-1, 1, -2, 0);
    for (Symbol base :
        List.of(
            new Symbol("m", 1, Symbol.LENGTH),
            new Symbol("g", 1e-3, mass),
            new Symbol("s", 1, time),
            new Symbol("A", 1, kind(0, 0, 0, 1)),
            new Symbol("N", 1, force),
            new Symbol("Pa", 1, pressure),
            new Symbol("bar", 1e5, pressure),
            new Symbol("J", 1, kind(2, 1, -2, 0)),
            new Symbol("Nm", 1, kind(2, 1, -2, 0)),
            new Symbol("W", 1, kind(2, 1, -3, 0)),
            new Symbol("V", 1, kind(2, 1, -3, -1)),
            new Symbol("Ω", 1, kind(2, 1, -3, -2)),
            new Symbol("ohm", 1, kind(2, 1, -3, -2)),
            new Symbol("Hz", 1, kind(0, 0, -1, 0)),
            new Symbol("L", 1e-3, kind(3, 0, 0, 0)),
            new Symbol("l", 1e-3, kind(3, 0, 0, 0)),
            Symbol.KELVIN,
            Symbol.RADIAN)) {
      PREFIXES.forEach(
          (prefix, size) ->
              all.put(
                  prefix + base.name(),
                  new Symbol(
                      prefix.replace('u', 'µ') + base.name(), size * base.size(), base.kind())));
    }
    add(all, new Symbol("cm", 1e-2, Symbol.LENGTH));
    add(all, new Symbol("in", 0.0254, Symbol.LENGTH));
    add(all, new Symbol("ft", 0.3048, Symbol.LENGTH));
    add(all, new Symbol("thou", 25.4e-6, Symbol.LENGTH), "mil", "mils");
    add(all, new Symbol("µin", 25.4e-9, Symbol.LENGTH), "uin", "microinch");
    add(all, Symbol.DEGREE);
    add(all, new Symbol("arcmin", Symbol.DEGREE.size() / 60, Symbol.DEGREE.kind()), "′", "'");
    add(all, new Symbol("arcsec", Symbol.DEGREE.size() / 3600, Symbol.DEGREE.kind()), "''");
    add(all, Symbol.CELSIUS, "C", "°c", "celsius");
    add(all, Symbol.FAHRENHEIT, "F", "°f", "fahrenheit");
    add(all, Symbol.KELVIN, "kelvin", "°K");
    add(all, new Symbol("%", 1e-2, Map.of()));
    add(all, new Symbol("‰", 1e-3, Map.of()));
    add(all, new Symbol("ppm", 1e-6, Map.of()));
    add(all, new Symbol("min", 60, time));
    add(all, new Symbol("h", 3600, time));
    add(all, new Symbol("lb", 0.45359237, mass));
    add(all, new Symbol("lbf", 0.45359237 * 9.80665, force));
    add(all, new Symbol("psi", 0.45359237 * 9.80665 / (0.0254 * 0.0254), pressure));
    add(all, new Symbol("hPa", 100, pressure));
    return Map.copyOf(all);
  }

  private static void add(Map<String, Symbol> all, Symbol symbol, String... otherNames) {
    all.put(symbol.name(), symbol);
    for (String name : otherNames) {
      all.put(name, symbol);
    }
  }

  private static Map<String, Double> kind(double length, double mass, double time, double current) {
    var kind =
        new HashMap<>(Map.of("length", length, "mass", mass, "time", time, "current", current));
    kind.values().removeIf(exponent -> exponent == 0);
    return Map.copyOf(kind);
  }
}
