package org.folga.report.internal.pdf;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The traditions in which the same ideograph is drawn differently, each by fonts of its own. */
enum HanVariant {
  SIMPLIFIED_CHINESE("GB2312", 18, "SC|CN|GB"),
  TRADITIONAL_CHINESE("Big5", 20, "TC|TW|HK"),
  JAPANESE("Shift_JIS", 17, "JP"),
  KOREAN("EUC-KR", 19, "KR");

  private final String encoding;
  private final int codePageBit;
  private final Pattern region;

  HanVariant(String encoding, int codePageBit, String region) {
    this.encoding = encoding;
    this.codePageBit = codePageBit;
    this.region = Pattern.compile("\\b(?:" + region + ")\\b");
  }

  /** The variant of a text: by its kana or Hangul, or else by an encoding that can hold it. */
  static HanVariant of(String text) {
    Set<UnicodeScript> scripts =
        text.codePoints().mapToObj(UnicodeScript::of).collect(Collectors.toSet());
    if (scripts.contains(UnicodeScript.HIRAGANA) || scripts.contains(UnicodeScript.KATAKANA)) {
      return JAPANESE;
    }
    if (scripts.contains(UnicodeScript.HANGUL)) {
      return KOREAN;
    }
    String ideographs = text.replaceAll("\\P{IsHan}+", "");
    for (HanVariant variant : values()) {
      if (Charset.isSupported(variant.encoding)
          && Charset.forName(variant.encoding).newEncoder().canEncode(ideographs)) {
        return variant;
      }
    }
    return SIMPLIFIED_CHINESE;
  }

  /** 0 for a face that is named for this variant, 1 for one that claims it, and 2 for any other. */
  int distance(FontFace face) {
    if (!face.claimsCodePage(codePageBit)) {
      return 2;
    }
    return region.matcher(face.family()).find() ? 0 : 1;
  }
}
