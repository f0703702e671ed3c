package org.folga.exchange;

import java.util.List;

/**
 * What an engineer might type in each language. These are written apart from Folga's vocabulary, so
 * that they test it.
 */
record StackWords(List<String> words) {
  /** The things that have a word, in the order of each language's list. */
  enum Word {
    NAME,
    NOMINAL,
    TOLERANCE,
    UPPER,
    LOWER,
    MIN,
    MAX,
    DIRECTION,
    ADDS,
    SUBTRACTS,
    INCLUDE,
    YES,
    NO,
    STACK,
    TOTAL,
    REQUIREMENT,
    LEAST_ALLOWED,
    GREATEST_ALLOWED,
    NUMBER,
    NOTE,
    UNIT,
    CHOOSE
  }

  static final List<StackWords> LANGUAGES =
      List.of(
          of(
              "Part|Nominal|Tol.|Upper dev.|Lower dev.|Min size|Max"
                  + " size|Sign|Add|Subtract|Use?|Yes|No|Stack"
                  + " ID|Total|Spec|LSL|USL|#|Comments|Units:|select"),
          of(
              "Descrição|Cota nominal|Tolerância|Afastamento superior|Afastamento"
                  + " inferior|Mínimo|Máximo|Sentido|soma|subtrai|Incluir|sim|não|Cadeia|Soma|Requisito|Folga"
                  + " mínima exigida|Folga máxima exigida|Nº|Obs.|Unidade|escolha"),
          of(
              "Pieza|Medida nominal|Tolerancia|Desviación superior|Desviación inferior|Límite"
                  + " inferior|Límite"
                  + " superior|Signo|suma|resta|Activo|sí|no|Cadena|Suma|Especificación|Juego"
                  + " mínimo admisible|Juego máximo admisible|Nº|Observaciones|Unidades|elegir"),
          of(
              "Benennung|Nennmaß|Toleranz|oberes Abmaß|unteres"
                  + " Abmaß|Mindestmaß|Höchstmaß|Richtung|positiv|negativ|Aktiv|ja|nein|Maßkette|Summe|Anforderung|Untergrenze|Obergrenze|Pos.|Bemerkung|Einheit:|wählen"),
          of(
              "Désignation|Cote nominale|Tolérance|Écart sup.|Écart inf.|Cote mini|Cote"
                  + " maxi|Sens|positif|négatif|Inclure|oui|non|Chaîne|Somme|Exigence|Jeu mini"
                  + " exigé|Jeu maxi exigé|N°|Remarques|Unité|choisir"),
          of(
              "Particolare|Quota nominale|Tolleranza|Scostamento superiore|Scostamento"
                  + " inferiore|Minimo|Massimo|Segno|più|meno|Includi|sì|no|Catena|Totale|Requisito|Limite"
                  + " inferiore|Limite superiore|N.|Note|Unità di misura|scegli"),
          of(
              "零件名称|公称尺寸|公差|上极限偏差|下极限偏差|最小极限尺寸|最大极限尺寸|增减环|增环|减环|是否计入|是|否|尺寸链|合计|技术要求|规格下限|规格上限|序号|备注|单位|请选择"),
          of(
              "部品名|基準寸法|公差|上の許容差|下の許容差|最小寸法|最大寸法|向き|プラス|マイナス|有効|○|×|スタック|合計|規格|下限規格|上限規格|No.|備考|単位|選択"));

  private static StackWords of(String words) {
    return new StackWords(List.of(words.split("\\|")));
  }

  String get(Word word) {
    return words.get(word.ordinal());
  }
}
