package org.folga.exchange;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;

/** Known readings of some pieces, a few of them bad, written in a random mix of forms. */
final class RandomLot {
  /** The headings of each language, in the order of {@link Word}. */
  private static final List<String> LANGUAGES =
      List.of(
          "Characteristic;Actual;Serial No;Sample;Requirement;Nominal;Upper tol;Lower"
              + " tol;LSL;USL;Status;OK;NG;Mean;Operator;Bore,Length,Gap,Slot width,Depth",
          "Característica;Valor medido;Peça;Amostra;Especificação;Nominal;Afastamento"
              + " superior;Afastamento"
              + " inferior;LIE;LSE;Situação;Aprovado;Reprovado;Média;Operador;Furo,Comprimento,Folga,Largura,Altura",
          "Característica;Medición;Pieza;Muestra;Especificación;Nominal;Tolerancia"
              + " superior;Tolerancia inferior;Límite inferior;Límite superior;Estado;Conforme;No"
              + " conforme;Promedio;Operario;Agujero,Longitud,Juego,Ancho,Altura",
          "Merkmal;Istwert;Seriennummer;Teil;Zeichnungsmaß;Sollwert;oberes Abmaß;unteres"
              + " Abmaß;UGW;OGW;Bewertung;i.O.;n.i.O.;Mittelwert;Prüfer;Bohrung,Länge,Spalt,Breite,Tiefe",
          "Caractéristique;Valeur mesurée;Pièce;Échantillon;Exigence;Nominal;Écart supérieur;Écart"
              + " inférieur;Limite inférieure;Limite supérieure;Statut;Conforme;Non"
              + " conforme;Moyenne;Opérateur;Alésage,Longueur,Jeu,Largeur,Hauteur",
          "Caratteristica;Valore rilevato;Matricola;Campione;Specifica;Nominale;Scostamento"
              + " superiore;Scostamento inferiore;Limite inferiore;Limite"
              + " superiore;Esito;Conforme;Non"
              + " conforme;Media;Operatore;Foro,Lunghezza,Gioco,Larghezza,Altezza",
          "检验项目;实测值;序列号;样品;规格;名义尺寸;上偏差;下偏差;下限;上限;判定;合格;不合格;平均值;检验员;孔径,长度,间隙,槽宽,深度",
          "測定項目;測定値;製造番号;サンプル;規格;基準寸法;上の許容差;下の許容差;下限値;上限値;判定;合格;不合格;平均;測定者;内径,全長,すきま,溝幅,深さ");

  private enum Word {
    NAME,
    READING,
    SERIAL,
    SAMPLE,
    SIZE,
    NOMINAL,
    UPPER,
    LOWER,
    MIN,
    MAX,
    VERDICT,
    PASS,
    FAIL,
    MEAN,
    OPERATOR,
    FEATURES
  }

  private enum Layout {
    LONG,
    LONG_WITHOUT_PIECES,
    PIECES_ACROSS,
    WIDE,
    BLOCKS
  }

  /** A characteristic with its readings. All figures are in micrometres. */
  private record Feature(String name, int nominal, int upper, int lower, int[] readings) {
    boolean passes(int piece) {
      return readings[piece] >= nominal + lower && readings[piece] <= nominal + upper;
    }
  }

  private final Random random;
  private final String[] words;
  private final boolean comma;
  private final int limitForm;
  private final int pieces;
  private final List<Feature> features = new ArrayList<>();
  private final List<List<List<String>>> blocks = new ArrayList<>();

  RandomLot(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    words = LANGUAGES.get(random.nextInt(LANGUAGES.size())).split(";");
    comma = random.nextInt(3) == 0;
    limitForm = random.nextInt(5);
    pieces = 2 + random.nextInt(5);
    List<String> names = Arrays.asList(word(Word.FEATURES).split(","));
    Collections.shuffle(names, random);
    names.subList(0, 1 + random.nextInt(names.size())).forEach(name -> features.add(feature(name)));
    switch (Layout.values()[random.nextInt(Layout.values().length)]) {
      case LONG -> blocks.add(titled(longTable(0, pieces, true)));
      case LONG_WITHOUT_PIECES -> blocks.add(titled(longTable(0, pieces, false)));
      case PIECES_ACROSS -> blocks.add(titled(piecesAcross()));
      case WIDE -> blocks.add(titled(wide()));
      case BLOCKS -> IntStream.range(0, pieces).forEach(piece -> blocks.add(block(piece)));
    }
  }

  private Feature feature(String name) {
    int nominal = 500 * (4 + random.nextInt(200));
    int upper = 10 * random.nextInt(12);
    int lower = -10 * (upper + 2 - upper * 9 / 10 + random.nextInt(8));
    int[] readings = new int[pieces];
    Arrays.setAll(
        readings,
        piece ->
            nominal
                + (random.nextInt(8) == 0
                    ? upper + 1 + random.nextInt(90)
                    : lower + random.nextInt(upper - lower + 1)));
    return new Feature(name, nominal, upper, lower, readings);
  }

  /** Each piece as {@link Lots#describe} says it. */
  List<String> pieces() {
    return IntStream.range(0, pieces)
        .mapToObj(piece -> describe(feature -> IntStream.of(feature.readings[piece])))
        .toList();
  }

  /** The processes as {@link Lots#describe} says them, without the ends of subgroups. */
  String processes() {
    return describe(feature -> IntStream.of(feature.readings));
  }

  private String describe(Function<Feature, IntStream> readings) {
    return features.stream()
        .map(
            each ->
                "%s %s..%s = %s"
                    .formatted(
                        each.name,
                        plain(each.nominal + each.lower),
                        plain(each.nominal + each.upper),
                        readings
                            .apply(each)
                            .mapToObj(RandomLot::plain)
                            .collect(Collectors.joining(" "))))
        .collect(Collectors.joining(", "));
  }

  private static String plain(int micrometres) {
    return BigDecimal.valueOf(micrometres, 3).stripTrailingZeros().toPlainString();
  }

  private String number(int micrometres) {
    return comma ? plain(micrometres).replace('.', ',') : plain(micrometres);
  }

  private String word(Word word) {
    return words[word.ordinal()];
  }

  private List<String> limitHeadings() {
    return switch (limitForm) {
      case 0, 1 -> List.of(word(Word.SIZE));
      case 2 -> List.of(word(Word.NOMINAL), word(Word.UPPER), word(Word.LOWER));
      case 3 -> List.of(word(Word.NOMINAL), "+Tol", "-Tol");
      default -> List.of(word(Word.MIN), word(Word.MAX));
    };
  }

  private List<String> limits(Feature of) {
    return switch (limitForm) {
      case 0 -> List.of(number(of.nominal) + " +" + number(of.upper) + "/" + number(of.lower));
      case 1 -> List.of(number(of.nominal + of.lower) + ".." + number(of.nominal + of.upper));
      case 2 -> List.of(number(of.nominal), number(of.upper), number(of.lower));
      case 3 -> List.of(number(of.nominal), number(of.upper), number(-of.lower));
      default -> List.of(number(of.nominal + of.lower), number(of.nominal + of.upper));
    };
  }

  private static List<String> row(String first, List<String> others) {
    List<String> row = new ArrayList<>(List.of(first));
    row.addAll(others);
    return row;
  }

  private String verdict(boolean passes) {
    return word(passes ? Word.PASS : Word.FAIL);
  }

  private List<List<String>> longTable(int from, int to, boolean serials) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(word(Word.NAME), limitHeadings()));
    rows.get(0)
        .addAll(
            List.of(
                word(Word.READING), word(Word.SERIAL), word(Word.VERDICT), word(Word.OPERATOR)));
    for (int piece = from; piece < to; piece++) {
      for (Feature feature : features) {
        List<String> row = row(feature.name, limits(feature));
        row.addAll(
            List.of(
                number(feature.readings[piece]),
                "A" + (1040 + piece),
                verdict(feature.passes(piece)),
                "Kim"));
        rows.add(row);
      }
    }
    int reading = limitHeadings().size() + 1;
    Random order = new Random(limitForm + 31L * pieces + features.get(0).nominal);
    List<Integer> columns = new ArrayList<>(IntStream.range(0, reading + 4).boxed().toList());
    columns.removeIf(
        column -> column == reading + 1 ? !serials : column > reading && order.nextBoolean());
    if (order.nextBoolean()) {
      Collections.shuffle(columns, order);
    }
    return rows.stream().map(row -> columns.stream().map(row::get).toList()).toList();
  }

  private List<String> pieceLabels() {
    int form = random.nextInt(4);
    return IntStream.rangeClosed(1, pieces)
        .mapToObj(
            piece ->
                List.of(
                        word(Word.SAMPLE) + " " + piece,
                        "" + piece,
                        "SN" + (70 + piece),
                        "" + (2040 + 3 * piece))
                    .get(form))
        .toList();
  }

  private List<List<String>> piecesAcross() {
    boolean judged = random.nextBoolean();
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(word(Word.NAME), limitHeadings()));
    rows.get(0).addAll(pieceLabels());
    rows.get(0).addAll(judged ? List.of(word(Word.MEAN), word(Word.VERDICT)) : List.of());
    for (Feature feature : features) {
      List<String> row = row(feature.name, limits(feature));
      IntStream.of(feature.readings).forEach(reading -> row.add(number(reading)));
      row.addAll(
          judged
              ? List.of(
                  mean(feature), verdict(IntStream.range(0, pieces).allMatch(feature::passes)))
              : List.of());
      rows.add(row);
    }
    return rows;
  }

  private String mean(Feature feature) {
    return number((int) Math.round(IntStream.of(feature.readings).average().orElseThrow()));
  }

  private List<List<String>> wide() {
    List<String> labels = pieceLabels();
    List<List<String>> rows = new ArrayList<>();
    String corner = List.of("No.", "", word(Word.SERIAL), word(Word.NAME)).get(random.nextInt(4));
    rows.add(row(corner, features.stream().map(Feature::name).toList()));
    IntStream.range(0, pieces)
        .forEach(
            piece ->
                rows.add(
                    row(
                        labels.get(piece),
                        features.stream().map(each -> number(each.readings[piece])).toList())));
    List<List<String>> limits =
        IntStream.range(0, limitHeadings().size())
            .mapToObj(
                i ->
                    row(
                        limitHeadings().get(i),
                        features.stream().map(each -> limits(each).get(i)).toList()))
            .toList();
    rows.addAll(List.of(0, 1, rows.size()).get(random.nextInt(3)), limits);
    if (random.nextBoolean()) {
      rows.add(row(word(Word.MEAN), features.stream().map(this::mean).toList()));
    }
    return rows;
  }

  private List<List<String>> block(int piece) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        limitForm % 2 == 0
            ? List.of(word(Word.SERIAL) + ":", "A" + piece)
            : List.of(word(Word.SERIAL) + ": 104" + piece));
    rows.addAll(longTable(piece, piece + 1, false));
    return rows;
  }

  private List<List<String>> titled(List<List<String>> table) {
    List<List<String>> rows = new ArrayList<>();
    if (random.nextBoolean()) {
      rows.addAll(
          List.of(
              List.of("Inspection report"),
              List.of(word(Word.OPERATOR) + ":", "Kim", "Date:", "2025-03-04"),
              List.of()));
    }
    rows.addAll(table);
    return rows;
  }

  /** The lot as text, with its blocks one under another. */
  String text() {
    return blocks.stream()
        .map(
            block ->
                block.stream()
                    .map(row -> String.join(comma ? ";" : ",", row) + "\n")
                    .collect(Collectors.joining()))
        .collect(Collectors.joining("\n"));
  }

  /** The lot as a workbook, with a sheet for each block. */
  byte[] workbook() throws IOException {
    return Samples.workbook(
        workbook -> {
          for (int i = 0; i < blocks.size(); i++) {
            write(blocks.get(i), workbook.newWorksheet("Sheet" + (i + 1)));
          }
        });
  }

  private static void write(List<List<String>> rows, Worksheet sheet) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        String text = rows.get(row).get(column);
        if (text.matches("-?\\d+([.,]\\d+)?")) {
          sheet.value(row, column, new BigDecimal(text.replace(',', '.')));
        } else {
          sheet.value(row, column, text);
        }
      }
    }
  }
}
