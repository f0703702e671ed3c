package org.folga.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitFormulaTest {

  private static final Map<String, String> INPUTS =
      Map.ofEntries(
          Map.entry("block", "40 mm"),
          Map.entry("drift", "3 µm"),
          Map.entry("bar", "2 in"),
          Map.entry("tilt", "30 deg"),
          Map.entry("turn", "0.5 rad"),
          Map.entry("share", "2 %"),
          Map.entry("hot", "248 °F"),
          Map.entry("room", "21 °C"),
          Map.entry("alpha", "10 µm/(m·K)"),
          Map.entry("beta", "5 ppm/°F"),
          Map.entry("load", "2 kN"),
          Map.entry("stress", "1 MPa"),
          Map.entry("plain", "80 "));

  private static UnitFormula read(String text, String result) {
    return UnitFormula.parse(
        text,
        name -> QuantityUnit.parse(INPUTS.get(name).split(" ", 2)[1]),
        QuantityUnit.parse("mm"),
        QuantityUnit.parse(result));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          block + drift                        |    | 40.003   | mm
          drift + block                        | µm | 40003    | µm
          block + drift/1000                   |    | 40.003   | mm
          block*1000 + drift                   | µm | 40003    | µm
          (block + drift)*1000                 | µm | 40003    | µm
          block + 25.4*bar                     |    | 90.8     | mm
          max(block, bar) - 1                  |    | 49.8     | mm
          block*bar                            |    | 2032     | mm²
          block*sin(tilt)                      |    | 20       | mm
          block*sind(tilt)                     |    | 20       | mm
          block*sin(radians(tilt))             |    | 20       | mm
          block*sin(tilt*pi/180)               |    | 20       | mm
          block*sin(pi/180*tilt)               |    | 20       | mm
          block*sin(tilt/180*3.14159265)       |    | 20       | mm
          block*sind(deg(tilt))                |    | 20       | mm
          block*sind(tilt*180/pi)              |    | 20       | mm
          block*cosd(90 - tilt)                |    | 20       | mm
          block*cos(pi/2 - tilt)               |    | 20       | mm
          block*cos(90° - tilt)                |    | 20       | mm
          plain*cosd(2*tilt)                   |    | 40       |
          block*tilt                           |    | 20.943951 | mm
          block*tilt*pi/180                    |    | 20.943951 | mm
          block*tilt/360                       |    | 3.3333333 | mm
          5 + 40*tilt + plain                  |    | 105.943951 |
          block*turn                           |    | 20       | mm
          abs(tilt - 45)                       |    | 15       | °
          asind(0.5*block/block) + tilt        |    | 60       | °
          atan(block/block)                    | °  | 45       | °
          atan(plain/plain)*180/pi             | °  | 45       | °
          plain*atand(block/block)             | °  | 3600     | °
          block*(1 + share)                    |    | 40.8     | mm
          block*(1 + share/100)                |    | 40.8     | mm
          block*(100 + share)/100              |    | 40.8     | mm
          100*drift/block                      | %  | 0.0075   | %
          block*alpha*(hot - 68)               |    | 0.04     | mm
          block*alpha*1e-6*(hot - 68)          |    | 0.04     | mm
          block*alpha*((hot - 32)*5/9 - 20)    |    | 0.04     | mm
          block*beta*(hot - 68)                |    | 0.036    | mm
          block*beta*(room - 20)               |    | 0.00036  | mm
          block + 5e-6*block*(hot - 68)        |    | 40.036   | mm
          block*(1 + 5e-6*(hot - 68))          |    | 40.036   | mm
          stress + load/block^2                |    | 2.25     | MPa
          block + block*block/100              |    | 56       | mm
          0.5*round((block + drift)/0.5)       |    | 40       | mm
          """)
  void convertsOnce(String text, String wanted, double value, String unit) {
    UnitFormula read = read(text, wanted);
    double[] point =
        read.formula().variables().stream()
            .mapToDouble(name -> Double.parseDouble(INPUTS.get(name).split(" ")[0]))
            .toArray();
    assertEquals(value, read.formula().evaluate(point), 1e-7 * value);
    assertEquals(unit == null ? "" : unit, read.unit().symbol());
    assertEquals(Formula.parse(text).variables(), read.formula().variables());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "block + tilt",
        "block - load",
        "min(block, room)",
        "hot - room",
        "plain + tilt",
        "block*bar + drift"
      })
  void refusesASumOfUnlikeQuantities(String text) {
    InputException refusal = assertThrows(InputException.class, () -> read(text, ""));
    assertEquals("unlike-quantities", refusal.problems().get(0).code());
  }

  @Test
  void saysThatTheFormulaConvertsByHand() {
    assertEquals("converted-by-hand", read("block + drift/1000", "").notes().get(0).code());
    assertTrue(read("block + drift", "").notes().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "in,mm,25.4",
    "um,nm,1000",
    "1/°F,K^-1,1.8",
    "10^-6/K,1/degC,1e-6",
    "N/mm²,kPa,1000",
    "V/mA,Ω,1000",
    "°,arcmin,60"
  })
  void knowsTheFactorBetweenLikeUnits(String from, String to, double factor) {
    double found = QuantityUnit.parse(from).factorTo(QuantityUnit.parse(to)).orElseThrow();
    assertEquals(factor, found, 1e-12 * factor);
    assertTrue(QuantityUnit.parse(from).factorTo(QuantityUnit.parse("HRC")).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "round(x),2.5,3",
    "round(x),-2.5,-3",
    "round(x),2.49,2",
    "floor(x),-0.2,-1",
    "floor(x/0.1),0.3,3",
    "ceil(x/0.01),0.07,7",
    "ceil(x),1.01,2"
  })
  void roundsAsASpreadsheetDoes(String text, double x, double value) {
    assertEquals(value, Formula.parse(text).evaluate(x));
    assertEquals(0, Formula.parse(text).gradient(x)[0], 0);
  }
}
