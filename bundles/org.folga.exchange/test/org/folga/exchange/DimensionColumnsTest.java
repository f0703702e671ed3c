package org.folga.exchange;

import static org.folga.exchange.Samples.assertNoted;
import static org.folga.exchange.Samples.assertRefused;
import static org.folga.exchange.Samples.csv;
import static org.folga.exchange.Samples.links;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.UnitKind;
import org.folga.model.design.FastenerFloat;
import org.folga.model.design.GeometricTolerance;
import org.folga.model.design.Link;
import org.folga.model.design.LinkChain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DimensionColumnsTest {

  private static ChainImport read(String... lines) {
    return new ChainReader().read(csv(lines));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,nominal,upper,lower,direction\na,20,0.1,-0.05,1\nb,5,0.02,-0.02,-1",
        "name,nominal,plus,minus,direction\na,20,0.1,0.05,+\nb,5,0.02,-0.02,−",
        "Component,Nominal (mm),+Tol,-Tol,Sign\na,20,0.1,0.05,plus\nb,5,0.02,0.02,MINUS",
        "Part,nom,plus_tol,minus_tol,dir\na,20,+0.1,-0.05,add\nb,5,0.02,0.02,subtract",
        "Item,Description,Dimension,Tol (+),Tol (-),+/-\n1,a,20,0.1,0.05,+\n2,b,5,0.02,0.02,-",
        "Dimension,Nominal [mm],Tol + [µm],Tol - [µm],Direction (+/-)\na,20,100,50,→\nb,5,20,20,←",
        "name,nominal (mm),Tol (+ mm),Tol (- mm),dir\na,20,0.1,0.05,1\nb,5,0.02,0.02,-1",
        "Peça;Valor nominal;Afastamento superior;Afastamento inferior;Sentido\n"
            + "a;20;0,1;-0,05;positivo\n"
            + "b;5;0,02;-0,02;negativo",
        "Pieza;Cota;Tolerancia +;Tolerancia -;Dirección\na;20;0,1;0,05;más\nb;5;0,02;0,02;menos",
        "Bezeichnung;Nennmaß;Oberes Abmaß;Unteres Abmaß;Richtung\n"
            + "a;20;0,1;-0,05;positiv\n"
            + "b;5;0,02;-0,02;negativ",
        "name;size;direction\na;20 +0,1/-0,05;+1\nb;4,98..5,02;-1",
        "name,nominal,direction\na,20 +0.1/-0.05,1\nb,5 ±0.02,-1",
        "name,nominal,tolerance,direction\na,20,+0.1/-0.05,1\nb,5,±0.02,-1",
        "name,size (mm),Tol ± (µm),direction\na,20,+100/-50,1\nb,5,20,-1",
        "name,nominal,min,max,direction\na,20,19.95,20.1,1\nb,,4.98,5.02,-1",
        "name,nominal,tolerance,upper,lower,direction\na,20,,0.1,-0.05,1\nb,5,0.02,,,-1",
        "name,nominal,upper,lower,tol,min,max,Tol²,direction\n"
            + "a,20,0.1,-0.05,0.075,19.95,20.1,0.0056,1\n"
            + "b,5,0.02,-0.02,0.02,4.98,5.02,0.0004,-1",
        "name,size,Tolerance (total),direction\na,20 +0.1/-0.05,,1\nb,5,0.04,-1",
        "Name,Nominal (mm),Tolerance (µm),,Direction\n,,+,-,\na,20,100,50,+\nb,5,20,20,-",
        "Name,Nominal,Deviation,,Direction\n"
            + ",,upper,lower,\n"
            + ",mm,µm,µm,\n"
            + "a,20,100,-50,+\n"
            + "b,5,20,-20,-",
        "name,nominal,upper,lower,direction\n"
            + "a,20,0.1,-0.05,1\n"
            + "b,5,0.02,-0.02,-1\n"
            + "Gap,15,0.12,-0.07,",
        "name,nominal,upper,lower,direction\na,20,0.1,-0.05,1\nb,5,0.02,-0.02,-1\n,25,,,",
        "a\t20\t0.1\t-0.05\t+\nb\t5\t0.02\t-0.02\t-",
        "a\t20 +0.1/-0.05\t1\nb\t5 ±0.02\t-1",
      })
  void everyFormOfAStackGivesTheSameLinks(String text) {
    assertEquals("+1 a 20 +0.1/-0.05, -1 b 5 ±0.02", links(read(text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name,nominal,play        | a,20,0.1         | no column of tolerances. Not understood: "play"
          name,nominal,tol stack   | a,20,0.1         | looks as if it matters
          name,nominal,tolerence   | a,20,0.1         | looks as if it matters
          name,nominal,tol,diretion| a,20,0.1,-1      | "diretion=direction"
          name,nominal,tol,cpk     | a,20,0.1,1.33    | "cpk=cp"
          name,nominal,+tol        | a,20,0.1         | none gives the other
          name,nominal,upper,lower | a,20,0.1,        | column "lower": The cell is empty
          name,nominal,tolerance   | a,20,            | row 2, column "tolerance": The size 20 has no tolerance
          name,nominal,tolerance   | a,,0.1           | row 2, column "nominal": The cell is empty
          name,nominal,tolerance   | a,20,-0.1        | has a sign
          name,nominal,tolerance   | a,20,tbd         | "tbd" is not a tolerance
          name,nominal,tolerance   | a,20,5,0,1       | a comma may have split a number
          name,nominal,upper,lower | a,20,0.1,+0.1    | Give it its minus sign
          name,nominal,upper,lower | a,20,-0.1,-0.05  | Swap them
          name,nominal,upper,lower | a,20,20.1,19.9   | look like the limits
          name,nominal,plus,minus  | a,20,0.1,+0.05   | has a plus sign
          name,nominal,min,max     | a,20,-0.1,0.1    | look like deviations
          name,min,max             | a,20.1,19.9      | column "min": The lower limit
          name,size,tolerance      | a,20 ±0.1,0.2    | makes the size 20 ±0.2, but column "size" makes it 20 ±0.1
          name,size,nominal        | a,20 ±0.1,21     | makes the size 21
          name,size,direction      | a,20 ±0.1,north  | "north" is not a direction
          name,size,dir,factor     | a,20 ±0.1,-,-2   | Both the direction and the sensitivity
          name,size,distribution   | a,20 ±0.1,cauchy | column "distribution": There is no distribution
          name,size,distribution   | a,20 ±0.1,beta(2)| It takes two numbers
          name,size,sigma          | a,20 ±0.1,3      | looks like a number of sigmas
          name,size,sigma,cp       | a,20 ±0.1,0.01,1 | Both sigma and Cp
          name,size,cp             | a,20 ±0.1,0      | column "cp": Cp is 0
          name,size,mean           | a,20 ±0.1,-20    | does not suit the size
          name,size,unit           | a,20 ±0.1,furlong| not a unit
          name,size (mm),unit      | a,20 ±0.1,in     | State it in one place
          name,size,quantity       | a,20 ±0.1,1.5    | not a number of parts
          name,size,temp (K)       | a,20 ±0.1,100    | Give the values in °C
          name,colour              | a,red            | no column of sizes
          """)
  void aDoubtfulRowIsRefusedWithItsCause(String headings, String row, String cause) {
    assertRefused(() -> read(headings, row), cause);
  }

  @Test
  void directionsUnderAnUnknownHeadingAreNotPassedOver() {
    TableSource source = csv("name,size,way", "a,2 ±0.1,right", "b,1 ±0.1,left");
    assertRefused(() -> new ChainReader().read(source), "seems to hold directions");
    assertEquals(
        "+1 a 2 ±0.1, -1 b 1 ±0.1",
        links(
            new ChainReader()
                .read(source.with(TableOptions.AUTOMATIC.withMeaning("way=direction")))));
  }

  @Test
  void aDirectionMayBeAnyFactor() {
    assertEquals(
        "-0.5 a 2 ±0.1, -0.25 b 1 ±0, -2 c 1 ±0",
        links(
            read(
                "name;size;direction;sensitivity", "a;2 ±0,1;-1/2", "b;1 ±0;0,25-", "c;1 ±0;-;2")));
  }

  @Test
  void doubtfulSignsAreWarnedOf() {
    assertNoted(
        read("name,size,direction", "a,9 ±0.1,+", "b,-1 ±0.1,-", "c,3 ±0.1,", "d,-2 0/-0.1,+")
            .notes(),
        "row 3: Both the size and the direction",
        "given in row 4",
        "-2.1..-2");
    assertNoted(
        read("name,nominal,upper,lower", "a,9,0.1,0.05").notes(), "No lower deviation is negative");
  }

  @Test
  void aPartCalledJustTotalIsNotDroppedAsOne() {
    assertRefused(
        () -> read("name,size,direction", "a,1 ±0.1,-", "b,2 ±0.1,-", "Total,3 ±0.1,+"),
        "row 4",
        "named like a total");
    assertRefused(
        () -> read("name,nominal,tol", "Total,3,0.1", "a,-1,0.1"), "row 2", "named like a total");
    assertNoted(
        read("name,nominal,tol", "a,1,0.3", "b,2,0.4", "Total,3,0.5").notes(),
        "not all its values are sums");
    assertEquals(
        2,
        read("name,nominal,tol,direction", "a,3,0.1,1", "b,2,0.1,-1", "Total,1,0.2,")
            .entries()
            .size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,size\na,25 H7",
        "name,nominal,tolerance\na,25,H7",
        "name,nominal\na,Ø25H7",
        "name,nominal (mm),fit,ES (µm),EI (µm)\na,25,H7,21,0"
      })
  void aClassIsKeptAsAClass(String text) {
    ChainImport imported = read(text);
    assertEquals("+1 a 25 +0.021/0", links(imported));
    assertEquals("H7", imported.entries().get(0).dimension().getToleranceClass());
  }

  @Test
  void aClassThatDoesNotExistIsPlacedAtItsCell() {
    assertRefused(() -> read("name,size", "a,25 Q7"), "row 2, column \"size\"");
  }

  @Test
  void geometricLinksMayNameLaterRowsThatAreNoLinks() {
    Study study =
        read(
                "name,size,direction,length,distribution",
                "place,position Ø0.2 MMC A B of hole,-,30",
                "play,float of bolt in hole,+,,normal",
                "hole,6.6 +0.2/0,0",
                "bolt,6 0/-0.1,0")
            .study();
    var place = (GeometricTolerance) study.getVariations().get(0);
    var play = (FastenerFloat) study.getVariations().get(1);
    assertEquals(
        List.of(0.2, 30.0, "hole", "bolt", "normal"),
        List.of(
            place.getZone(),
            place.getLength(),
            place.getFeature().getName(),
            play.getFastener().getName(),
            play.getDistribution()));
    assertEquals(
        List.of(place, play),
        ((LinkChain) study.getChains().get(0)).getLinks().stream().map(Link::getQuantity).toList());
    assertRefused(() -> read("name,nominal,tolerance", "a,20,flatness 0.05"), "has no other size");
    assertRefused(
        () -> read("name,size", "a,float of bolt in hole"),
        "row 2, column \"size\": There is no dimension called \"bolt\"");
  }

  @Test
  void aSignedTotalLengthIsADimension() {
    assertEquals(
        3,
        read("name,size,direction", "a,1 ±0.1,-", "b,2 ±0.1,-", "Total length,3 ±0.1,+")
            .entries()
            .size());
  }

  @Test
  void unitsInHeadingsSetTheUnitOfTheStudy() {
    ChainImport imported = read("name,Nominal (in),Tol (mm),Sigma (µm)", "a,2,0.254,25.4");
    assertEquals("+1 a 2 ±0.01", links(imported));
    assertEquals(0.001, imported.study().getDimensions().get(0).getSigma());
    assertEquals(UnitKind.INCH, imported.study().getUnit());
  }

  @Test
  void micrometresBesideABareNominalMakeItMillimetres() {
    ChainImport imported = read("name,nominal,Tol (µm)", "a,20,7");
    assertEquals("+1 a 20 ±0.007", links(imported));
    assertNoted(imported.notes(), "taken as mm");
  }

  @Test
  void eachRowKeepsItsOwnUnit() {
    Study study =
        read("name,nominal,tolerance,unit", "a,1,0.01,in", "b,30,0.5,deg", "c,20 mm,5 µm,").study();
    assertEquals(
        List.of(Unit.INCH, Unit.DEGREE, Unit.MILLIMETRE),
        study.getDimensions().stream().map(Elements::unit).toList());
    assertEquals(0.005, study.getDimensions().get(2).getUpper());
    assertEquals(UnitKind.MILLIMETRE, study.getUnit());
    assertEquals(UnitKind.NONE, read("name,size", "a,1 in ±0.01", "b,20 ±0.1").study().getUnit());
  }
}
